import runpy
import subprocess
import sys

import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.read import open_pdf
from tests.sketch import ROOT

SCRIPT = ROOT / "scripts" / "measure" / "fuzz.py"
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are those of Linux")


def test_mutated_fixtures_end_well():
    done = subprocess.run([sys.executable, SCRIPT, "--count", "40"], capture_output=True, text=True, cwd=ROOT)
    assert (done.returncode, done.stdout.startswith("40 mutations")) == (0, True), done.stdout + done.stderr


def test_the_sample_has_tags_and_fonts_that_are_read(monkeypatch):
    monkeypatch.syspath_prepend(SCRIPT.parent)
    source = open_pdf(Input.of(runpy.run_path(str(SCRIPT))["sample"]("manual.pdf")), Options())
    page = source.page(source.page_count)
    assert {piece.tag.cell.column for piece in page.tags().pieces} == {0, 2, 4}
    assert "".join(run.text for run in page.runs).count("abc") == 3


@pytest.mark.parametrize(
    ("code", "said", "output", "fault"),
    [
        (None, "", b"", "no end"),
        (1, "Traceback", b"", "exit code 1"),
        (0, "MuPDF error\n", b"<a/>", "not ours"),
        (3, "readorder-pdf: in.pdf: damaged\n", b"", "touched the output"),
        (0, "", b"<a>", "not whole"),
    ],
)
def test_a_bad_end_is_noticed(code, said, output, fault, monkeypatch):
    monkeypatch.syspath_prepend(SCRIPT.parent)
    assert fault in runpy.run_path(str(SCRIPT))["fault_of"](code, said, "in.pdf", {"result.xml": output})
