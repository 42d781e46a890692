"""What the structure tree of a tagged PDF says about the content of a page."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .frame import Frame
from .geometry import Box, Boxed, area, shared_area

ARTIFACT = "Artifact"  # the role of content that the author has left out of the tree
USED, IGNORED = "used", "ignored"  # what became of a page's tags
LEAST_COVER = 0.3  # the share of a line that tagged text must cover; the text of the next line covers less
STRIP = 12.0  # points; the height of the strips in which pieces are looked up
MOST_STRIPS = 64  # that are searched for one box
MOST_COMPARISONS = 2_000_000  # about a second; on a page that needs more, the remaining lines get no tag

# The place of each element among its parent's children, from the root down. Paths sort in the tree's order.
TreePath = tuple[int, ...]


class TaggedCell(NamedTuple):
    """A cell of the innermost table. Rows and columns count from 0 in the whole table, over all its pages."""

    table: TreePath
    row: int
    column: int
    rows: int = 1
    columns: int = 1
    header: bool = False  # a TH, or any cell of a THead


class Tag(NamedTuple):
    """A block-level element, such as a paragraph. Spans and links within it are part of it."""

    element: TreePath  # empty for an artifact that is not in the tree
    role: str  # a standard type, such as "P", "H2", "LBody" or ARTIFACT; empty if the file maps it to none
    ancestors: tuple[str, ...] = ()  # their roles, outermost first
    cell: TaggedCell | None = None
    artifact: str | None = None  # its subtype, or else its type: "Header", "Footer", "Watermark", "Layout"...

    @property
    def level(self) -> int:
        """The level of a heading that states one, as "H2" does, or else 0."""
        return int(self.role[1:]) if self.role[:1] == "H" and self.role[1:].isdigit() else 0

    @property
    def is_heading(self) -> bool:
        return self.role in ("H", "Title") or self.level > 0

    @property
    def is_text(self) -> bool:
        """Whether it stands for one paragraph, as a division or a figure does not."""
        return self.role in ("P", "LBody", "LI") or self.is_heading

    @property
    def item(self) -> TreePath:
        """The innermost item of a list that it is or is in; empty if there is none."""
        roles = (*self.ancestors, self.role)
        return self.element[: len(roles) - roles[::-1].index("LI")] if "LI" in roles else ()


class TaggedPiece(NamedTuple):
    """Text on one baseline that has one tag."""

    box: Box  # on the visible page
    order: TreePath  # empty for an artifact that is not in the tree
    tag: Tag
    inline: tuple[str, ...] = ()  # the roles between the block and the text, outermost first, such as "Link"


class TaggedFigure(NamedTuple):
    box: Box  # round all that it draws on this page
    tag: Tag
    alt: str | None


class PageTags(NamedTuple):
    """Both are empty for a page without tags."""

    pieces: Sequence[TaggedPiece] = ()  # in the tree's order, after the artifacts
    figures: Sequence[TaggedFigure] = ()


def pieces_of_lines(lines: Iterable[Boxed], tags: PageTags, frame: Frame) -> list[TaggedPiece | None]:
    """For each line or run in the reading frame, the first piece of the element that covers most of it, or None."""
    strips: dict[int, list[tuple[int, Box]]] = defaultdict(list)
    for index, piece in enumerate(tags.pieces):
        box = frame.from_page(piece.box)
        for strip in _strips(box):
            strips[strip].append((index, box))
    found: list[TaggedPiece | None] = []
    effort = 0
    for line in lines:
        near: dict[int, Box] = {}
        if strips and effort < MOST_COMPARISONS:
            for strip in _strips(line):
                near.update(strips.get(strip, ()))
        effort += len(near)
        found.append(_covering(line, [(tags.pieces[index], near[index]) for index in sorted(near)]))
    return found


def tags_of_lines(lines: Iterable[Boxed], tags: PageTags, frame: Frame) -> list[Tag | None]:
    """The tag of each line or run in the reading frame, or None."""
    return [piece.tag if piece else None for piece in pieces_of_lines(lines, tags, frame)]


def _strips(box: Boxed) -> range:
    return range(int(box.y0 // STRIP), int(box.y1 // STRIP) + 1)[:MOST_STRIPS]


def _covering(line: Boxed, near: list[tuple[TaggedPiece, Box]]) -> TaggedPiece | None:
    """A large watermark covers a line too, so a piece counts for less the more its thickness differs."""
    first: dict[Tag, TaggedPiece] = {}
    weights: dict[Tag, float] = defaultdict(float)
    thickness = min(line.x1 - line.x0, line.y1 - line.y0)
    for piece, box in near:
        if shared := shared_area(line, box):
            first.setdefault(piece.tag, piece)
            across = box.height if line.x1 - line.x0 >= line.y1 - line.y0 else min(box.width, box.height)
            weights[piece.tag] += shared * min(1.0, thickness / across)
    if not weights or sum(weights.values()) < LEAST_COVER * area(line):
        return None
    return first[max(weights, key=weights.__getitem__)]
