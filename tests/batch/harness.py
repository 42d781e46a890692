"""Runs commands in this process, with faults that its forked workers inherit."""

import json
import logging
import os
import signal
import subprocess
import sys
import time
from functools import cache, partial
from pathlib import Path

import pytest
from typer.testing import CliRunner

from readorder_pdf import pipeline
from readorder_pdf.batch.executors.pool import CAN_FORK
from readorder_pdf.cli.commands import app_for
from readorder_pdf.core.document import Figure, Mark
from readorder_pdf.core.errors import MissingPartError
from readorder_pdf.core.geometry import Box
from tests.sketch import Sketch

needs_fork = pytest.mark.skipif(not CAN_FORK, reason="faults reach the workers by forking")
_assemble = pipeline.assemble


def command(name, *arguments, **settings):
    return CliRunner().invoke(app_for([name]), [name, *map(str, arguments)], catch_exceptions=False, **settings)


convert = partial(command, "convert")


def pdf(pages=1):
    return _pdf(pages)


@cache  # by the number alone, however it is passed: no two PDFs that are made have the same bytes
def _pdf(pages):
    sketch = Sketch(shuffled=False)
    for number in range(1, pages + 1):
        if number > 1:
            sketch.new_page()
        sketch.text(72, 40, "The keeper's log")
        sketch.text(
            72, 300, f"On day {number} the lamp was lit at dusk, and the tide went on to" + " and fro" * (number % 3)
        )
        sketch.text(300, 760, str(number))
    return sketch.bytes()


def folder_of(folder, *names, pages=1):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(pdf(pages))
    return folder


def contents(folder):
    """Every file, hidden ones too."""
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def records(report):
    return {Path(record["input"]).name: record for record in map(json.loads, report.read_text().splitlines())}


def faulty_assemble(file, source, layouts, options):
    """Stands in for `pipeline.assemble`. A file's name says what goes wrong with it."""
    path = Path(file.name)
    conversion = _assemble(file, source, layouts, options)
    pages = conversion.document.pages
    match path.stem.partition("-")[0]:
        case "crash":
            os.kill(os.getpid(), signal.SIGKILL)
        case "bug":
            raise ZeroDivisionError("by nothing")
        case "greedy":
            raise MemoryError
        case "needy":
            raise MissingPartError(f"{file.name}: install Tesseract")
        case "hang":
            child = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(60)"])
            path.with_suffix(".tmp").write_text(f"{os.getpid()} {child.pid}")
            path.with_suffix(".tmp").rename(path.with_suffix(".pids"))
            time.sleep(60)
        case "noisy":
            os.write(1, b"printed by a library\n")
            logging.getLogger("readorder_pdf.libraries").warning("bad xref \x1b[2J")
        case "marked":
            conversion.document.warnings.append("the PDF is damaged")
            for page in pages:
                page.marks += [Mark("scan", "a picture: try --ocr")] * (page.number != 4)
                page.marks += [Mark("font", "no Unicode map")] * 2 * (page.number == 2)
        case "figure":
            conversion.document.body.append(Figure(id="f1", lines=[], page=1, box=Box(72, 200, 400, 400)))
        case "doubtful":
            for page in pages:
                page.doubt, page.doubt_reasons = page.number / 10, ["an L shape", "a close cut"]
    return conversion


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return result


def have_ended(pids_file):
    def has_ended(pid):
        try:
            return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z"
        except OSError:
            return True

    return wait_for(lambda: all(map(has_ended, pids_file.read_text().split())), 20)
