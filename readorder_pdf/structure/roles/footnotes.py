"""Footnotes, and the marks that call them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from ...core.document import Block, Footnote, Line, Span
from ...text.markers import NOTE_MARK
from ..elements import BlockCandidate, Marker, StyledLine, TextBlock
from ..statistics import is_finished

_SIGNS = NOTE_MARK + "|[⁰¹²³⁴-⁹]{1,3}"
_MARKER = re.compile(rf"({_SIGNS}) ?(?=.)|[(\[]?([0-9]{{1,3}})(?:[.)\]]? (?=.)|(?=[A-Z][a-z]))")
_MARK_IN_TEXT = re.compile(rf"(?<=\S)(?:{_SIGNS})")
_RAISED_MARK = re.compile(r"[^\s,()\[\]]+")


class Notes:
    """Parts footnote areas into notes. It remembers the last note, which may go on in the next area."""

    def __init__(self) -> None:
        self._last: BlockCandidate | None = None
        self._number: int | None = None

    def candidates(self, text_block: TextBlock) -> list[BlockCandidate]:
        candidates: list[BlockCandidate] = []
        for line in text_block.lines:
            line.marker = self._marker(line)
            if self._last and not line.marker and (line is not text_block.lines[0] or self._runs_over(line)):
                self._last.lines.append(line)
            else:
                self._last = BlockCandidate("footnote", [line], text_block)
                candidates.append(self._last)
        return candidates

    def _runs_over(self, line: StyledLine) -> bool:
        last = self._last.lines[-1] if self._last else None
        return last is not None and line.text_block.page - last.text_block.page <= 1 and not is_finished(last)

    def _marker(self, line: StyledLine) -> Marker | None:
        text, first = line.text, line.spans[0] if line.spans else None
        if first and first.superscript and first.start == 0 and first.end < min(6, len(text)):
            mark, length = text[: first.end], first.end + (text[first.end] == " ")
        elif match := _MARKER.match(text):
            mark, length = match[0].strip(), match.end()
            # A line of a note may start with a number too, or cite a section.
            if mark[0] in "§¶" and text[length].isdigit():
                return None
            if match[2] and line is not line.text_block.lines[0] and int(match[2]) - 1 != self._number:
                return None
        else:
            return None
        self._number = int(_key(mark)) if _key(mark).isdecimal() else self._number
        return Marker(mark, length, "note")


def _key(mark: str) -> str:
    return unicodedata.normalize("NFKC", mark).strip("()[]. ").replace("∗", "*")


def tie_marks(blocks: Iterable[Block]) -> None:
    """Point each mark to the footnote on its page that has the same marker."""
    blocks = list(blocks)
    notes: dict[int, dict[str, str]] = defaultdict(dict)
    for block in blocks:
        if isinstance(block, Footnote) and block.marker:
            notes[block.lines[0].page].setdefault(_key(block.marker), block.id)
    if notes:
        for block in blocks:
            if block.role not in ("footnote", "code", "formula"):
                for line in block.lines:
                    if line.page in notes:
                        _tie(line, notes[line.page])


def _tie(line: Line, notes: dict[str, str]) -> None:
    spans: list[Span] = []
    for span in line.spans:
        done = span.start
        if span.superscript and not _is_exponent(line.text, span):
            for match in _RAISED_MARK.finditer(line.text, span.start, span.end):
                if note := notes.get(_key(match[0])):
                    spans += [span._replace(start=done, end=match.start())] * (done < match.start())
                    spans.append(span._replace(start=match.start(), end=match.end(), note=note))
                    done = match.end()
        spans += [span._replace(start=done)] * (done < span.end)
    for match in _MARK_IN_TEXT.finditer(line.text):
        free = not any(span.start < match.end() and match.start() < span.end for span in spans)
        if free and (note := notes.get(_key(match[0]))):
            spans.append(Span(match.start(), match.end(), note=note))
    line.spans = tuple(sorted(spans, key=lambda span: span.start))


def _is_exponent(text: str, span: Span) -> bool:
    """A power of a variable, of a unit or of ten."""
    return bool(re.search(r"(?:^|[\s\d(/])(?:[A-Za-z]|[ckm]m|10)$", text[max(0, span.start - 4) : span.start]))
