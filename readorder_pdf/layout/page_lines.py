"""From a page as read to a page of lines in its reading frame."""

from collections import Counter, defaultdict
from operator import attrgetter

from ..core.frame import Frame
from ..core.geometry import Box, is_horizontal
from ..core.layout import Kind, PageLayout, TextLine
from ..core.source import SLANTED, Run, SourcePage
from ..text.scripts import BREAKS_ANYWHERE
from .lines.direction import find_frame, turned
from .lines.forming import form_lines
from .lines.letter_spacing import close_up_letters
from .lines.links_and_rules import apply_links_and_strikes, split_at_rules
from .lines.scan_sizes import even_out_sizes
from .lines.visible_runs import visible_runs
from .regions.text_blocks import region_of
from .scripts.furigana import parted_from_readings
from .scripts.mirrored_signs import unmirror_signs
from .scripts.shadows import without_shadows
from .sheet import Sheet


def sheet_of(page: SourcePage, direction: str) -> Sheet:
    page.runs = without_shadows(page.runs)
    runs = close_up_letters(split_at_rules(visible_runs(page), page), page)
    even_out_sizes(runs, page)
    runs = apply_links_and_strikes(runs, page)
    frame, direction = find_frame(runs, page, direction)
    by_turns: dict[int, list[Run]] = defaultdict(list)
    for run in runs:
        by_turns[run.turns].append(run)
    lines: list[TextLine] = []
    readings: list[TextLine] = []
    for turns, members in sorted(by_turns.items()):
        if turns == frame.turns:
            members, readings = parted_from_readings(turned(members, frame))
            lines += _lines_in(frame, members, page)
        else:
            lines += _sideways_lines(turns, members, page, frame)
    unmirror_signs(lines, frame.mirrored)
    lines.sort(key=attrgetter("baseline", "x0"))
    rules, panels, pictures, shapes = (
        _in_frame(frame, boxes) for boxes in (page.rules, page.panels, page.pictures, page.shapes)
    )
    layout = PageLayout(page.number, frame, rules=rules, panels=panels, em=_usual_size(lines), direction=direction)
    layout.label, layout.marks, layout.comments = page.label, page.marks, page.comments
    if readings:
        layout.regions.append(region_of(Kind.ASIDE, readings))
    sheet = Sheet(layout, lines, pictures, shapes)
    if not (frame.turns or frame.mirrored):
        sheet.words = page.words
    return sheet


def _in_frame(frame: Frame, boxes: list[Box]) -> list[Box]:
    return [frame.from_page(box) for box in boxes] if frame.turns or frame.mirrored else boxes


def _lines_in(frame: Frame, runs: list[Run], page: SourcePage) -> list[TextLine]:
    """The runs are already in the frame."""
    upright = [rule for rule in _in_frame(frame, page.rules) if not is_horizontal(rule)]
    spaced = {
        run for run in runs if run.text[-2:] > "\u0e00" and run.text[-1] == " " and BREAKS_ANYWHERE.match(run.text[-2:])
    }
    lines = form_lines(runs, upright, frame.mirrored)
    for line in lines if spaced else ():
        if line.runs[-1] in spaced:
            line.text += " "
            line.runs[-1].text += " "
    return lines


def _sideways_lines(turns: int, runs: list[Run], page: SourcePage, frame: Frame) -> list[TextLine]:
    """Lines that run another way than the page's are formed in a frame of their own, and then boxed in the page's."""
    own = Frame(page.width, page.height, 0 if turns == SLANTED else turns)
    if turns == SLANTED:
        lines = [line for run in runs for line in form_lines([run], [], mirrored=False)]
    else:
        lines = _lines_in(own, turned(runs, own), page)
    for line in lines:
        line.x0, line.y0, line.x1, line.y1 = frame.from_page(own.to_page(line))
        line.baseline, line.sideways = line.y1, True
    return lines


def _usual_size(lines: list[TextLine]) -> float:
    exact: dict[float, int] = defaultdict(int)  # rounding is slow, and a page has few sizes
    for line in lines:
        exact[line.size] += len(line.text)
    sizes: Counter[float] = Counter()
    for size, letters in exact.items():
        sizes[round(size, 1)] += letters
    return max(sizes.most_common(1)[0][0], 0.1) if sizes else 10.0
