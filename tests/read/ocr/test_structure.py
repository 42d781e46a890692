"""A scan gets the structure that the same page has as text."""

import re

import pymupdf
import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.pipeline import run
from readorder_pdf.read import open_pdf
from readorder_pdf.read.ocr.engines.tesseract import Tesseract
from readorder_pdf.write import WriteOptions, render
from tests.read.ocr.scans import CELLS, ITEMS, both_engines, needs_tesseract, notice
from tests.sketch import Sketch, scanned


def markdown(data, **options):
    return b"".join(render(run(Input.of(data), Options(**options)), "markdown", WriteOptions())).decode()


def assert_is_the_notice(text):
    assert re.findall("^#+ (.*)", text, re.MULTILINE) == ["Harbour Notice", "Duties of the watch"]
    assert re.findall("^- (.*)", text, re.MULTILINE) == ITEMS
    assert [list(row) for row in re.findall(r"^\| (\w.*) \| (.*) \| (.*) \|", text, re.MULTILINE)] == CELLS


def with_text_layer(data, degrees):
    """As an OCR program leaves a scan: each word invisible, all in one style, and an e for each bullet."""
    scan = pymupdf.open(stream=scanned(data, degrees))
    page, original = scan[0], pymupdf.open(stream=data)[0]
    turn = pymupdf.Matrix(degrees)
    corner = (original.rect * turn).top_left
    words = [word[:5] for word in original.get_text("words")] + [(24, 0, 28, 137 + 15 * row, "e") for row in range(3)]
    for x0, y0, x1, y1, text in sorted(words, key=lambda word: (word[3], word[0])):
        size = (x1 - x0) / pymupdf.get_text_length(text, "helv", 1)
        start = pymupdf.Point(x0, y1 - (0.22 * (y1 - y0) if y0 else 4.5)) * turn - corner
        page.insert_text(start, text, fontsize=size, render_mode=3)
    return scan.tobytes()


@both_engines
@pytest.mark.parametrize(("degrees", "dpi"), [(0, 300), (2, 200)])
def test_headings_lists_and_tables_are_found(engine, degrees, dpi):
    assert_is_the_notice(markdown(scanned(notice(), degrees, dpi), ocr=True, ocr_engine=engine))


@needs_tesseract
@pytest.mark.parametrize("degrees", [0, 2])
def test_a_text_layer_keeps_its_words_and_gains_the_structure_of_the_picture(degrees, monkeypatch):
    monkeypatch.delattr(Tesseract, "read")
    data = with_text_layer(notice(), degrees)
    assert "# Duties" not in markdown(data)
    assert_is_the_notice(markdown(data, ocr=True))


@needs_tesseract
@pytest.mark.parametrize(("regular", "bold"), [("tiro", "tibo"), ("helv", "hebo")])
def test_one_style_has_one_size_and_bold_words_are_told(regular, bold):
    sketch = Sketch(size=10, font=regular, width=260, height=150)
    sketch.text(20, 30, "Harbour Rules", size=14)
    sketch.prose(20, 50, 200, 4)
    sketch.text(20, 98, "a canoe was near us")  # no tall letter
    sketch.text(20, 120, "Warning signal", font=bold)
    sketch.text(97, 120, "stands for the lamp")
    runs = open_pdf(Input.of(scanned(sketch.bytes())), Options(ocr=True)).page(1).runs
    title, *body = sorted(runs, key=lambda run: run.y1)
    assert [title.size, *{run.size for run in body}] == pytest.approx([14, 10], rel=0.08)
    assert [run.text.strip() for run in runs if run.style.bold] == ["Warning signal"]


@needs_tesseract
def test_leaders_dashes_and_ring_bullets_come_through():
    sketch = Sketch(size=11, font="helv", width=260, height=120)
    sketch.text(20, 30, "Tide tables " + "." * 40 + " 12")
    sketch.page.draw_line((20, 56.5), (26, 56.5), width=0.8)
    sketch.text(40, 60, "Check the anchor")
    sketch.page.draw_circle((23, 86.5), 2.2, width=0.6)
    sketch.text(40, 90, "Lower the sails")
    runs = open_pdf(Input.of(scanned(sketch.bytes())), Options(ocr=True)).page(1).runs
    text = "".join(run.text for run in sorted(runs, key=lambda run: (run.y1 // 15, run.x0)))
    assert text == f"Tide tables {'.' * 40} 12 – Check the anchor ◦ Lower the sails "


@needs_tesseract
def test_raised_and_lowered_figures_are_read_and_commas_are_not_taken_for_them():
    sketch, x = Sketch(size=11, font="tiro", width=300, height=60), 20
    for text, size, y in (
        ("The bay of 9 km", 11, 30),
        ("2", 7, 26),
        (" holds CH", 11, 30),
        ("4", 7, 32),
        (" in some areas, as before", 11, 30),
    ):
        x += sketch.width(sketch.text(x, y, text, size), size)
    assert markdown(scanned(sketch.bytes()), ocr=True).strip() == "The bay of 9 km2 holds CH4 in some areas, as before"


@needs_tesseract
def test_a_layer_under_the_picture_is_measured_too_and_type_on_a_backdrop_is_not():
    original = pymupdf.open(stream=notice())[0]
    pages = {}
    for guessed in (True, False):
        pdf = pymupdf.open()
        page = pdf.new_page(width=original.rect.width, height=original.rect.height)
        for place, (x0, y0, x1, y1, text, *_) in enumerate(original.get_text("words", sort=True)):
            size = (x1 - x0) / pymupdf.get_text_length(text, "helv", 1) - guessed * 0.4 * (place % 2)
            page.insert_text((x0, y1 - 0.22 * (y1 - y0)), text, fontsize=round(size, 1))
        page.insert_image(page.rect, pixmap=original.get_pixmap(dpi=300), overlay=guessed)
        pages[guessed] = pdf.tobytes()
    assert_is_the_notice(markdown(pages[True], ocr=True))
    assert markdown(pages[False], ocr=True) == markdown(pages[False])
