"""Puts a page's regions in order, with the chosen method."""

from ..core.geometry import Box, contains, grown
from ..core.layout import Kind, PageLayout, Region
from ..core.options import Options
from ..core.ordering import Ordering, Problem
from ..layout import with_drawing_order
from ..order import solve

CORE_MARGIN = 0.12  # ems cut from a region's top and foot, so that tightly set blocks keep a valley between them
_AFTER_THE_BODY = (Kind.FOOTNOTE, Kind.ASIDE)


def arrange(layout: PageLayout, options: Options) -> PageLayout:
    body = [region for region in layout.regions if region.kind not in _AFTER_THE_BODY]
    ordering = _solve(body, layout, options)
    for number, chain in enumerate(ordering.chains if len(ordering.chains) > 1 else (), 1):
        for index in chain:
            body[index].article = number
    ordered = [body[index] for index in ordering.order]
    if options.method == "xycut":
        ordered = with_drawing_order(ordered, layout)
    for kind in _AFTER_THE_BODY:
        if rest := [region for region in layout.regions if region.kind == kind]:
            ordered += [rest[index] for index in _solve(rest, layout, options).order]
    layout.regions = ordered
    layout.note(ordering, [len(region.lines) for region in body])
    return layout


def _solve(regions: list[Region], layout: PageLayout, options: Options) -> Ordering:
    rules = layout.rules
    for region in regions:
        if region.kind in (Kind.TABLE, Kind.FIGURE):
            around = grown(region, layout.em)
            rules = [rule for rule in rules if not contains(around, rule)]
    boxes = [region.proxy_box or _core(region) for region in regions]
    return solve(Problem(boxes, layout.frame.width, layout.frame.height, layout.em, rules), options)


def _core(region: Region) -> Box:
    margin = CORE_MARGIN * region.lines[0].size if region.lines else 0.0
    margin = min(margin, (region.y1 - region.y0) / 3)
    return Box(region.x0, region.y0 + margin, region.x1, region.y1 - margin)
