"""Puts a page's regions in order, with the chosen method."""

from ..core.geometry import Box, contains, grown
from ..core.layout import Kind, PageLayout, Region
from ..core.options import Options
from ..core.ordering import Ordering, Problem
from ..layout import with_drawing_order
from ..order import solve

CORE_MARGIN = 0.12  # ems cut from a region's top and foot, so that tightly set blocks keep a valley between them
_AFTER_THE_BODY = (Kind.FOOTNOTE, Kind.ASIDE)

_Members = dict[Region, list[Region]]  # for each proxy of a unit, the regions that it stands for, in order


def arrange(layout: PageLayout, options: Options) -> PageLayout:
    body = [region for region in layout.regions if region.kind not in _AFTER_THE_BODY or region.group is not None]
    rest = [region for region in layout.regions if region.kind in _AFTER_THE_BODY and region.group is None]
    traced = with_drawing_order(body, layout) if layout.is_form and options.method == "xycut" else body
    if traced is not body:
        layout.regions = traced + _after_the_body(rest, layout, options)
        return layout
    body, members, anchored = _with_proxies(body, layout, options)
    ordering = _solve(body, layout, options)
    for number, chain in enumerate(ordering.chains if len(ordering.chains) > 1 else (), 1):
        for region in _expanded([body[index] for index in chain], members):
            region.article = number
    ordered = [body[index] for index in ordering.order]
    if options.method == "xycut" and not layout.is_form:
        ordered = with_drawing_order(ordered, layout)
    ordered = _expanded(ordered, members)
    for anchor, regions in reversed(anchored):
        place = ordered.index(anchor) + 1
        ordered[place:place] = regions
        for region in regions:
            region.article = anchor.article
    layout.regions = ordered + _after_the_body(rest, layout, options)
    layout.note(ordering, [len(region.lines) for region in body])
    return layout


def _after_the_body(rest: list[Region], layout: PageLayout, options: Options) -> list[Region]:
    ordered = []
    for kind in _AFTER_THE_BODY:
        if regions := [region for region in rest if region.kind == kind]:
            ordered += [regions[index] for index in _solve(regions, layout, options).order]
    return ordered


def _with_proxies(
    body: list[Region], layout: PageLayout, options: Options
) -> tuple[list[Region], _Members, list[tuple[Region, list[Region]]]]:
    """The body with one proxy for each unit, ordered within itself; and apart, the units that follow an anchor."""
    members: _Members = {}
    anchored = []
    proxies = {region: region for region in body}
    for unit in layout.units:
        parts = list(dict.fromkeys(proxies[region] for region in unit.regions if region in proxies))
        if not parts:
            continue
        if not unit.ordered and len(parts) > 1:
            parts = [parts[index] for index in _solve(parts, layout, options).order]
        regions = _expanded(parts, members)
        if unit.anchor and all(region.group is not None for region in regions):
            anchored.append((unit.anchor, regions))
            for region in regions:
                del proxies[region]
        elif len(parts) > 1:
            # Like a figure, a sidebar may be drawn at any time.
            lines = [line for region in regions for line in region.lines]
            kind = Kind.TEXT if lines and regions[0].group is None else Kind.ASIDE
            members[proxy := Region(kind, lines, *unit.box)] = regions
            proxies.update(dict.fromkeys(regions, proxy))
    return list(dict.fromkeys(proxies.values())), members, anchored


def _expanded(regions: list[Region], members: _Members) -> list[Region]:
    return [member for region in regions for member in members.get(region, [region])]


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
