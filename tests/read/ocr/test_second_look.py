from readorder_pdf.core.geometry import Box
from readorder_pdf.read.ocr.engines.interface import Row, Word
from readorder_pdf.read.ocr.engines.tesseract import Tesseract
from readorder_pdf.read.ocr.picture import examine
from readorder_pdf.read.ocr.picture.filters import POINT
from readorder_pdf.read.ocr.second_look import with_second_look
from tests.read.ocr.scans import grey_of, needs_tesseract
from tests.sketch import Sketch


def word(text, x0, x1, confidence):
    return Word(text, Box(x0 * POINT, 20 * POINT, x1 * POINT, 33 * POINT), confidence)


@needs_tesseract
def test_what_was_passed_over_or_doubted_is_read_again_where_it_stands():
    sketch = Sketch(size=11, font="helv", width=260, height=50)
    for x, text in ((20, "Heron"), (100, "7"), (160, "Quay")):
        sketch.text(x, 30, text)
    first = [Row([word("Kept", 19, 55, 90), word("Ouav", 159, 190, 20)])]
    rows = with_second_look(first, examine(grey_of(sketch.bytes())), Tesseract("eng", "scan.pdf"))
    found = sorted((round(each.box.x0 / POINT, -1), each.text) for row in rows for each in row.words)
    assert found == [(20, "Kept"), (100, "7"), (160, "Quay")]


@needs_tesseract
def test_a_letter_that_a_box_has_missed_is_not_read_twice():
    sketch = Sketch(size=11, font="helv", width=260, height=50)
    sketch.text(20, 30, "Harbour dues")
    first = [Row([word("Harbour", 27.5, 60, 95), word("dues", 62, 87, 95)])]
    rows = with_second_look(first, examine(grey_of(sketch.bytes())), Tesseract("eng", "scan.pdf"))
    assert [[each.text for each in row.words] for row in rows] == [["Harbour", "dues"]]
