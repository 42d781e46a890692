from random import Random

import pytest

from readorder_pdf import Box, Cell, Heading, Paragraph
from readorder_pdf.core.tags import Tag, TaggedCell
from scripts.training.doubt.fitting import fitted, held_out_doubts, ranked_right
from scripts.training.doubt.judging import JudgedPage, TaggedLine, count_faults

FIRST, SECOND, HEADING = Paragraph("a", []), Paragraph("b", []), Heading("h", [])
CELLS = [Cell("", [], 1, Box(0, 0, 9, 9), column) for column in range(2)]


def tagged(block, element, role="P", row=None, cell=None, opens=True):
    return TaggedLine(block, row, opens, Tag((element,), role, cell=cell and TaggedCell((0,), *cell)))


@pytest.mark.parametrize(
    ("lines", "faults"),
    [
        ([tagged(HEADING, 0, "H1"), tagged(FIRST, 1), tagged(FIRST, 1, opens=False), tagged(SECOND, 2)], 0),
        ([tagged(FIRST, 0)._replace(breaks=True), tagged(FIRST, 1, opens=False)], 0),  # an address
        ([tagged(FIRST, 1), tagged(SECOND, 0)], 1),  # out of order
        ([tagged(FIRST, 0), tagged(SECOND, 0)], 1),  # a false break
        ([tagged(FIRST, 0, "H2"), tagged(FIRST, 1, opens=False)], 2),  # a heading runs into its text
        ([tagged(FIRST, 0, cell=(0, 0)), tagged(SECOND, 1, cell=(0, 1))], 2),  # a table is missed
        ([tagged(CELLS[0], 0, row=1, cell=(0, 0)), tagged(CELLS[1], 1, row=2, cell=(0, 1))], 1),  # a row is split
    ],
)
def test_the_tags_show_each_kind_of_fault(lines, faults):
    assert count_faults(lines, has_headings=True) == faults


def test_the_sign_that_goes_with_faults_gets_the_weight():
    random, pages = Random(1), []
    for index in range(600):
        signs = {"scrap": random.choice([0, 9]), "item": random.choice([0, 9])}
        wrong = random.random() < (0.9 if signs["scrap"] else 0.1)
        pages.append(JudgedPage(f"source{index % 3}", False, signs, 5 * wrong))
    weights = fitted(pages)
    assert weights["scrap"] > 10 * weights["item"] and weights == fitted(pages)
    assert ranked_right(held_out_doubts(pages)) > 85
