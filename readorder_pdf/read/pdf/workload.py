"""Refuses a page that is past the limits before it is interpreted, since that cannot be stopped half way."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

from ...core.limits import Limits, enforce
from .entries import Entries

LEAST_BYTES = 2  # of an operation: its letter and a space
MOST_BYTES = 64  # of an operation, on average; content beyond that is padding, and is counted as operations
WORD_BYTES = 24  # of a word in a string, at most: six characters of four hexadecimal digits
DEEPEST_FORM = 64  # forms within forms that are followed

DRAWS_OBJECT = re.compile(rb"Do(?<=\sDo)\b")  # the letters come first, which makes the search quick
_SETS_STATE = re.compile(rb"gs(?<=\sgs)\b")
_LONGEST_NAME = 160
_SAMPLE = 4096  # bytes
_PART = 1 << 20
_ESCAPE = re.compile(rb"#([0-9a-fA-F]{2})")
_INLINE_PICTURE = re.compile(rb"\sID\s.*?(?:\sEI\b|\Z)", re.DOTALL)
_STRING = re.compile(rb"\((?:[^()\\]++|\\.)*+\)|<[0-9a-fA-F\s]*+>", re.DOTALL)
_PLAIN_STRING, _HEX_STRING = re.compile(rb"\([^)\n]*"), re.compile(rb"<([0-9a-fA-F]++)>")
_LETTERS = bytes(ord("a") if chr(code).isalpha() or chr(code) in "/*'\"" else ord(" ") for code in range(128)) * 2


class Work(NamedTuple):
    operations: float
    words: float
    rectangles: int
    glyphs: int  # a low estimate


def check_workload(content: bytes, resources: Entries | None, limits: Limits, where: str) -> Work:
    """Sizes alone clear nearly every page. Only a large one has its operations counted."""
    for exact in (False, True):
        work = _Tally(limits, where, exact).of(content, resources, 0)
        if work.operations <= limits.drawing and work.words <= limits.boxes:
            break
    enforce(limits, "drawing", work.operations, where)
    enforce(limits, "boxes", work.words, where)
    return work


def most_bytes(limits: Limits) -> int:
    """How much content a page may have."""
    return MOST_BYTES * limits.drawing


def joined_content(streams: Iterable[Entries], limits: Limits) -> bytes:
    """A page's streams as one. Unpacking stops once they are past the limit."""
    parts, room = [], most_bytes(limits)
    for stream in streams:
        if room >= 0:
            parts.append(stream.data(room))
            room -= len(parts[-1])
    return b"\n".join(parts)


def drawn_objects(content: bytes) -> Counter[str]:
    """How often each form or picture is drawn, by its name."""
    return Counter(name_of(_name_before(content, use.start())) for use in DRAWS_OBJECT.finditer(content))


def name_of(written: bytes) -> str:
    return _ESCAPE.sub(lambda escape: bytes.fromhex(escape[1].decode()), written).decode(errors="surrogateescape")


class _Tally:
    """Counts a form each time that it is drawn."""

    def __init__(self, limits: Limits, where: str, exact: bool) -> None:
        self._limits, self._where, self._exact = limits, where, exact
        self._forms: dict[Hashable, Work] = {}
        self._bytes = 0

    def of(self, content: bytes, resources: Entries | None, depth: int) -> Work:
        self._bytes += len(content)
        enforce(self._limits, "drawing", self._bytes / MOST_BYTES, self._where)
        operations, words = (
            _counted(content) if self._exact else (len(content) / LEAST_BYTES, len(content) / WORD_BYTES)
        )
        rectangles, glyphs = content.count(b" re"), _glyphs(content)
        uses = drawn_objects(content)
        if uses and resources and depth < DEEPEST_FORM and (objects := resources.within("XObject")):
            for name, times in uses.items():
                if (form := objects.within(name)) and form.get("Subtype") == "Form":
                    work = self._of_form(form, resources, depth)
                    operations, words = operations + times * work.operations, words + times * work.words
                    rectangles += times * work.rectangles
                    glyphs += times * work.glyphs
        for mask in _masks(content, resources) if resources and depth < DEEPEST_FORM else ():
            work = self._of_form(mask, resources, depth)
            operations, words = operations + work.operations, words + work.words
        return Work(operations, words, rectangles, glyphs)

    def _of_form(self, form: Entries, resources: Entries | None, depth: int) -> Work:
        key = form.identity()
        if key not in self._forms:
            self._forms[key] = Work(0, 0, 0, 0)  # neither library draws a form within itself
            content = form.data(most_bytes(self._limits))
            self._forms[key] = self.of(content, form.within("Resources") or resources, depth + 1)
        return self._forms[key]


def _masks(content: bytes, resources: Entries) -> Iterator[Entries]:
    for name in {_name_before(content, use.start()) for use in _SETS_STATE.finditer(content)}:
        if mask := resources.within("ExtGState", name_of(name), "SMask", "G"):
            yield mask


def _glyphs(content: bytes) -> int:
    """From a sample, since it is needed for every page. A glyph may take two bytes, and an escape four."""
    sample = content[: 2 * _SAMPLE]
    if len(content) > 2 * _SAMPLE:
        sample = b"".join([content[at : at + _SAMPLE // 8] for at in range(0, len(content), len(content) // 8)])
    plain = b"".join(_PLAIN_STRING.findall(sample)).translate(None, b"( \0")
    count = len(plain) - 4 * plain.count(b"\\") + len(b"".join(_HEX_STRING.findall(sample))) // 4
    return count * len(content) // max(1, len(sample))


def _name_before(content: bytes, end: int) -> bytes:
    return content[content.rfind(b"/", max(0, end - _LONGEST_NAME), end) + 1 or end : end].strip()


def _counted(content: bytes) -> tuple[float, float]:
    """An operation is a word of letters outside strings. Names count too, which errs on the safe side.

    Each string that is shown counts as a word at least.
    """
    operations = words = 0.0
    content = _INLINE_PICTURE.sub(b" ", content)
    for part in _parts(content):
        bare = _STRING.sub(b"  ", part)
        operations += bare.translate(_LETTERS).count(b"a ")
        words += max((len(part) - len(bare)) / WORD_BYTES, bare.count(b"Tj") + bare.count(b"TJ"))
    return max(operations, len(content) / MOST_BYTES), words


def _parts(content: bytes) -> Iterator[bytes]:
    """Small enough to be searched in little memory, and not cut within a string."""
    start = 0
    while start < len(content):
        end = start + _PART
        opening = max(content.rfind(b"(", start, end), content.rfind(b"<", start, end))
        if opening >= 0 and (string := _STRING.match(content, opening)):
            end = max(end, string.end())
        yield content[start:end]
        start = end
