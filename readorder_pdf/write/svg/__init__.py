"""The overlay: a page's picture under its blocks, coloured by role, and the path that reading takes through them."""

import base64
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import svgwrite

from ...core.conversion import Conversion
from ...core.document import Page
from ...core.geometry import Box, bounding_box, grown
from .. import WriteOptions
from ..block_boxes import Outline, outlines
from ..colours import ROLE_COLOURS
from .numbers import place_numbers

PICTURE_PIXELS = 1600  # along the page's longer side
PATH, RULE = "#d1342f", "#159467"
# In 800ths of the page's longer side.
LEGEND_ROW, LEGEND_ENTRY = 18, 78
NUMBER_RADIUS = 6.5


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    parts = outlines(conversion.document)
    for page in conversion.document.pages:
        yield _overlay(conversion, page, parts[page.number])


def _overlay(conversion: Conversion, page: Page, parts: list[Outline]) -> bytes:
    side = max(page.width, page.height, 1.0)
    unit = side / 800
    present = {part.block.role for part in parts} | ({"furniture"} if page.furniture else set())
    roles = [role for role in ROLE_COLOURS if role in present]
    # The legend stands under the page, where it hides nothing.
    across = max(1, int(page.width / unit / LEGEND_ENTRY))
    height = round(page.height + -(-len(roles) // across) * LEGEND_ROW * unit, 1)
    svg = svgwrite.Drawing(size=(f"{page.width}pt", f"{height}pt"), debug=False)
    svg.viewbox(0, 0, page.width, height)
    svg.add(svg.rect((0, 0), (page.width, height), fill="white"))
    if conversion.paint:
        picture = conversion.paint(page.number, None, PICTURE_PIXELS / side, "jpeg")
        address = "data:image/jpeg;base64," + base64.b64encode(picture).decode()
        svg.add(svg.image(address, (0, 0), (page.width, page.height), opacity=0.7))
    rules = svg.add(svg.g(class_="rules", stroke=RULE, stroke_width=unit))
    for rule in conversion.traces[page.number].rules if page.number in conversion.traces else ():
        rules.add(svg.line(_rounded(rule.x0, rule.y0), _rounded(rule.x1, rule.y1)))
    for role in roles:
        group, colour = svg.add(svg.g(class_=role)), ROLE_COLOURS[role]
        own = [part for part in parts if part.block.role == role]
        lines = (
            [item.box for item in page.furniture]
            if role == "furniture"
            else [box for part in own for box in part.lines]
        )
        group.add(_boxes(svg, "lines", lines, fill=colour, fill_opacity=0.4 if role == "furniture" else 0.15))
        edges = [part.box if role == "cell" else grown(part.box, unit) for part in own]
        group.add(_boxes(svg, "blocks", edges, fill="none", stroke=colour, stroke_width=0.7 * unit))
    _add_path(svg, parts, page, unit)
    _add_legend(svg, roles, across, page.height, unit)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + str(svg.tostring()).encode() + b"\n"


def _boxes(svg: Any, name: str, boxes: list[Box], **paint: str | float) -> Any:
    group = svg.g(class_=name, **paint)
    for box in boxes:
        group.add(svg.rect(_rounded(box.x0, box.y0), _rounded(box.width, box.height)))
    return group


def _stops(parts: list[Outline]) -> list[Box]:
    """The boxes that the path visits. A table is read by rows, so it gets one stop."""
    stops: list[Box] = []
    for in_table, members in groupby(parts, key=lambda part: part.block.role == "cell"):
        boxes = [part.box for part in members]
        stops += [bounding_box(boxes)] if in_table else boxes
    return stops


def _add_path(svg: Any, parts: list[Outline], page: Page, unit: float) -> None:
    """It runs down the edge of each block and on to the next, and is dashed where it turns back up the page."""
    stops = _stops(parts)
    text = [*(box for part in parts for box in part.lines), *(item.box for item in page.furniture)]
    discs = place_numbers(stops, text, page, NUMBER_RADIUS * unit)
    group = svg.add(svg.g(class_="order", font_family="sans-serif", font_weight="bold", text_anchor="middle"))
    ways = group.add(svg.g(fill="none", stroke=PATH, stroke_width=unit, stroke_opacity=0.6))
    for box, disc, following in zip(stops, discs, discs[1:], strict=False):
        level = page.direction == "vertical" or abs(following.y - disc.y) < 4 * disc.radius
        start, end = _rounded(disc.x, disc.y), _rounded(following.x, following.y)
        foot = start if level else _rounded(disc.x, max(disc.y, box.y1))
        if level or following.y > disc.y:
            ways.add(svg.polyline([start, foot, end]))
        else:
            ways.add(svg.line(start, foot))
            ways.add(svg.line(foot, end, stroke_dasharray=f"{3 * unit:.1f}", stroke_opacity=0.4))
    for number, (x, y, radius) in enumerate(discs, 1):
        size = round(radius * (1.3 if number < 100 else 0.95), 1)
        group.add(svg.circle(_rounded(x, y), round(radius, 1), fill=PATH))
        group.add(svg.text(str(number), _rounded(x, y + 0.35 * size), fill="white", font_size=size))


def _add_legend(svg: Any, roles: list[str], across: int, top: float, unit: float) -> None:
    group = svg.add(svg.g(class_="legend", font_family="sans-serif", font_size=round(10 * unit, 1)))
    for index, role in enumerate(roles):
        row, column = divmod(index, across)
        x, y = (6 + column * LEGEND_ENTRY) * unit, top + (4 + row * LEGEND_ROW) * unit
        group.add(svg.rect(_rounded(x, y), _rounded(10 * unit, 10 * unit), fill=ROLE_COLOURS[role]))
        group.add(svg.text(role, _rounded(x + 14 * unit, y + 9 * unit)))


def _rounded(x: float, y: float) -> tuple[float, float]:
    return round(x, 1), round(y, 1)
