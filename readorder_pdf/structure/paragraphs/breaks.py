"""Whether a paragraph ends between two lines."""

import re
from dataclasses import replace

from ...text.leaders import ends_in_leader
from ...text.sentences import CLOSING_QUOTES, OPENING_QUOTES, ends_in_open_word
from ..elements import DISPLAY, StyledLine, same_size
from ..statistics import DocumentStatistics, is_finished
from .column_breaks import carries_over
from .indents import opens_hanging, shifts
from .line_pairs import had_room, is_under, reads_on
from .list_items import completes_item, starts_item
from .short_lines import stops_short
from .spacing import LOOSEST_TITLE, is_spaced
from .tagged_breaks import tagged_break

WIDEST_TAB, FARTHEST_VALUE = 4, 15  # ems
# The doubt of a break after a full line: in mid-sentence; and with no stop, or at a column's end, where no space shows.
BROKEN_SENTENCE, OPEN_END = 0.7, 0.3

_LABEL = re.compile(r"[^\W\d][\w /'’#-]{0,35}\.?: \S|[^\W\d][\w ]{0,8}：.")
_TYPED_RULE = re.compile(r"[-=*~─═—]{12,}|_{60,}")  # fewer underscores are a blank to fill in


def ends_before(
    line: StyledLine, lines: list[StyledLine], statistics: DocumentStatistics, interrupted: bool = False
) -> bool:
    """Whether the paragraph of `lines` ends before `line`. `interrupted` says that a float stands between them."""
    last = lines[-1]
    if line.marker and starts_item(line, lines, statistics):
        return True
    if line.text_block is not last.text_block and _are_stated_apart(last, line):
        return True
    if line.text_block is last.text_block and line.text_block.role in ("heading", "formula"):
        return False
    if line.tag and (tagged := tagged_break(last, line)) is not None:
        return tagged
    if _is_one_title(last, line, statistics) or _is_its_value(lines, line):
        return False
    if _TYPED_RULE.fullmatch(line.text) or _TYPED_RULE.fullmatch(last.text):
        return True
    if line.font_style is not last.font_style and _changes_style(lines, line):
        return True
    if line.opening.bold and not last.closing.bold and is_finished(last) and _has_bold_label(line):
        return True
    if _is_next_entry(lines, line):
        return True
    if _is_beside(last, line):
        return line.text_block is not last.text_block and not _is_tabbed(last, line, statistics)
    if ends_in_leader(last.text) and not (last.text[-2:].isalpha() and line.text[0].islower()):
        return True
    if is_under(last, line) and not interrupted:
        if len(lines) > 1 and _is_beside(lines[-2], last) and (lines[0].marker or reads_on(last, line)):
            lines = _with_last_row_whole(lines)
        if lines[0].marker and completes_item(lines, line):
            return False
        if not line.text[0].islower() and (opens_hanging(lines, line) or _is_reply(last, line)):
            return True
        return is_spaced(lines, line, statistics) or shifts(lines, line) or stops_short(lines, line, statistics)
    return not carries_over(lines, line, statistics)


def doubt_of_break(lines: list[StyledLine], line: StyledLine) -> float:
    """How likely it is that a paragraph which was ended before `line` does go on there."""
    last = lines[-1]
    if len(lines) < 2 or line.marker or last.font_style != line.font_style or had_room(last, line):
        return 0.0
    if not is_finished(last):
        return BROKEN_SENTENCE if line.text[0].islower() else OPEN_END
    return 0.0 if is_under(last, line) or line.x0 > line.text_block.left + 1 else OPEN_END


def _is_beside(last: StyledLine, line: StyledLine) -> bool:
    level = abs(line.baseline - last.baseline) < line.font_style.size / 3
    return level and line.x0 > last.x0 and line.text_block.page == last.text_block.page


def _with_last_row_whole(lines: list[StyledLine]) -> list[StyledLine]:
    """Wide spaces may part a row into several lines. Its indent and its leading are those of the whole."""
    start = len(lines) - 1
    while start and _is_beside(lines[start - 1], lines[start]):
        start -= 1
    first, last = lines[start], lines[-1]
    if first.text_block is not last.text_block:
        return lines
    return [*lines[:start], replace(last, x0=first.x0, text_x0=first.text_x0, marker=first.marker)]


def _is_tabbed(last: StyledLine, line: StyledLine, statistics: DocumentStatistics) -> bool:
    """Whether two loose pieces on one baseline are one line: they are near, or one is a mere number."""
    loose = len(last.text_block.lines) == len(line.text_block.lines) == 1
    em = min(line.font_style.size, statistics.body.size)
    near = line.x0 - last.x1 < WIDEST_TAB * em and not line.text_block.in_form
    return loose and (near or any(map(_is_number, (last, line))))


def _is_number(line: StyledLine) -> bool:
    return len(line.text) < 5 and sum(map(str.isalpha, line.text)) < 2


def _are_stated_apart(last: StyledLine, line: StyledLine) -> bool:
    a, b = last.text_block, line.text_block
    if a.role != b.role or b.page > a.page + 1 or (a.page == b.page and a.article != b.article):
        return True
    if a.in_form and b.in_form and is_under(last, line):
        return not reads_on(last, line)
    if b.role in ("heading", "item"):
        return b.role == "heading" or not reads_on(last, line)
    return b.source_id is not None and not reads_on(last, line)


def _is_one_title(last: StyledLine, line: StyledLine, statistics: DocumentStatistics) -> bool:
    """Display type may change its size or weight in mid-phrase."""
    sizes = last.font_style.size, line.font_style.size
    if min(sizes) < DISPLAY * statistics.body.size or not ends_in_open_word(last.text):
        return False
    return is_under(last, line) and line.baseline - last.baseline < LOOSEST_TITLE * max(sizes)


def _is_its_value(lines: list[StyledLine], line: StyledLine) -> bool:
    """A colon ties a label to the text beside it, however far off that is, and in whatever style."""
    label = lines[-1]
    if len(lines) > 1 or (label.text[-1] in ":：") == (line.text[0] in ":：") or line.text[-1] in ":：":
        return False
    alone = len(line.text_block.lines) == 1 or line.text[0] in ":："
    return (
        alone
        and _is_beside(label, line)
        and not _is_field(line)
        and line.x0 - label.x1 < FARTHEST_VALUE * line.font_style.size
    )


def _has_bold_label(line: StyledLine) -> bool:
    """Whether it opens as "Methods: We…" does, with a heading that runs in."""
    end = line.spans[0].end if line.spans else 0
    return 0 < end < len(line.text) and any(sign in line.text[end - 1 : end + 1] for sign in ".:")


def _is_next_entry(lines: list[StyledLine], line: StyledLine) -> bool:
    """Rows that each open with a label and a colon, or with the raised mark of a note."""
    first, last = lines[0], lines[-1]
    if _is_field(line) and _is_field(first):
        return line.opening.bold == first.opening.bold and (
            line.opening.bold or not (reads_on(last, line) or ";" in first.text)
        )
    return _opens_raised(line) and _opens_raised(first) and abs(line.x0 - first.x0) < 1 and last.text[-1] not in ",-"


def _is_field(line: StyledLine) -> bool:
    if line.opening.bold and line.spans:
        return line.text[: line.spans[0].end + 1].rstrip().endswith((":", "："))
    return not line.marker and not line.text[0].islower() and _LABEL.match(line.text) is not None


def _opens_raised(line: StyledLine) -> bool:
    return bool(line.spans) and line.spans[0].superscript and line.spans[0].start == 0


def _changes_style(lines: list[StyledLine], line: StyledLine) -> bool:
    first, last = lines[0], lines[-1]
    mixed = (
        last.closing is not last.font_style or line.opening is not line.font_style or line.closing is not line.opening
    )
    if not same_size(last.font_style, line.font_style) and not (
        mixed and last.closing[1:] == line.opening[1:] and not is_finished(last)
    ):
        # A line that is mostly a file name or an address may be a little smaller.
        near = (
            is_under(last, line)
            and abs(last.font_style.size / line.font_style.size - 1) < (0.25 if len(lines) > 1 else 0.15)
            and last.font_style.bold == line.font_style.bold
            and (
                line.text_block is last.text_block
                or last.font_style.font != line.font_style.font
                or reads_on(last, line)
            )
        )
        if not near or is_finished(last) or had_room(last, line) or not (len(lines) > 1 or reads_on(last, line)):
            return True
    a, b = last.closing, line.opening
    if (
        a.bold == b.bold
        or (first.marker and not a.bold and completes_item(lines, line))
        or (line.text[0].islower() and not is_finished(last))
    ):
        return False
    if a.bold:
        return first.opening.bold and last.font_style.bold and len(lines) <= 3
    return is_finished(last)  # a heading, whether it has its own line or runs in


def _is_reply(last: StyledLine, line: StyledLine) -> bool:
    """One speech ends with its line, and another starts."""
    return line.text[0] in OPENING_QUOTES and last.text[-1] in CLOSING_QUOTES and is_finished(last)
