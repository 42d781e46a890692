"""Whether a line that starts like a list's item is one."""

import re

from ...text.markers import DASHES
from ...text.scripts import UNSPACED
from ...text.sentences import WEB_ADDRESS
from ..elements import StyledLine
from ..statistics import DocumentStatistics, is_finished
from .line_pairs import INDENT, had_room
from .markers import follows

_RUN_IN = re.compile(r"\w[^.:。]+[.:。]")


def starts_item(line: StyledLine, before: list[StyledLine], statistics: DocumentStatistics) -> bool:
    """Whether the line's marker is one, and not a dash, a sum or an initial in running text."""
    marker = line.marker
    if marker is None:
        return False
    if not marker.places and marker.text not in DASHES:
        return True
    counted = line in statistics.counted
    if marker.style == "1":
        return counted and (marker.apart or (bool(before) and _is_next_item(line, before[0])))
    if marker.apart and (counted or not marker.places):
        return True
    if not before:
        return counted or marker.apart or not marker.style.startswith(("A.", "I.", "1.1"))
    last, first = before[-1], before[0]
    if not marker.places and not first.marker and f" {marker.text} " in last.text and not is_finished(last):
        return False  # it parts the words of a run, as in a list of keywords
    if counted or not marker.places:
        steps = first.marker and abs(last.x0 - line.x0) > INDENT * line.font_style.size and line.x0 < first.text_x0 - 1
        leads_in = is_finished(last) or last.text.endswith((";", "；", "—"))
        return _is_next_item(line, first) or bool(steps) or leads_in or had_room(last, line)
    return False


def _is_next_item(line: StyledLine, item: StyledLine) -> bool:
    a, b = item.marker, line.marker
    if a is None or b is None or abs(item.x0 - line.x0) >= INDENT * line.font_style.size:
        return False
    return follows(a, b) if b.places else a.style == b.style


def completes_item(lines: list[StyledLine], line: StyledLine) -> bool:
    """What hangs directly under an item's text and is its web address, or what its colon announces."""
    first, last = lines[0], lines[-1]
    if line.text_block is not last.text_block or abs(line.x0 - first.text_x0) > INDENT * line.font_style.size:
        return False
    return line.text.startswith(WEB_ADDRESS) or (len(lines) == 1 and last.text[-1] == ":" and not line.code)


def has_run_in_heading(line: StyledLine, statistics: DocumentStatistics) -> bool:
    """In "6. Fees. Pay them…", a number set in the bold of the words after it numbers them, and no item."""
    marker = line.marker
    if marker is None or marker.apart or marker.style != "1.":
        return False
    if line.spans and line.spans[0].bold and line.spans[0].start == 0:
        heading = _RUN_IN.match(line.text, marker.length, line.spans[0].end + 1)
        return heading is not None and heading.end() < len(line.text)
    # Chinese and Japanese change to a gothic font in place of bold.
    contrasts = line.opening.font != line.closing.font == statistics.body.font
    return contrasts and bool(UNSPACED.match(line.text, marker.length) and _RUN_IN.match(line.text, marker.length))
