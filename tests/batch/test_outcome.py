import shutil

import pytest

from readorder_pdf.batch.outcome import findings_of
from readorder_pdf.core.document import Document, Mark, Page
from tests.batch.harness import convert, folder_of, pdf, records
from tests.sketch import Sketch, scanned


def test_pages_share_a_warning_only_where_they_share_its_cause():
    marks = [
        Mark("font", "no map (Arial): try --ocr"),
        Mark("failed", "too damaged"),
        Mark("font", "no map (Times, Symbol): try --ocr"),
        Mark("failed", "Tesseract failed"),
    ]
    pages = [Page(number, 612, 792, marks=[mark]) for number, mark in enumerate(marks, 1)]
    warnings = findings_of(Document("a.pdf", "xycut", pages, [])).warnings
    assert [warning.pages for warning in warnings] == [[1, 3], [2], [4]]


@pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")
def test_a_scan_gets_a_warning_until_it_is_read_by_ocr():
    scan = scanned(pdf(), dpi=200)
    assert "--ocr" in convert("-", input=scan).stderr
    result = convert("-", "--ocr", input=scan)
    assert ("the lamp was lit" in result.stdout, result.stderr) == (True, "")


@pytest.mark.parametrize(("form", "warned"), [("text", True), ("markdown", True), ("xml", False)])
def test_an_empty_output_comes_with_a_warning(here, form, warned):
    (here / "blank.pdf").write_bytes(Sketch().bytes())
    result = convert("blank.pdf", "-f", form)
    assert result.exit_code == 0
    assert ("blank.pdf: the output is empty" in result.stderr) == warned


def test_pages_with_a_warning_are_not_named_again_as_doubtful(here):
    folder_of(here / "in", "plain.pdf")
    (here / "in/scan.pdf").write_bytes(scanned(pdf(), dpi=72))
    messages = convert("in", "-o", "out", "--report", "report.jsonl").stderr
    assert records(here / "report.jsonl")["scan.pdf"]["doubtful_pages"]
    assert messages.count("scan.pdf") == 1
