from itertools import combinations

import pytest
from lxml import etree

from readorder_pdf.core.document import Page
from readorder_pdf.core.geometry import Box, contains, intersects
from readorder_pdf.write.svg.numbers import Disc, place_numbers
from tests.pipeline.zones.files import GAZETTES, written
from tests.sketch import MANUAL


@pytest.mark.parametrize("source", [MANUAL, GAZETTES["page"]], ids=["pdf", "page"])
def test_no_number_stands_on_text_or_on_another(source):
    for content in written(source, "svg"):
        svg = etree.fromstring(content)
        discs = [Disc(*(float(node.get(key)) for key in ("cx", "cy", "r"))).box for node in svg.iter("{*}circle")]
        rectangles = svg.findall(".//{*}g[@class='lines']/{*}rect")
        sizes = [[float(node.get(key)) for key in ("x", "y", "width", "height")] for node in rectangles]
        lines = [Box(x, y, x + width, y + height) for x, y, width, height in sizes]
        assert min(len(discs), len(lines)) > 1
        assert not any(intersects(disc, line) for disc in discs for line in lines)
        assert not any(intersects(*pair) for pair in combinations(discs, 2))


@pytest.mark.parametrize(("direction", "place"), [("ltr", (94, 105)), ("rtl", (206, 105)), ("vertical", (195, 94))])
def test_a_number_stands_where_its_block_starts(direction, place):
    block = Box(100, 100, 200, 200)
    assert place_numbers([block], [block], Page(1, 300, 300, direction=direction), 5) == [Disc(*place, 5)]


def test_a_narrow_gutter_and_the_edge_of_the_page_are_kept_clear():
    blocks = [Box(0, 50, 146, 250), Box(154, 50, 300, 250)]
    for disc in place_numbers(blocks, blocks, Page(1, 300, 300), 5):
        assert contains(Box(0, 0, 300, 300), disc.box)
        assert not any(intersects(disc.box, block) for block in blocks)
