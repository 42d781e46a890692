"""The overlay: a page's picture under its blocks, coloured by role, and the path that reading takes through them."""

import base64
from collections.abc import Iterator
from typing import Any

import svgwrite

from ..core.conversion import Conversion
from ..core.document import Page
from ..core.geometry import Box, grown
from . import WriteOptions
from .block_boxes import Outline, outlines
from .colours import ROLE_COLOURS

PICTURE_PIXELS = 1600  # along the page's longer side
PATH, RULE = "#d1342f", "#159467"
# In 800ths of the page's longer side.
LEGEND_ROW, LEGEND_ENTRY = 18, 78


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
    _add_path(svg, _stops(parts), unit)
    _add_legend(svg, roles, across, page.height, unit)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + str(svg.tostring()).encode() + b"\n"


def _boxes(svg: Any, name: str, boxes: list[Box], **paint: str | float) -> Any:
    group = svg.g(class_=name, **paint)
    for box in boxes:
        group.add(svg.rect(_rounded(box.x0, box.y0), _rounded(box.width, box.height)))
    return group


def _stops(parts: list[Outline]) -> list[tuple[float, float]]:
    """The centres that the path visits. A table is read by rows, so it gets one stop, at its first cell."""
    roles = [None, *(part.block.role for part in parts)]
    boxes = [part.box for before, part in zip(roles, parts, strict=False) if not before == part.block.role == "cell"]
    return [_rounded((box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2) for box in boxes]


def _add_path(svg: Any, centres: list[tuple[float, float]], unit: float) -> None:
    radius = (6.5 if len(centres) < 60 else 4.5) * unit
    group = svg.add(svg.g(class_="order", font_family="sans-serif", font_size=1.15 * radius, text_anchor="middle"))
    if len(centres) > 1:
        group.add(svg.polyline(centres, fill="none", stroke=PATH, stroke_width=unit, stroke_opacity=0.7))
    for number, (x, y) in enumerate(centres, 1):
        group.add(svg.circle((x, y), radius, fill=PATH, stroke="white", stroke_width=0.6 * unit))
        group.add(svg.text(str(number), _rounded(x, y + 0.4 * radius), fill="white", font_weight="bold"))


def _add_legend(svg: Any, roles: list[str], across: int, top: float, unit: float) -> None:
    group = svg.add(svg.g(class_="legend", font_family="sans-serif", font_size=round(10 * unit, 1)))
    for index, role in enumerate(roles):
        row, column = divmod(index, across)
        x, y = (6 + column * LEGEND_ENTRY) * unit, top + (4 + row * LEGEND_ROW) * unit
        group.add(svg.rect(_rounded(x, y), _rounded(10 * unit, 10 * unit), fill=ROLE_COLOURS[role]))
        group.add(svg.text(role, _rounded(x + 14 * unit, y + 9 * unit)))


def _rounded(x: float, y: float) -> tuple[float, float]:
    return round(x, 1), round(y, 1)
