"""What only a real process shows: signals, terminals and broken streams."""

import os
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

from tests.batch.harness import contents, folder_of, have_ended, needs_fork, records, wait_for
from tests.sketch import MANUAL, ROOT, Sketch, cli

pytestmark = needs_fork
COMMAND = [sys.executable, "-m", "readorder_pdf"]
WITH_FAULTS = """
import signal
from readorder_pdf import cli, pipeline
from tests.batch.harness import faulty_assemble
signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job ignores it
pipeline.assemble = faulty_assemble
cli.main()
"""
BUFFERED = os.environ | {"PYTHONUNBUFFERED": ""}


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL], ids=lambda number: number.name)
def test_a_signal_leaves_no_half_file_and_no_process(tmp_path, number):
    folder = folder_of(tmp_path / "in", "a.pdf", "hang-1.pdf", "hang-2.pdf", "z.pdf")
    report = tmp_path / "report.jsonl"
    command = [sys.executable, "-c", WITH_FAULTS, "convert", folder, "-o", tmp_path / "out", "-j2", "--report", report]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        try:
            wait_for(lambda: len(list(folder.glob("*.pids"))) == 2 and report.read_text())
        finally:
            os.killpg(process.pid, number)  # as a terminal does
        messages = process.communicate(timeout=30)[1]
    assert process.returncode == -number
    assert all(map(have_ended, folder.glob("*.pids")))
    assert (list(contents(tmp_path / "out")), list(records(report))) == (["a.xml"], ["a.pdf"])
    assert len(messages.splitlines()) == (number != signal.SIGKILL)


def test_a_closed_pipe_ends_the_run_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    result = subprocess.run([*COMMAND, "convert", MANUAL], cwd=ROOT, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (result.returncode, result.stderr) == (-signal.SIGPIPE, b"")


def test_a_full_standard_output_gets_one_line():
    with open("/dev/full", "wb") as full:
        command = [*COMMAND, "convert", MANUAL, "-f", "text"]
        result = subprocess.run(command, cwd=ROOT, stdout=full, stderr=subprocess.PIPE, env=BUFFERED)
    assert result.returncode == 1
    (message,) = result.stderr.splitlines()
    assert message.endswith(b"standard output: cannot be written: no space left on device")


def test_it_needs_no_standard_stream(tmp_path):
    folder_of(tmp_path / "in", "a.pdf")
    command = ["sh", "-c", '"$@" <&- >&- 2>&-', "sh", *COMMAND, "convert", tmp_path / "in", "-o", tmp_path / "out"]
    assert subprocess.run(command, cwd=ROOT).returncode == 0
    assert b"On day 1" in (tmp_path / "out/a.xml").read_bytes()


def on_a_terminal(*arguments, encoding):
    import pty
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    with subprocess.Popen([*COMMAND, *arguments], cwd=ROOT, stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        shown = b""
        with suppress(OSError):  # the end of a terminal is an error
            while chunk := os.read(ours, 4096):
                shown += chunk
    os.close(ours)
    return shown


def test_a_terminal_gets_a_progress_bar_in_its_own_letters(tmp_path):
    (folder_of(tmp_path / "in", "a.pdf", "b.pdf") / "日本.pdf").touch()
    shown = on_a_terminal("convert", tmp_path / "in", "-o", tmp_path / "out", encoding="ascii").decode("ascii")
    assert "0/3" in shown
    assert r"\u65e5\u672c.pdf: the file is empty" in shown
    assert "converted 2 of 3 files" in shown


def test_text_is_utf_8_except_on_a_terminal_that_is_not(tmp_path):
    sketch = Sketch()
    sketch.text(72, 300, "Un été")
    (tmp_path / "a.pdf").write_bytes(sketch.bytes())
    arguments = ["convert", tmp_path / "a.pdf", "-f", "text"]
    assert on_a_terminal(*arguments, encoding="ascii").strip() == b"Un ?t?"
    assert cli(*arguments, env=os.environ | {"PYTHONIOENCODING": "ascii"}).stdout.decode().strip() == "Un été"


def imported_for(pdf):
    result = cli("convert", pdf, "--verbose", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    return {line.rpartition("|")[2].strip() for line in result.stderr.decode().splitlines()}


def test_a_page_with_a_table_imports_only_the_core_of_numpy(tmp_path):
    sketch = Sketch()
    for row, cells in enumerate([("Harbour", "Berths", "Depth"), ("Ayr", "12", "4.5"), ("Oban", "30", "6.0")]):
        for column, cell in enumerate(cells):
            sketch.text(72 + 90 * column, 150 + 14 * row, cell)
    (tmp_path / "table.pdf").write_bytes(sketch.bytes())
    imported = imported_for(tmp_path / "table.pdf")
    assert "numpy" in imported
    assert "numpy.ma" not in imported


def test_a_plain_run_imports_nothing_that_it_does_not_need():
    imported = imported_for(MANUAL)
    assert {"pymupdf", "lxml"} <= imported
    assert not imported & {
        "numpy",
        "pydantic",
        "tqdm",
        "distributed",
        "pdfminer",
        "rapidfuzz",
        "svgwrite",
        "rich",
        "onnxruntime",
    }
