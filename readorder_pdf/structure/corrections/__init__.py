"""Applies a user's corrections to the block candidates, once every role is chosen and before the tree is built."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...core.corrections import BLOCK_KINDS, Correction, Place
from ...core.document import Furniture, Page
from ...core.geometry import Box, bounding_box
from ..elements import BlockCandidate, Marker
from ..roles.footnotes import Notes
from ..tree.sections import FLOATS
from .flow import Flow, Misfit, lines_of


def corrected(
    candidates: list[BlockCandidate], corrections: Sequence[Correction], pages: Mapping[int, Page]
) -> list[BlockCandidate]:
    """The pages get the new furniture, and a mark for each correction that no longer fits."""
    flow = Flow(candidates)
    for correction in corrections:
        places = [place for place in (correction.place, correction.other) if place]
        if correction.kind not in BLOCK_KINDS or any(place.page not in pages for place in places):
            continue
        page = pages[correction.place.page]
        try:
            _apply(correction, flow, page)
        except Misfit as misfit:
            if not any(_is_in_stated_table(place, corrections) for place in places):
                page.marks.append(correction.misfit(str(misfit)))
    return _with_whole_groups(flow.candidates)


def _apply(correction: Correction, flow: Flow, page: Page) -> None:
    place, other = correction.place, correction.other
    flow.check(place, tables=correction.kind in ("move", "furniture"))
    if correction.kind == "move":
        _move(place, other, flow)
    elif correction.kind == "furniture":
        for candidate in [flow.on_one_page(candidate, page.number) for candidate in flow.named(place)]:
            flow.remove(candidate)
            page.furniture += [
                Furniture("header" if line.box.y0 + line.box.y1 < page.height else "footer", line.text, line.box)
                for line in lines_of(candidate)
            ]
    elif correction.kind == "role":
        whole = correction.whole and correction.role != "figure"  # a figure is on one page
        first, *rest = [text if whole else flow.on_one_page(text, page.number) for text in flow.texts(place)]
        flow.join(first, rest)
        _set_role(first, correction.role, correction.level)
    elif correction.kind == "split":
        _split(place, flow)
    elif other:
        flow.check(other, tables=False)
        first, *rest = dict.fromkeys([*flow.texts(place), *flow.texts(other)])
        flow.join(first, rest)
        first.doubt = 0.0


def _move(place: Place, after: Place | None, flow: Flow) -> None:
    if after and not flow.holders(after):
        raise Misfit("the block that it should follow is gone")
    moved = flow.named(place)
    anchors = [candidate for candidate in flow.named(after) if candidate not in moved] if after else []
    if after and not anchors:
        raise Misfit("it is now part of the block that it should follow")
    moved = [flow.from_page(candidate, place.page) for candidate in moved]
    flow.move(moved, anchors[-1] if anchors else None, place.page)
    for candidate in moved:
        candidate.doubt = 0.0
    # Only the last running text of a page can go on to the next.
    running = [candidate for candidate in flow.on(place.page) if candidate.role not in FLOATS and not candidate.group]
    for candidate in running[:-1]:
        flow.end_on_page(candidate, place.page)


def _split(place: Place, flow: Flow) -> None:
    lines = [
        (candidate, index)
        for candidate in flow.holders(place)
        for index, line in enumerate(candidate.lines)
        if line.text_block.page == place.page and place.holds(line.box)
    ]
    if not lines:
        raise Misfit("there is no text there")
    # Of lines that overlap, the one whose box this is.
    candidate, index = min(lines, key=lambda pair: _distance(pair[0].lines[pair[1]].box, place.boxes[0]))
    if candidate.role == "figure":
        raise Misfit("the text there is now in a figure")
    if index:
        rest = flow.cut(candidate, index)
        candidate.doubt = rest.doubt = 0.0


def _distance(a: Box, b: Box) -> float:
    return sum(abs(own - other) for own, other in zip(a, b, strict=True))


def _set_role(candidate: BlockCandidate, role: str, level: int) -> None:
    candidate.role, candidate.kind = ("heading", "title") if role == "title" else (role, None)
    candidate.level, candidate.doubt = level or 1, 0.0
    if candidate.role in ("paragraph", "heading"):
        candidate.group = None  # or it would be written as an aside
    first = candidate.lines[0]
    # A caption finds its figure by its own box, and a figure has one.
    lines = [line for line in candidate.lines if line.text_block.page == first.text_block.page]
    extent = bounding_box(Box(line.x0, line.baseline - line.font_style.size, line.x1, line.baseline) for line in lines)
    box = bounding_box(line.box for line in lines)
    candidate.text_block = replace(first.text_block, box=box, extent=extent, lines=[first], group=candidate.group)
    if role == "footnote":
        Notes().candidates(candidate.text_block)  # which reads its marker


def _is_in_stated_table(place: Place, corrections: Sequence[Correction]) -> bool:
    """What was done to some text is moot once the user has made a table of it."""
    tables = (other.place for other in corrections if other.kind == "table" and other.place.page == place.page)
    return any(table.holds(place.boxes[0]) for table in tables)


def _with_whole_groups(candidates: list[BlockCandidate]) -> list[BlockCandidate]:
    """A group's blocks are consecutive, so one that was parted becomes two. Every item needs a marker to nest by."""
    run, before = 0, None
    for candidate in candidates:
        run, before = run + (candidate.group != before), candidate.group
        candidate.group = candidate.group and f"run {run}"
        if candidate.role == "item" and not candidate.lines[0].marker:
            candidate.lines[0].marker = Marker("", 0, "unmarked")
    return candidates
