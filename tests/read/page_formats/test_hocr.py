import pytest

from readorder_pdf import Options, convert
from readorder_pdf.core.files.input import Input
from readorder_pdf.read.page_formats import read_segmented


def hocr(content, stated=""):
    page = f'<div class="ocr_page" title="bbox 0 0 1000 1000{stated}">{content}</div>'
    return f"<html><body>{page}</body></html>".encode()


def element(kind, box, content, stated=""):
    return f'<div class="{kind}" title="bbox {" ".join(map(str, box))}{stated}">{content}</div>'


def texts(data):
    return [line.text.strip() for line in convert(data).lines()]


BOXES = {
    90: [(100 + 50 * row, 100, 140 + 50 * row, 900) for row in range(3)],
    180: [(100, 800 - 50 * row, 900, 840 - 50 * row) for row in range(3)],
    270: [(800 - 50 * row, 100, 840 - 50 * row, 900) for row in range(3)],
}
LINES = ["The first line comes", "before the second and", "that before the third."]


@pytest.mark.parametrize("degrees", BOXES)
@pytest.mark.parametrize("on_page", [False, True])
def test_lines_are_ordered_as_their_textangle_turns_them(degrees, on_page):
    stated = f"; textangle {degrees}"
    lines = [element("ocr_line", *pair, "" if on_page else stated) for pair in zip(BOXES[degrees], LINES, strict=True)]
    paragraph = element("ocr_par", (100, 100, 900, 900), lines[1] + lines[2] + lines[0])
    assert texts(hocr(paragraph, stated if on_page else "")) == LINES


def test_vertical_japanese_is_not_turned_by_the_angle_that_tesseract_states():
    data = hocr(element("ocr_line", (100, 100, 140, 900), "港の船は朝に出る", "; textangle 180"))
    assert read_segmented(Input.of(data), Options()).pages[0].zones[0].orientation == 0


@pytest.mark.parametrize("kind", ["ocr_abstract", "ocr_blockquote", "ocr_math", "ocr_chapter", "ocrx_novel"])
def test_text_directly_in_an_element_of_any_class_is_kept_in_its_place(kind):
    body = element("ocr_par", (100, 500, 900, 540), element("ocr_line", (100, 500, 900, 540), "Below."))
    assert texts(hocr(body + element(kind, (100, 100, 900, 140), "Above <b>all</b>."))) == ["Above all.", "Below."]


def test_text_beside_the_lines_of_a_block_is_kept_once():
    block = element("ocr_carea", (100, 100, 900, 300), "Loose." + element("ocr_line", (100, 260, 900, 300), "Lined."))
    assert sorted(texts(hocr(block))) == ["Lined.", "Loose."]
