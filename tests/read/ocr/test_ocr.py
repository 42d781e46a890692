import difflib
import math
import sys

import pymupdf
import pytest

from readorder_pdf import MissingPartError, Options, convert
from readorder_pdf.core.files.input import Input
from readorder_pdf.read import open_pdf, painter
from readorder_pdf.read.ocr.scan import Scan
from tests.read.ocr.scans import needs_tesseract
from tests.read.raw import Raw, both_front_ends, marks_of, shown, text_of
from tests.sketch import Sketch, scanned

SCAN = "q 612 0 0 792 0 0 cm /I Do Q "


def two_columns(rows=4):
    sketch = Sketch(size=11, width=420, height=80 + 3 * (rows * 13.2 + 12))
    lines = [
        line
        for x in (30, 220)
        for block in range(3)
        for line in sketch.prose(x, 50 + block * (rows * 13.2 + 12), 170, rows)
    ]
    return sketch.bytes(), lines


def share_in_order(wanted, document):
    found = [line.text.strip() for line in document.lines()]
    nearest = [next(iter(difflib.get_close_matches(line, wanted, 1, 0.9)), "") for line in found]
    return sum(block.size for block in difflib.SequenceMatcher(None, wanted, nearest).get_matching_blocks()) / len(
        wanted
    )


@both_front_ends
def test_only_a_picture_with_no_text_is_marked(backend):
    pdf = Raw().page(SCAN).page(SCAN + shown("Exhibit 12", y=20))
    pdf.page(SCAN + "3 Tr " + shown("Read before", y=400)).page(SCAN + shown("A slide", y=400))
    document = pdf.page("q 40 0 0 40 50 700 cm /I Do Q").page("").convert(backend)
    assert marks_of(document) == [["no-text"], ["no-text"], [], [], [], []]
    assert "--ocr" in document.pages[0].marks[0].message


@needs_tesseract
@pytest.mark.parametrize(("backend", "degrees"), [("pdfminer", 0), ("pymupdf", 2), ("pymupdf", 88.5), ("pymupdf", 180)])
def test_a_two_column_scan_is_read_in_order_however_it_lies(backend, degrees):
    data, lines = two_columns()
    document = convert(scanned(data, degrees), Options(backend=backend, ocr=True))
    assert share_in_order(lines, document) >= 0.95
    assert marks_of(document) == [["ocr"]]


@needs_tesseract
def test_a_short_sideways_scan_is_read_and_its_skew_is_measured():
    sketch = Sketch(size=14, width=300, height=80)
    sketch.text(20, 45, "The harbour lamp is lit at dusk")
    page = open_pdf(Input.of(scanned(sketch.bytes(), 272)), Options(ocr=True)).page(1)
    assert "".join(run.text for run in page.runs).strip() == "The harbour lamp is lit at dusk"
    assert ({run.turns for run in page.runs}, math.degrees(page.skew)) == ({3}, pytest.approx(2, abs=0.4))


@needs_tesseract
@both_front_ends
def test_text_that_cannot_be_decoded_is_read_and_good_text_is_kept(backend):
    pdf = pymupdf.open()
    page = pdf.new_page(width=250, height=100)
    page.insert_text((20, 40), "Il1 O0 exact", fontsize=12)
    page.insert_font("G", fontbuffer=pymupdf.Font("cjk").buffer)
    page.insert_text((20, 60), "The keeper lights the lamp", fontname="G", fontsize=12)
    pdf.subset_fonts()  # which drops the font's own map
    for number in range(1, pdf.xref_length()):
        if pdf.xref_get_key(number, "ToUnicode")[0] == "xref":
            pdf.xref_set_key(number, "ToUnicode", "null")
    assert marks_of(convert(pdf.tobytes(), Options(backend=backend))) == [["unmapped-font"]]
    document = convert(pdf.tobytes(), Options(backend=backend, ocr=True))
    assert (text_of(document), marks_of(document)) == ("Il1 O0 exact The keeper lights the lamp", [["ocr"]])


@needs_tesseract
def test_only_chosen_pages_that_need_it_are_read(monkeypatch):
    pictures = []
    monkeypatch.setattr(Scan, "read", lambda scan, engine: pictures.append(scan) or (scan.view(0), []))
    small = "/MediaBox[0 0 99 99]"
    pdf = Raw().page(SCAN, small).page(SCAN, small).page(shown("Text", 20, 40), small).page(SCAN, small)
    document = pdf.convert("pymupdf", ocr=True, pages="2-3")
    assert (len(pictures), marks_of(document)) == (1, [["no-text"], []])
    assert "found no text" in document.pages[0].marks[0].message


def test_where_pdfminer_cannot_paint_the_message_names_the_other_library(monkeypatch):
    monkeypatch.setitem(sys.modules, "readorder_pdf.read.pdf.mupdf.source", None)
    with pytest.raises(MissingPartError, match=r"pdfminer\.six cannot paint.*install pymupdf"):
        painter(Input.of(Raw().page(SCAN).bytes()), Options(backend="pdfminer"))(1, None, 1, "png")
