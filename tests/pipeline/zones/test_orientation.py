import math

import pytest

from readorder_pdf import convert
from tests.pipeline.zones.files import block, line, line_order, page, region, region_order, texts

WORDS = ["The ferry left the north quay", "with a load of salt and came", "back before the evening tide."]


def turned(points, degrees):
    """Anticlockwise, about the middle of the page."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(500 + (x - 500) * cos + (y - 500) * sin, 500 - (x - 500) * sin + (y - 500) * cos) for x, y in points]


def outline(x0, y0, x1, y1, degrees):
    return turned([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], degrees)


def column(name, left, degrees, top=400, words=WORDS, baselines=False, **attributes):
    lines = []
    for row in (1, 2, 0):
        y = top + 30 * row
        baseline = turned([(left, y + 20), (left + 300, y + 20)], degrees) if baselines else None
        lines.append(line(f"{name}{row}", outline(left, y, left + 300, y + 25, degrees), words[row], baseline))
    return region(name, outline(left, top, left + 300, top + 85, degrees), *lines, **attributes)


@pytest.mark.parametrize("degrees", [90, 180, -90, 178.5, -97, 12])
@pytest.mark.parametrize("stated_by", ["page", "orientation", "readingOrientation"])
def test_a_turned_page(degrees, stated_by):
    own = {} if stated_by == "page" else {stated_by: degrees}
    columns = column("b", 550, degrees, **own), column("a", 150, degrees, **own)
    source = page(*columns, attributes="" if own else f'orientation="{degrees}"')
    assert region_order(source) == ["a", "b"]
    assert line_order(source) == ["b0", "b1", "b2", "a0", "a1", "a2"]


def test_baselines_show_a_page_that_is_upside_down():
    assert texts(page(column("a", 150, 180, baselines=True))) == [" ".join(WORDS)]


@pytest.mark.parametrize("degrees", [90, 180, -90])
def test_one_turned_region_on_an_upright_page(degrees):
    title = block("Title.", (0, 0, 1000, 25)), block("Subtitle.", (0, 100, 1000, 125))
    source = page(column("a", 350, degrees, orientation=degrees), *title)
    assert region_order(source) == ["Title.", "Subtitle.", "a"]
    assert line_order(source)[:3] == ["a0", "a1", "a2"]
    assert " ".join(texts(source)[2:]) == " ".join(WORDS)


@pytest.mark.parametrize(
    ("degrees", "direction", "order", "expected"),
    [
        (0, "left-to-right", "bottom-to-top", "210"),
        (0, "right-to-left", "bottom-to-top", "210"),
        (0, "top-to-bottom", "left-to-right", "012"),  # the lines are level, so this is not believed
        (-90, "top-to-bottom", "right-to-left", "012"),
        (-90, "top-to-bottom", "left-to-right", "210"),
        (90, "bottom-to-top", "left-to-right", "012"),
        (90, "bottom-to-top", "right-to-left", "210"),
    ],
)
def test_the_stated_order_of_lines(degrees, direction, order, expected):
    stated = {"readingDirection": direction, "textLineOrder": order}
    title = block("Title.", (0, 0, 1000, 25)), block("Subtitle.", (0, 100, 1000, 125))
    on_the_page = page(column("a", 350, degrees), attributes=" ".join(f'{k}="{v}"' for k, v in stated.items()))
    for source in (on_the_page, page(column("a", 350, degrees, **stated), *title)):
        assert line_order(source)[:3] == [f"a{row}" for row in expected]


def test_level_chinese_that_was_scanned_sideways_is_not_vertical():
    source = page(column("a", 350, 90, words=["文字文字"] * 3), attributes='orientation="90"')
    assert convert(source).pages[0].direction == "ltr"
    assert line_order(source) == ["a0", "a1", "a2"]


@pytest.mark.parametrize("written", ["", "NaN", "INF", "upright"])
def test_an_angle_that_is_no_number_counts_as_none(written):
    assert line_order(page(column("a", 150, 0), attributes=f'orientation="{written}"')) == ["a0", "a1", "a2"]


def test_a_region_overrides_its_page_and_the_user_both():
    regions = column("a", 150, 0, textLineOrder="top-to-bottom"), column("b", 550, 0)
    assert line_order(page(*regions, attributes='textLineOrder="bottom-to-top"')) == [
        "a0",
        "a1",
        "a2",
        "b2",
        "b1",
        "b0",
    ]
    halves = line("left", (0, 0, 400, 30)), line("right", (500, 0, 900, 30))
    source = page(region("r", (0, 0, 900, 30), *halves, readingDirection="right-to-left"), column("a", 150, 0))
    assert line_order(source)[:2] == ["right", "left"]
    assert line_order(source, direction="ltr")[:2] == ["left", "right"]
