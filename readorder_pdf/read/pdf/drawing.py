"""Sorts a page's drawing into rules, tinted panels and other shapes."""

from ...core.geometry import Box, contains, x_overlap, y_overlap
from .visibility.paint import MANY_COLOURS, MOST_COMPARISONS, Paint, Strips

THICKEST_RULE = 4.5  # points; a thicker bar is a panel
HAIRLINE = 1.6  # points; so small a mark may be a dot of a rule, and so thin a picture is a rule
SHORTEST_RULE = 7.0  # points; shorter strokes are dots, ticks or the corners of cells
COLLINEAR = 1.0  # points by which the pieces of one rule may be out of line
WIDEST_BREAK = 3.2  # points between the pieces of one rule; takes in dotted rules
THICKEST_STROKE = 80.0  # points; a stroked rectangle that is larger both ways is a frame, with nothing inside
NEARLY_WHITE = 0xFA
FAINTEST = 16  # of 255; paint that is more transparent is not seen

_Piece = tuple[float, float, float]  # position across, start, end


class Drawing:
    """Collects what a front end finds, in the order in which it is drawn."""

    def __init__(self) -> None:
        self.paints: list[Paint] = []
        self.pictures: list[Box] = []
        self.panels: list[Box] = []
        self.shapes: list[Box] = []
        self._level: list[_Piece] = []
        self._upright: list[_Piece] = []
        self._last_picture: Box | None = None

    def add_picture(self, box: Box) -> None:
        """dvips draws its rules as thin pictures. But thin ones that lie edge to edge are strips of one picture."""
        last, self._last_picture = self._last_picture, box
        self.paints.append(Paint(*box, MANY_COLOURS, False))
        if box.height <= HAIRLINE < box.width and not (last and _is_next_strip(last, box)):
            self._level.append(((box.y0 + box.y1) / 2, box.x0, box.x1))
        elif box.width <= HAIRLINE < box.height and not (last and _is_next_strip(last, box)):
            self._upright.append(((box.x0 + box.x1) / 2, box.y0, box.y1))
        else:
            self.pictures.append(box)

    def add(
        self, x0: float, y0: float, x1: float, y1: float, colour: int, stroked: bool, rectangle: bool, opaque: bool
    ) -> None:
        """Add a path by its bounds. `rectangle` also holds for a level or upright straight line."""
        self.add_paint(x0, y0, x1, y1, colour, stroked, rectangle, opaque)
        self.add_mark(x0, y0, x1, y1, colour, stroked, rectangle)

    def add_paint(
        self, x0: float, y0: float, x1: float, y1: float, colour: int, stroked: bool, rectangle: bool, opaque: bool
    ) -> None:
        """The path as what may hide text, or show it."""
        if not (stroked and rectangle and x1 - x0 > THICKEST_STROKE < y1 - y0):
            self.paints.append(Paint(x0, y0, x1, y1, colour, opaque and rectangle and not stroked))

    def add_mark(self, x0: float, y0: float, x1: float, y1: float, colour: int, stroked: bool, rectangle: bool) -> None:
        """The path as a rule, a panel or a shape."""
        width, height = x1 - x0, y1 - y0
        if colour >> 16 >= NEARLY_WHITE and colour >> 8 & 0xFF >= NEARLY_WHITE and colour & 0xFF >= NEARLY_WHITE:
            return
        if width <= THICKEST_RULE or height <= THICKEST_RULE:
            longer, shorter = (width, height) if width > height else (height, width)
            if (longer < 2 * shorter and shorter > HAIRLINE) or (not rectangle and longer < 4 * SHORTEST_RULE):
                self.shapes.append(Box(x0, y0, x1, y1))
                return
            if width >= height or longer <= HAIRLINE:
                self._level.append(((y0 + y1) / 2, x0, x1))
            if height > width or longer <= HAIRLINE:
                self._upright.append(((x0 + x1) / 2, y0, y1))
        elif not rectangle:
            self.shapes.append(Box(x0, y0, x1, y1))
        elif stroked:
            self._level += [(y0, x0, x1), (y1, x0, x1)]
            self._upright += [(x0, y0, y1), (x1, y0, y1)]
        else:
            self.panels.append(Box(x0, y0, x1, y1))

    def remove_within(self, areas: list[Box]) -> None:
        """Leaves out the shapes that are letters. One with only straight sides, such as an l, is a piece of a rule."""
        strips = Strips(areas)

        def stays(box: Box) -> bool:
            return strips.effort > MOST_COMPARISONS or not any(contains(areas[at], box) for at in strips.at(box))

        self.shapes = list(filter(stays, self.shapes))
        self._upright = [(x, top, foot) for x, top, foot in self._upright if stays(Box(x, top, x, foot))]

    def rules(self) -> list[Box]:
        level = [Box(start, y, end, y) for y, start, end in _joined(self._level)]
        return level + [Box(x, start, x, end) for x, start, end in _joined(self._upright)]


def _is_next_strip(last: Box, box: Box) -> bool:
    along, across = x_overlap(last, box), y_overlap(last, box)
    if box.height > box.width:
        along, across = across, along
    return along > HAIRLINE and abs(across) < min(box.width, box.height) / 2


def _joined(pieces: list[_Piece]) -> list[_Piece]:
    tracks: list[list[_Piece]] = []
    for piece in sorted(pieces):
        if tracks and piece[0] - tracks[-1][0][0] <= COLLINEAR:
            tracks[-1].append(piece)
        else:
            tracks.append([piece])
    rules: list[_Piece] = []
    for track in tracks:
        track.sort(key=lambda piece: piece[1])
        across, start, end = track[0]
        for next_across, next_start, next_end in track:
            if next_start - end > WIDEST_BREAK:
                rules.append((across, start, end))
                across, start, end = next_across, next_start, next_end
            elif next_end > end:
                end = next_end
        rules.append((across, start, end))
    return [rule for rule in rules if rule[2] - rule[1] >= SHORTEST_RULE]
