"""A stroke is as wide as it is painted, at whatever scale the page is drawn."""

from contextlib import closing

import pymupdf
import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.read import open_pdf
from tests.read.raw import Raw, both_front_ends, shown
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


@both_front_ends
def test_a_stroked_curve_is_no_larger_than_its_line(backend):
    ring = ".75 w 100 700 m 100 701.5 103 701.5 103 700 c 103 698.5 100 698.5 100 700 c S"
    (shape,) = Raw().page(ring).source(backend).page(1).shapes
    assert max(shape.width, shape.height) < 5


@both_front_ends
@pytest.mark.parametrize(("places", "role"), [((62,), "item"), ((62, 111.6), "paragraph")])
def test_a_ring_is_a_bullet_unless_the_line_has_one_at_each_end(backend, places, role):
    ring = "q 1 0 0 1 {} 704 cm .75 w 0 0 m 0 2 4 2 4 0 c 4 -2 0 -2 0 0 c S Q "
    document = Raw().page("".join(map(ring.format, places)) + shown("ropes.")).convert(backend)
    assert [block.role for block in document.blocks()] == [role]
