"""Kinds of page that the three layout-aware methods all read. Each lists its boxes in reading order."""

import pytest

from readorder_pdf import Box, Options
from readorder_pdf.core.ordering import Problem
from readorder_pdf.order import solve


@pytest.fixture(params=["xycut", "allen", "argumentation"])
def reads(request):
    def check(*entries, rules=(), width=600):
        boxes, types = [Box(*entry[:4]) for entry in entries], ["".join(entry[4:]) for entry in entries]
        problem = Problem(boxes[::-1], width, 800, 10, [Box(*rule) for rule in rules], types[::-1])
        assert solve(problem, Options(method=request.param)).order == list(range(len(boxes)))[::-1]

    return check


def test_heads_notes_and_feet_stand_outside_the_columns(reads):
    reads(
        (50, 40, 70, 50, "page-number"),
        (400, 40, 550, 50, "header"),
        (50, 70, 290, 600),
        (310, 70, 550, 700),
        (50, 620, 290, 700, "footnote"),
        (50, 740, 200, 750, "footer"),
    )


def test_a_note_with_text_under_it_stays_in_place(reads):
    reads((50, 70, 550, 300, "table"), (50, 310, 550, 330, "footnote"), (50, 350, 550, 700))


def test_each_page_of_a_spread_has_its_own_head_and_foot(reads):
    left = [(50, 40, 550, 50, "header"), (50, 70, 550, 700), (50, 740, 70, 750, "page-number")]
    reads(*left, *((x0 + 600, y0, x1 + 600, *rest) for x0, y0, x1, *rest in left), width=1200)


def test_a_margin_note_follows_the_text_beside_it(reads):
    reads(
        (150, 70, 550, 300), (50, 90, 140, 130, "marginalia"), (150, 310, 550, 700), (50, 305, 140, 350, "marginalia")
    )


def test_a_long_margin_note_follows_the_text_that_it_starts_beside(reads):
    reads((150, 70, 550, 300), (50, 260, 140, 420, "marginalia"), (150, 310, 550, 700))


def test_between_whole_columns_a_margin_is_read_where_it_stands(reads):
    first, second = (100, 70, 290, 700), (330, 70, 520, 700)
    reads((50, 400, 95, 430, "marginalia"), first, second, (525, 90, 570, 130, "marginalia"))


def test_skewed_columns_that_overlap(reads):
    reads((50, 100, 303, 300), (56, 310, 309, 600), (297, 100, 550, 300), (303, 310, 556, 600))


def test_a_thick_broken_separator_is_one_rule(reads):
    upper, lower = [(50, 100, 290, 300), (310, 100, 550, 300)], [(50, 308, 290, 600), (310, 308, 550, 600)]
    reads(*upper, *lower, rules=[(50, 304, 294, 316), (306, 306, 550, 318)])


def test_a_crease_through_the_text_is_no_separator(reads):
    reads((50, 100, 290, 300), (50, 320, 290, 600), (310, 100, 550, 600), rules=[(200, 309, 550, 311)])


def test_a_level_rule_cuts_the_column_rule_that_it_crosses(reads):
    upper, lower = [(50, 100, 290, 300), (310, 100, 550, 300)], [(50, 340, 290, 600), (310, 340, 550, 600)]
    reads(*upper, *lower, rules=[(50, 320, 550, 320), (300, 100, 300, 600)])


def test_a_number_in_the_first_line_opens_its_paragraph(reads):
    reads((50, 100, 290, 300), (52, 312, 90, 322), (50, 310, 290, 600))


def test_a_short_heading_follows_the_centred_picture_above_it(reads):
    reads((50, 100, 550, 200), (220, 210, 380, 400), (50, 420, 150, 432), (50, 440, 550, 600))


def test_each_number_of_a_list_goes_with_its_item(reads):
    reads(*(box for y in (100, 150, 200) for box in [(50, y, 62, y + 10), (75, y, 550, y + 40)]))
