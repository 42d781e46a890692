import pytest

from readorder_pdf import Box, Options, UsageError, order_boxes
from readorder_pdf.core.ordering import Problem
from readorder_pdf.order.xycut.cutting import xycut

PAGE = (600, 800)
# Two columns, whose paragraph gap is wider than the gutter and lines up.
QUARTERS = [(50, 100, 290, 300), (50, 340, 290, 600), (310, 100, 550, 300), (310, 340, 550, 600)]


def test_columns_come_before_a_wider_horizontal_valley():
    assert order_boxes(QUARTERS) == [0, 1, 2, 3]
    assert order_boxes(QUARTERS, Options(method="classic")) == [0, 2, 1, 3]
    assert order_boxes(QUARTERS, Options(method="plain")) == [0, 2, 1, 3]


def test_no_cut_crosses_a_rule():
    assert order_boxes(QUARTERS, rules=[(50, 320, 550, 320)]) == [0, 2, 1, 3]


def test_a_rule_in_one_column_does_not_end_the_columns():
    assert order_boxes(QUARTERS, rules=[(50, 320, 290, 320)]) == [0, 1, 2, 3]


def test_a_narrow_column_is_none_unless_a_rule_makes_it():
    bullets = [(50, 100, 56, 110), (70, 100, 500, 110), (50, 120, 56, 130), (70, 120, 500, 130)]
    assert order_boxes(bullets, page_size=PAGE) == [0, 1, 2, 3]
    assert order_boxes(bullets, page_size=PAGE, rules=[(62, 90, 62, 140)]) == [0, 2, 1, 3]


def test_a_strip_with_text_in_one_column_does_not_end_the_columns():
    boxes = [(50, 100, 290, 200), (50, 210, 150, 220), (50, 230, 290, 400), (310, 100, 550, 200), (310, 230, 550, 400)]
    assert order_boxes(boxes) == [0, 1, 2, 3, 4]


def test_a_heading_under_the_columns_goes_with_what_follows():
    boxes = [(50, 100, 290, 300), (310, 100, 550, 300), (50, 330, 150, 342), (50, 350, 550, 500)]
    assert order_boxes(boxes) == [0, 1, 2, 3]


def test_the_same_cut_forms_lines_of_words_that_overlap_a_little():
    words = [
        (50 + 42 * column, 100 + 9 * row - column / 4, 90 + 42 * column, 110 + 9 * row)
        for row in range(3)
        for column in range(4)
    ]
    assert order_boxes(words, page_size=PAGE) == list(range(12))


def test_a_box_across_the_gutter_is_lifted_out():
    assert order_boxes([(50, 100, 290, 600), (310, 100, 550, 600), (220, 300, 380, 380)]) == [0, 1, 2]


def test_directions():
    assert order_boxes(QUARTERS, Options(direction="rtl")) == [2, 3, 0, 1]
    assert order_boxes(QUARTERS, Options(direction="vertical")) == [2, 0, 3, 1]


def test_each_cut_keeps_its_reason():
    boxes = [Box(50, 50, 550, 70), *(Box(*box) for box in QUARTERS)]
    cuts = xycut(Problem(boxes, *PAGE, em=10, rules=[Box(50, 80, 550, 80)])).cuts
    assert [(cut.reason, cut.depth) for cut in cuts[:2]] == [("along a rule", 0), ("between columns", 0)]


@pytest.mark.parametrize("box", [(1, 2, 3), (0, 0, float("nan"), 1), "text", None])
def test_a_bad_box_is_refused(box):
    with pytest.raises(UsageError):
        order_boxes([box])


def test_a_centred_title_heads_all_three_columns():
    upper, lower = ([(x, y, x + 160, y + 200) for x in (50, 220, 390)] for y in (100, 340))
    assert order_boxes([*upper, (260, 315, 340, 327), *lower], page_size=PAGE) == list(range(7))


def test_columns_that_run_on_across_a_wide_gap_are_a_close_call():
    assert xycut(Problem([Box(*box) for box in QUARTERS], *PAGE, em=10)).close_calls == [1, 3]
    assert xycut(Problem([Box(*box) for box in QUARTERS], *PAGE, em=30)).close_calls == []


def test_a_banner_that_overshoots_the_column_rule_does_not_end_the_columns():
    assert order_boxes(QUARTERS, rules=[(300, 100, 300, 600), (40, 320, 315, 320)]) == [0, 1, 2, 3]


def test_boxes_inside_a_paragraph_do_not_pass_for_the_overlaps_of_a_scan():
    formula = [(50, 100, 290, 300), (60, 200, 120, 210), (278, 200, 290, 210), (278, 250, 290, 260)]
    assert order_boxes([*formula, (310, 100, 550, 300)], page_size=PAGE)[-1] == 4


def test_a_rule_under_the_headings_of_columns_leaves_each_with_its_column():
    boxes = [(50, 100, 120, 114), (50, 125, 290, 500), (310, 100, 380, 114), (310, 125, 550, 480)]
    assert order_boxes(boxes, rules=[(50, 119, 550, 119)]) == [0, 1, 2, 3]


def test_the_sides_of_a_frame_do_not_hold_columns_together_across_its_rule():
    frame = [(49, 90, 49, 610), (551, 90, 551, 610), (49, 320, 551, 320)]
    assert order_boxes([(48, 40, 552, 80), *QUARTERS], rules=frame) == [0, 1, 3, 2, 4]


def test_side_headings_one_line_over_their_paragraphs():
    boxes = [(50, 60, 120, 70), (220, 60, 550, 95)]
    for top in (120, 200, 280):
        boxes += [(50, top, 200, top + 10), (220, top + 13, 550, top + 50)]
    assert order_boxes(boxes) == list(range(8))


def test_the_white_under_a_heading_in_one_column_starts_no_tier():
    left = [(50, 100, 290, 440), (50, 501, 290, 600)]
    assert order_boxes([*left, (310, 100, 550, 420), (310, 472, 450, 484), (310, 500, 550, 600)]) == list(range(5))
