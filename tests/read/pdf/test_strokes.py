"""A stroke is as wide as it is painted, at whatever scale the page is drawn."""

from contextlib import closing

import pymupdf
import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.read import open_pdf
from tests.sketch import BACKENDS


def drawn(content, backend):
    pdf = pymupdf.open()
    page = pdf.new_page(width=400, height=400)
    page.insert_text((0, 0), " ")
    pdf.update_stream(page.get_contents()[0], content.encode())
    with closing(open_pdf(Input.of(pdf.tobytes()), Options(backend=backend))) as source:
        found = source.page(1)
    return [sorted(tuple(map(round, box)) for box in boxes) for boxes in (found.rules, found.panels)]


@pytest.mark.parametrize("backend", BACKENDS)
def test_hairlines_that_are_drawn_at_a_tenth_of_the_size_are_rules(backend):
    content = "0.1 0 0 0.1 0 0 cm 5 w 1000 3000 m 2000 3000 l S 1000 1000 1000 200 re S"
    frame = [(100, 280, 100, 300), (100, 280, 200, 280), (100, 300, 200, 300), (200, 280, 200, 300)]
    assert drawn(content, backend) == [[(100, 100, 200, 100), *frame], []]


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_thick_line_is_a_panel_as_far_as_it_is_not_clipped(backend):
    content = "q 0 0 150 400 re W n 12 w 100 300 m 200 300 l S Q 0.5 w 100 100 m 200 100 l S"
    assert drawn(content, backend) == [[(100, 300, 200, 300)], [(100, 94, 150, 106)]]
