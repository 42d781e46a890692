"""What a line that stops short means: the end of a paragraph, a forced break within one, or nothing."""

from itertools import pairwise

from ...text.addresses import is_postal
from ...text.sentences import LINK, WEB_ADDRESS, ends_in_open_word
from ..elements import DISPLAY, StyledLine
from ..statistics import DocumentStatistics, is_finished
from .line_pairs import INDENT, LONG_PARAGRAPH, TIGHTEST_FILL, are_centred, fill, had_room, line_under, reads_on

LONGEST_NAME = 40  # characters
LONGEST_POSTAL_LINE = 50
LONGEST_ADDRESS = 10  # lines
LOOSEST_RAG = 0.7  # of its measure, that a line in the midst of a sentence fills
FIRST_LINE_RAG = 0.85  # the same for a first line, which may as well be a heading or an entry


def stops_short(lines: list[StyledLine], line: StyledLine, statistics: DocumentStatistics) -> bool:
    last, first, text_block = lines[-1], lines[0], lines[-1].text_block
    if len(lines) == 1 and _are_listed_links(last, line):
        return True
    if not had_room(last, line):
        return not statistics.spaces and len(lines) == 1 and _is_name(last, statistics) and _is_name(line, statistics)
    if line.text.startswith(WEB_ADDRESS) and _awaits_address(last):
        return False
    if (not is_finished(last) and _is_ragged(lines, line)) or (len(lines) > 1 and _is_narrowed(lines, line)):
        return False
    if len(lines) == 1 and not first.marker and last.opening is last.closing:
        if last.font_style.font not in (line.opening.font, line.font_style.font):
            return not line.code
        if last.text.isupper() and line.text[0].isupper() and not line.text.isupper():
            return True
    if reads_on(last, line):
        salutes = len(lines) == 1 and last.text[-1] == "," and not first.marker and not _is_short(line)
        return fill(last) < TIGHTEST_FILL and (salutes or line.text_block is not text_block)
    return not (
        line.font_style == last.font_style
        and line.text_block is text_block
        and _is_forced_break(first, last, line, statistics)
    )


def forced_breaks(lines: list[StyledLine]) -> list[StyledLine]:
    """The lines of a paragraph that were ended on purpose, as those of an address are."""
    if len(lines) >= LONG_PARAGRAPH and is_finished(lines[-1]):
        return []
    possible = [
        (last, line)
        for last, line in pairwise(lines)
        if line.text_block is last.text_block
        and line.baseline - last.baseline > line.font_style.size / 2
        and not (reads_on(last, line) or line.text.startswith(WEB_ADDRESS))
    ]
    sure = [
        last
        for last, line in possible
        if _is_short(last) and abs(line.x1 - last.x1) > line.font_style.size / 10 and had_room(last, line)
    ]
    # In an address or a list of names, the longest lines fill their block by chance.
    roomy = sum(had_room(last, line) for last, line in possible) if len(possible) == len(lines) - 1 else len(sure)
    listed = 2 * roomy >= len(lines) >= LONG_PARAGRAPH or (len(sure) < len(possible) and is_address(lines))
    return [last for last, _ in possible] if listed else sure


def is_address(lines: list[StyledLine]) -> bool:
    return (
        len(lines) <= LONGEST_ADDRESS
        and all(len(line.text) <= LONGEST_POSTAL_LINE and not line.text[0].islower() for line in lines)
        and any(is_postal(line.text) for line in lines)
    )


def _is_short(line: StyledLine) -> bool:
    return fill(line) < LOOSEST_RAG


def _is_name(line: StyledLine, statistics: DocumentStatistics) -> bool:
    """A line of a postal address or of a list of names: short, and capitalised throughout."""
    text = line.text
    if (
        not line.opening is line.font_style is statistics.body
        or len(text) > LONGEST_NAME
        or text[-1] in ",-"
        or not text.isascii()
    ):
        return False
    return not any(word[0].islower() and len(word) > 3 for word in text.split()) and not text[0].islower()


def _awaits_address(last: StyledLine) -> bool:
    """Whether a web address under this line is part of its sentence, and was only too long to fit."""
    return not is_finished(last) or (last.text[-1] == ":" and last.text_block.lines[-1].text[-1] == ".")


def _are_listed_links(last: StyledLine, line: StyledLine) -> bool:
    """Web and mail addresses, one to a line, under each other or under a few words."""
    if " " in line.text or not LINK.fullmatch(line.text):
        return False
    return bool(LINK.fullmatch(last.text)) or ("@" in line.text and last.x1 < line.x1 and last.text[-1].isalpha())


def _is_ragged(lines: list[StyledLine], line: StyledLine) -> bool:
    """Whether the last line is short by chance: beside a picture, or before words that may not part, as in "§ 12"."""
    last = lines[-1]
    if len(lines) == 1:
        if ends_in_open_word(last.text):
            return last.closing.bold == line.opening.bold and not _is_short(last)
        alike = last.closing is line.opening and last.opening is line.opening and not line.marker
        return (
            alike and fill(last) > FIRST_LINE_RAG and last.text[-1].isalpha() and len(last.text) > LONGEST_POSTAL_LINE
        )
    if abs(lines[-2].x1 - last.x1) < last.font_style.size / 10:
        return True
    return last.text[-1].islower() and not _is_short(last)


def _is_narrowed(lines: list[StyledLine], line: StyledLine) -> bool:
    """Whether the text makes way for a picture: the lines round the last one wrap in mid-sentence where it ends."""
    before, last = lines[-2:]
    following = line_under(line)
    if following is None or not (reads_on(before, last) and reads_on(line, following)):
        return False
    edge = max(before.x1, line.x1)
    return had_room(before, last) and had_room(line, following) and not had_room(last, line, edge)


def _is_forced_break(first: StyledLine, last: StyledLine, line: StyledLine, statistics: DocumentStatistics) -> bool:
    """A new line within one block: of a title, under the text of an item, or where space would show a paragraph."""
    if line.font_style.size >= DISPLAY * statistics.body.size or (line.font_style.bold and are_centred(last, line)):
        return not line.marker
    if is_finished(last):
        return False
    if first.marker and first.marker.style != "1":
        return first.marker.apart and abs(line.x0 - first.text_x0) < INDENT * line.font_style.size
    return statistics.spaces and (not line.marker or line.marker.style == "1") and not _opens_prose(last, line)


def _opens_prose(last: StyledLine, line: StyledLine) -> bool:
    """Whether a sentence starts under the short line, fills its own line, and runs on."""
    if not line.text[0].isupper() or not _is_short(last):
        return False
    following = line_under(line)
    return (
        following is not None
        and following.text[0].islower()
        and reads_on(line, following)
        and not had_room(line, following)
        and len(line.text) > LONGEST_NAME
    )
