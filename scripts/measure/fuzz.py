#!/usr/bin/env python
"""Runs the command line on seeded mutations of our own fixtures, and lists those that end badly.

A run must end in time, and either write whole output or refuse in one line and leave the old output alone.
"""

import argparse
import contextlib
import copy
import importlib
import io
import json
import multiprocessing
import os
import pkgutil
import random
import re
import resource
import signal
import sys
import tempfile
import zipfile
from collections import Counter
from functools import cache
from pathlib import Path

import pymupdf
from fuzz_pdf import damage_tree, enriched, font_programs
from lxml import etree

import readorder_pdf
from readorder_pdf.cli import main as command_line

FIXTURES = Path(__file__).resolve().parents[2] / "fixtures"
SCHEMA = Path(readorder_pdf.__file__).parent / "schemas" / "readorder.xsd"
SAMPLES = [
    *["manual.pdf", "service.pdf"] * 2,
    "gazette-page.xml",
    "gazette-alto.xml",
    "gazette-hocr.html",
    "manual.docx",
]
ENDINGS = dict(xml="xml", text="txt", markdown="md", json="json", svg="svg", html="html", page="xml", alto="xml")  # noqa: C408
SECONDS, MEMORY = 60, 3 << 30
OLD = b"the output of an earlier run"
REFUSALS = (3, 4, 5)

NUMBERS = [b"0", b"-1", b"-99999", b"0.000001", b"32768", b"2147483648", b"9" * 40, b"1e308", b"NaN", b"inf", b""]
SNIPPETS = [
    b"\0",
    b"\x1b[2J",
    b"]]>",
    b"<script>",
    b"&#xD800;",
    b"&x;",
    b"\xed\xa0\x80",
    b"<<",
    b"[" * 300,
    b"(",
    b"null",
]


def mutated_bytes(data: bytes, dice: random.Random) -> bytes:
    for _ in range(dice.choice((1, 1, 2, 5, 20))):
        start = dice.randrange(len(data) + 1)
        end, kind = start + dice.choice((1, 4, 40, 400)), dice.random()
        if kind < 0.65:
            numbers = kind < 0.45
            found = list(re.finditer(rb"-?[0-9]+\.?[0-9]*" if numbers else rb"[A-Za-z_]+", data))
            if found:
                start, end = dice.choice(found).span()
                new = dice.choice(NUMBERS) if numbers and dice.random() < 0.7 else dice.choice(found)[0]
                data = data[:start] + new + data[end:]
        elif kind < 0.97:
            new = dice.choice((b"", data[start:end] * 3, dice.randbytes(end - start), dice.choice(SNIPPETS)))
            data = data[:start] + new + data[end:]
        else:
            data = data[:start]
    return data


def mutated_markup(data: bytes, dice: random.Random) -> bytes:
    """Still well formed, so that it gets past the parser."""
    root = etree.fromstring(data, etree.XMLParser(recover=True))
    for _ in range(dice.choice((1, 3, 10))):
        if not (elements := list(root.iterdescendants(etree.Element))):
            break
        element, other, kind = dice.choice(elements), dice.choice(elements), dice.random()
        if kind < 0.6 and element.attrib:
            value = element.attrib.pop(name := dice.choice(element.keys()))
            if kind > 0.1:
                text = mutated_bytes(value.encode(), dice).decode(errors="ignore")
                element.set(name, "".join(filter(str.isprintable, text)))
        elif kind < 0.7:
            element.getparent().remove(element)
        elif kind < 0.8:
            element.tag = other.tag
        else:
            dice.choice((other, element.getparent())).append(copy.deepcopy(element))
    return etree.tostring(root, encoding="utf-8")


def mutated_font(data: bytes, dice: random.Random) -> bytes:
    """Most of the damage is near the start, where a font has its counts and offsets."""
    font = bytearray(data)
    for _ in range(dice.choice((1, 4, 30))):
        font[dice.randrange(min(len(font), dice.choice((200, 2000, len(font)))))] = dice.choice((0, 1, 127, 255))
    return bytes(font[: dice.randrange(len(font))] if dice.random() < 0.15 else font)


def mutated_pdf(data: bytes, dice: random.Random) -> bytes:
    """With a sound cross-reference table, so that the damage is met on the pages."""
    pdf = pymupdf.open(stream=data)
    streams = [number for number in range(1, pdf.xref_length()) if pdf.xref_is_stream(number)]
    contents = [number for page in pdf for number in page.get_contents()]
    fonts = font_programs(pdf)
    for _ in range(dice.choice((1, 3, 10))):
        with contextlib.suppress(Exception):  # MuPDF takes no object that it cannot parse
            if (kind := dice.random()) < 0.2:
                damage_tree(pdf, dice)
            elif kind < 0.4:
                number = dice.choice(fonts)
                pdf.update_stream(number, mutated_font(pdf.xref_stream(number), dice))
            elif kind < 0.7:
                number = dice.choice(dice.choice((streams, contents)))
                pdf.update_stream(number, mutated_bytes(pdf.xref_stream(number), dice))
            else:
                number = dice.randrange(1, pdf.xref_length())
                pdf.update_object(number, mutated_bytes(pdf.xref_object(number).encode(), dice).decode("latin-1"))
    try:
        return pdf.tobytes(use_objstms=dice.random() < 0.2, no_new_id=True)
    except Exception:
        return mutated_bytes(data, dice)


def mutated_docx(data: bytes, dice: random.Random) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w") as new:
        chosen = dice.choice(("word/document.xml", dice.choice(old.namelist())))
        for member in old.infolist():
            part = old.read(member)
            mutate = dice.choice((mutated_markup, mutated_markup, mutated_bytes))
            new.writestr(member, mutate(part, dice) if member.filename == chosen else part)
    return result.getvalue()


@cache
def sample(name: str) -> bytes:
    data = (FIXTURES / name).read_bytes()
    return enriched(data) if name.endswith(".pdf") else data


def case(seed: int) -> tuple[str, bytes, list[str]]:
    """The input's name and content, and the command."""
    dice, name = random.Random(seed), SAMPLES[seed % len(SAMPLES)]
    deeply = {".pdf": mutated_pdf, ".docx": mutated_docx}.get(Path(name).suffix, mutated_markup)
    data = dice.choice((deeply, deeply, mutated_bytes))(sample(name), dice)
    if name.endswith(".docx"):
        return name, data, ["diff", str(FIXTURES / "manual.pdf"), name, "-o", "out/result.html"]
    form = dice.choice(["xml", "xml", *ENDINGS])
    flags = ["-f", form, "--backend", dice.choice(("pymupdf", "pdfminer")), "--jobs", "1"]
    return name, data, ["convert", name, "-o", f"out/result.{ENDINGS[form]}", *flags]


def run(arguments: list[str], folder: Path) -> int | None:
    """The exit code, or None after a hang. A fork spares each run the imports."""

    def child() -> None:
        os.setsid()
        os.chdir(folder)
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        for descriptor, name in ((1, "stdout"), (2, "stderr")):
            os.dup2(os.open(name, os.O_WRONLY | os.O_CREAT), descriptor)
        sys.argv[1:] = arguments
        command_line()

    sys.stdout.flush()
    (process := multiprocessing.get_context("fork").Process(target=child)).start()
    process.join(SECONDS)
    if (code := process.exitcode) is None:
        os.killpg(process.pid, signal.SIGKILL)
        process.join()
    return code


def fault_of(code: int | None, said: str, name: str, outputs: dict[str, bytes]) -> str | None:
    if code is None:
        return f"no end in {SECONDS} s"
    if code not in (0, *REFUSALS) or "Traceback" in said:
        return f"exit code {code}: {said.strip()[-300:]}"
    if not all(line.startswith("readorder-pdf: ") and line.isprintable() for line in said.split("\n")[:-1]):
        return f"a message that is not ours: {said[:300]!r}"
    if code:
        if said.count("\n") != 1 or name not in said:
            return f"a refusal that is not one line with the file's name: {said[:300]!r}"
        return None if list(outputs.values()) == [OLD] else "a refusal that touched the output"
    written = {name: data for name, data in outputs.items() if data != OLD}
    for output, data in written.items():
        try:
            check_whole(output, data)
        except (ValueError, etree.LxmlError) as error:
            return f"{output} is not whole: {error}"
    return None if written else "no output"


def check_whole(name: str, data: bytes) -> None:
    text = data.decode()
    if not name.startswith("result") or re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f]", text):
        raise ValueError("a stray file, or a control character")
    if name.endswith(".json"):
        json.loads(text, parse_constant=int)  # which refuses NaN and Infinity
    elif name.endswith(".html") and not text.rstrip().endswith(("</script>", "</html>")):
        raise ValueError("no end")
    elif name.endswith((".xml", ".svg")) and (root := etree.fromstring(data)).tag.endswith("}document"):
        etree.XMLSchema(file=str(SCHEMA)).assertValid(root)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--keep", type=Path, help="a folder for the inputs that end badly")
    options = parser.parse_args()
    pymupdf.TOOLS.mupdf_display_errors(False)
    for module in pkgutil.walk_packages(readorder_pdf.__path__, "readorder_pdf."):
        if not module.name.endswith(("__main__", "cluster")):
            importlib.import_module(module.name)
    codes, faults = Counter(), 0
    for seed in range(options.first, options.first + options.count):
        name, data, arguments = case(seed)
        with tempfile.TemporaryDirectory() as place:
            (out := (folder := Path(place)) / "out").mkdir()
            (folder / name).write_bytes(data)
            (folder / arguments[arguments.index("-o") + 1]).write_bytes(OLD)
            codes[code := run(arguments, folder)] += 1
            said = (folder / "stderr").read_text(errors="replace")
            fault = fault_of(code, said, name, {file.name: file.read_bytes() for file in out.iterdir()})
        if fault:
            faults += 1
            print(f"seed {seed}: {' '.join(arguments)}: {fault}")
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                (options.keep / f"{seed}-{name}").write_bytes(data)
    refused = sum(codes[code] for code in REFUSALS)
    print(f"{options.count} mutations: {codes[0]} converted, {refused} refused, {faults} ended badly")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
