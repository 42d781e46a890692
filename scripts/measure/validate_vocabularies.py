#!/usr/bin/env python3
"""Checks that the JATS, TEI and DocBook of a corpus are valid, and that they and the XHTML hold all of its words.

    scripts/measure/validate_vocabularies.py ../shared              # every PDF
    scripts/measure/validate_vocabularies.py ../shared --sample 2   # two of each set, and four pages of each

Each PDF is converted once. `--keep FOLDER` stores those results as JSON, and uses them again in a later run.
It needs jing and xmllint, and exits with 1 if anything is wrong.
"""

import argparse
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from readorder_pdf import Document, Options, UsageError, convert, dumps, load
from readorder_pdf.write.escaping import inert
from readorder_pdf.write.page_breaks import flowing_blocks
from readorder_pdf.write.styled_text import pieces

SETS = ("word", "tagged", "articles", "manuals", "everyday", "wild")
VOCABULARIES = ("jats", "tei", "docbook", "xhtml")
SAMPLE_PAGES = "1-4"
_NOTES = ("note", "footnote", "footnoteref")


def schema_errors(form: str, files: list[Path], schemas: Path) -> list[str]:
    """One call for all files, since loading a schema takes longer than checking a file."""
    commands: dict[str, list[str | Path]] = {
        "jats": ["xmllint", "--noout", "--nonet", "--valid", "--path", schemas / "jats-publishing-1.3"],
        "tei": ["jing", schemas / "tei_all.rng"],
        "docbook": ["jing", schemas / "docbook-5.0.rng"],
        "xhtml": ["xmllint", "--noout", "--nonet"],  # only well-formed
    }
    result = subprocess.run([*commands[form], *files], capture_output=True, text=True, errors="replace")
    lines = [line[:300] for line in (result.stdout + result.stderr).splitlines() if "error" in line]
    return lines or [f"{commands[form][0]} exits with {result.returncode}"] if result.returncode else []


def words_of(document: Document) -> Counter[str]:
    """Less what a vocabulary makes by itself: the markers of items, the marks of footnotes, repeated header rows."""
    texts = (
        "".join(
            " " if style.note else _raised(text) if style.superscript else text for text, style in pieces(block.lines)
        )
        for block in flowing_blocks(document.body)
    )
    return Counter(word for text in texts for word in re.findall(r"\w+", inert(text)))


def words_in(markup: str) -> Counter[str]:
    root = etree.fromstring(markup.encode())
    for element in root.iter():
        name = etree.QName(element).localname
        if name in ("sup", "superscript") or element.get("rend") == "superscript":
            element.text = _raised(element.text or "")
        elif name in _NOTES:
            element.tail = f" {element.tail or ''}"
    return Counter(re.findall(r"\w+", "".join(root.itertext())))


def _raised(text: str) -> str:
    """Each raised character counts as a word, on both sides: the vocabularies join and divide such runs differently."""
    return f" {' '.join(text)} "


def documents(corpus: Path, sample: int | None, keep: Path | None) -> Iterator[tuple[str, Document]]:
    for name in SETS:
        files = sorted((corpus / name).glob("*.pdf"))
        for file in random.Random(1).sample(files, min(sample, len(files))) if sample else files:
            stored = keep / f"{name}-{file.stem}.json" if keep else None
            if stored and stored.exists():
                document = load(stored)
            else:
                document = _first_pages(file) if sample else convert(file)
                if stored:
                    stored.parent.mkdir(parents=True, exist_ok=True)
                    stored.write_text(dumps(document, "json"), "utf-8")
            yield f"{name}-{file.stem}", document


def _first_pages(file: Path) -> Document:
    try:
        return convert(file, Options(pages=SAMPLE_PAGES))
    except UsageError:  # it has fewer
        return convert(file)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("shared", type=Path, help="the folder that holds corpus/ and schemas/")
    parser.add_argument("--sample", type=int, metavar="N")
    parser.add_argument("--keep", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    faults, count, words = [], 0, 0
    with tempfile.TemporaryDirectory() as folder:
        for name, document in documents(arguments.shared / "corpus", arguments.sample, arguments.keep):
            wanted = words_of(document)
            count, words = count + 1, words + wanted.total()
            for form in VOCABULARIES:
                markup = str(dumps(document, form))
                Path(folder, f"{name}.{form}").write_text(markup, "utf-8")
                if lost := wanted - words_in(markup):
                    faults.append(f"{name}.{form}: lacks {lost.total()} words, such as {[*lost][:5]}")
        if not count:
            parser.error(f"{arguments.shared} has no corpus")
        for form in VOCABULARIES:
            faults += schema_errors(form, sorted(Path(folder).glob(f"*.{form}")), arguments.shared / "schemas")
    print(*faults, f"{count} documents, {words:,} words, {len(faults)} faults", sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
