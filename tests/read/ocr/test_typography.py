"""What the ink says about words, given a reading of them with an engine's usual faults."""

import pymupdf
import pytest

from readorder_pdf.core.geometry import Box
from readorder_pdf.read.ocr.engines.interface import Row, Word
from readorder_pdf.read.ocr.marks_in_text import with_marks
from readorder_pdf.read.ocr.picture import examine
from readorder_pdf.read.ocr.picture.filters import POINT
from readorder_pdf.read.ocr.typography import measured
from tests.read.ocr.scans import grey_of
from tests.sketch import Sketch


def word(text, *edges):
    return Word(text, Box(*(POINT * edge for edge in edges)), 90)


def read_as(sketch, *lines):
    data, texts = sketch.bytes(), iter(" ".join(lines).split())
    places = iter(pymupdf.open(stream=data)[0].get_text("words", sort=True))
    rows = [Row([word(next(texts), *next(places)[:4]) for _ in line.split()]) for line in lines]
    return measured(rows, examine(grey_of(data)))


def small(font="helv"):
    return Sketch(size=12, font=font, width=300, height=100)


def texts(phrases):
    return [" ".join(each.text for each in phrase.words) for phrase in phrases]


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        ("The CIO has PII on AI", "The ClO has Pll on Al"),
        ("It holds 12 lb and 3 kW", "It holds 12 Ib and 3 kw"),
        ("Pin GPIO09 and CAM0_ON has 5 V", "Pin GPIOO09 and CAMO_ON has 5 Vv"),
        ("Then I had the boat", "Then | had the boat"),
        ("All Blue HCl Ill so | box", "All Blue HCl Ill so | box"),
    ],
)
def test_look_alike_characters_are_settled(printed, read):
    sketch = small()
    sketch.text(20, 30, printed)
    assert texts(read_as(sketch, read)) == [printed]


def test_a_space_that_is_not_in_the_ink_is_dropped():
    sketch = small()
    sketch.text(20, 30, "keeper@quay")
    sketch.text(150, 30, "two @ four")
    at = 20 + sketch.width("keeper")
    edges = (("keeper", 20, at), ("@quay", at, 100), ("two", 150, 170), ("@", 172, 186), ("four", 188, 215))
    row = Row([word(text, x0, 20, x1, 34) for text, x0, x1 in edges])
    assert texts(measured([row], examine(grey_of(sketch.bytes())))) == ["keeper@quay", "two @ four"]


def test_an_icon_beside_a_line_is_no_sign():
    sketch = small()
    sketch.page.draw_circle((25, 26), 9, width=1.5)
    sketch.text(40, 30, "harbour hotel")
    row = Row([word("@", 15, 16, 35, 36), word("harbour", 40, 20, 83, 33), word("hotel", 84, 20, 112, 33)])
    assert texts(measured([row], examine(grey_of(sketch.bytes())))) == ["harbour hotel"]


def test_a_line_of_capitals_or_figures_has_the_size_of_the_prose():
    sketch, lines = small("cour"), ["The Mate had 20 black hulls", "Our Pat held 14 old hooks", "June 2019 May 2020"]
    for row, line in enumerate(lines):
        sketch.text(20, 30 + 16 * row, line)
    assert len({phrase.size for phrase in read_as(sketch, *lines)}) == 1


def test_a_lone_mark_that_is_read_as_two_letters_is_a_bullet():
    sketch = small()
    sketch.page.draw_polyline([(20, 26), (23, 29), (27, 22)], width=1)
    sketch.text(50, 30, "Anchor")
    picture = examine(grey_of(sketch.bytes()))
    phrases = measured([Row([word("vY", 19, 21, 28, 31)]), Row([word("Anchor", 50, 20, 90, 33)])], picture)
    assert texts(with_marks(phrases, picture)[0]) == ["•", "Anchor"]


def test_a_solid_shape_is_no_word():
    sketch = small()
    sketch.page.draw_polyline([(20, 20), (40, 20), (50, 35), (40, 50), (20, 50)], fill=0)
    row = Row([word("a", 19, 19, 51, 51)._replace(confidence=78)])
    assert measured([row], examine(grey_of(sketch.bytes()))) == []


def test_figures_that_were_run_together_are_parted_at_a_wide_gap():
    sketch = small()
    sketch.text(20, 30, "0.50")
    sketch.text(54, 30, "20.5%")
    assert texts(measured([Row([word("0.5020.5%", 19, 20, 92, 33)])], examine(grey_of(sketch.bytes())))) == [
        "0.50 20.5%"
    ]
