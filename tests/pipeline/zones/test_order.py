import random

import pytest

from readorder_pdf import convert
from tests.pipeline.zones.files import block, line, line_order, page, region, region_order, texts

WHOLE = (0, 0, 1000, 1000)


def one_region(lines, **attributes):
    return page(region("r", WHOLE, *random.Random(1).sample(lines, len(lines)), **attributes))


def test_skewed_lines_that_overlap_keep_their_rows():
    lines = []
    for row in range(6):
        for part, (x0, x1) in enumerate([(0, 700), (720, 900)] if row % 2 else [(0, 900)]):
            y0, y1 = (200 + row * 30 - 0.12 * x for x in (x0, x1))
            outline = [(x0, y0 - 35), (x1, y1 - 35), (x1, y1 + 10), (x0, y0 + 10)]
            lines.append(line(f"l{row}{part}", outline, baseline=[(x0, y0), (x1, y1)]))
    order = line_order(one_region(lines))
    assert order == sorted(order)


def test_one_region_of_two_columns_is_read_by_columns_and_a_table_by_rows():
    lines = [line(f"l{x}{y}", (x * 500, y * 40, x * 500 + 450, y * 40 + 30)) for x in range(2) for y in range(6)]
    order = line_order(one_region(lines))
    assert order == sorted(order)
    order = line_order(one_region(lines, custom="structure {type:table;}"))
    assert order == sorted(order, key=lambda name: name[::-1])


def test_a_cell_of_several_lines_stays_together():
    boxes = {"a": (0, 15, 100, 55), "b": (200, 0, 300, 40), "c": (200, 30, 300, 70), "d": (400, 15, 500, 55)}
    assert line_order(one_region([line(name, box) for name, box in boxes.items()])) == list("abcd")


def test_right_to_left_is_found_from_the_script_or_the_file_or_given():
    left, right = (0, 0, 400, 30), (500, 0, 900, 30)
    latin = block("left", left), block("right", right)
    assert region_order(page(*latin)) == ["left", "right"]
    assert region_order(page(block("left", left, "ܫܠܡܐ"), block("right", right, "ܟܬܒܐ"))) == ["right", "left"]
    assert region_order(page(*latin, attributes='readingDirection="right-to-left"')) == ["right", "left"]
    assert region_order(page(*latin), direction="rtl") == ["right", "left"]
    assert region_order(page(*latin, attributes='readingDirection="top-to-bottom"')) == ["left", "right"]


def test_vertical_chinese_with_a_gloss_in_two_half_columns():
    boxes = {
        "a": (800, 100, 900, 400),
        "b": (850, 400, 900, 600),
        "c": (800, 400, 850, 600),
        "d": (800, 600, 900, 900),
        "e": (690, 100, 790, 900),
    }
    lines = [line(name, box, "文字") for name, box in reversed(boxes.items())]
    source = page(block("n", (910, 10, 950, 50), "三", type="page-number"), region("r", (690, 100, 900, 900), *lines))
    assert convert(source).pages[0].direction == "vertical"
    assert [name for name in line_order(source) if name in boxes] == list("abcde")
    assert region_order(source) == ["r", "n"]


@pytest.mark.parametrize("clockwise", [True, False])
def test_a_page_that_was_scanned_sideways(clockwise):
    lines = []
    for row in range(4):
        x = 900 - row * 50 if clockwise else 100 + row * 50
        baseline = [(x - 10, 100), (x - 10, 900)] if clockwise else [(x + 10, 900), (x + 10, 100)]
        lines.append(line(f"l{row}", (x - 20, 100, x + 20, 900), "some words", baseline))
    assert line_order(one_region(lines)) == ["l0", "l1", "l2", "l3"]


def test_a_separator_parts_the_page():
    boxes = {"a": (0, 0, 450, 400), "b": (500, 0, 950, 400), "c": (0, 420, 450, 800), "d": (500, 420, 950, 800)}
    regions = [region(name, box) for name, box in boxes.items()]
    assert region_order(page(*regions)) == list("acbd")
    assert region_order(page(*regions, region("s", (0, 408, 950, 412), tag="SeparatorRegion"))) == list("abcd")


def test_a_transcribers_sign_joins_a_broken_word():
    assert texts(one_region([line("a", (0, 0, 990, 30), "Das Fähr¬"), line("b", (0, 40, 990, 70), "boot")])) == [
        "Das Fährboot"
    ]


def test_a_picture_follows_the_text_above_it():
    picture = region("p", (0, 100, 400, 300), tag="ImageRegion")
    source = page(block("Below.", (0, 400, 400, 430)), picture, block("Above.", (0, 0, 400, 30)))
    assert [node.role for node in convert(source).body] == ["paragraph", "figure", "paragraph"]
