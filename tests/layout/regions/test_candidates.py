from math import exp

import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.geometry import Box
from readorder_pdf.core.layout import Kind
from readorder_pdf.layout import sheet_of
from readorder_pdf.layout.regions.candidates import Candidate, choose
from readorder_pdf.layout.regions.text_blocks import region_of
from readorder_pdf.read import open_pdf
from tests.layout.setter import TIMES, Setter


@pytest.fixture
def sheet():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 6)
    return sheet_of(open_pdf(Input.of(page.bytes()), Options()).page(1), "auto")


def claim(kind, lines, score, **more):
    return Candidate(region_of(kind, lines), score, **more)


@pytest.mark.parametrize("way", [1, -1])
def test_the_best_score_wins_in_any_order_and_keeps_its_margin(sheet, way):
    note, caption = claim(Kind.FOOTNOTE, sheet.lines, 2.5), claim(Kind.CAPTION, sheet.lines, 3)
    assert choose([note, caption][::way], sheet) == [caption]
    assert caption.region.doubt == pytest.approx(exp(-0.5))


def test_plain_text_wins_below_zero_and_is_doubted(sheet):
    assert choose([claim(Kind.FOOTNOTE, sheet.lines[4:], -0.2)], sheet) == []
    assert sheet.doubts == dict.fromkeys(sheet.lines[4:], pytest.approx(exp(-0.2)))


def test_a_loser_of_a_few_lines_keeps_the_rest(sheet):
    note = claim(Kind.FOOTNOTE, sheet.lines, 1)
    assert note in choose([note, claim(Kind.CAPTION, sheet.lines[:1], 2)], sheet)
    assert (note.region.lines, note.region.y0) == (sheet.lines[1:], sheet.lines[1].y0)


def test_a_picture_outlasts_its_labels(sheet):
    figure = claim(Kind.FIGURE, sheet.lines, 1, picture=Box(0, 0, 9, 9))
    assert figure in choose([figure, claim(Kind.CAPTION, sheet.lines, 2)], sheet)
    assert (figure.region.lines, figure.region.y1) == ([], 9)


def test_a_sidebar_holds_a_caption_but_no_footnote(sheet):
    box = claim(Kind.ASIDE, sheet.lines, 3, encloses=True)
    caption, note = claim(Kind.CAPTION, sheet.lines[:2], 2), claim(Kind.FOOTNOTE, sheet.lines[2:], 2)
    assert choose([box, caption, note], sheet) == [box, caption]
