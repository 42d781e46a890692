"""The parts of a font dictionary, whichever kind of font it is."""

import re
from collections.abc import Iterator
from functools import cached_property

from ..entries import Entries
from .cmaps import MOST_CODES, CMap
from .programs import Program

TYPE_3 = "Type3"  # how MuPDF starts the name of a Type 3 font that has none

_SUBSET_PREFIX = re.compile(r"^[A-Z]{6}\+")


def plain_name(font: str) -> str:
    return _SUBSET_PREFIX.sub("", font)


class FontDictionary:
    """Each part is read when it is first asked for. In a composite font, a glyph's code here is its CID."""

    def __init__(self, entries: Entries) -> None:
        self.entries, self.kind = entries, entries.text("Subtype")
        self.is_composite = self.kind == "Type0"
        self.name = plain_name(self.inner.text("BaseFont"))

    @property
    def inner(self) -> Entries:
        """The descendant of a composite font. It is not kept, since a front end only lends its objects."""
        inner = self.entries.item("DescendantFonts", 0) if self.is_composite else None
        return inner if isinstance(inner, Entries) else self.entries

    @property
    def descriptor(self) -> Entries | None:
        return self.inner.within("FontDescriptor")

    @cached_property
    def is_embedded(self) -> bool:
        return any(self.inner.within("FontDescriptor", key) for key in ("FontFile2", "FontFile3", "FontFile"))

    @property
    def program(self) -> Program:
        return Program(self.descriptor)

    @cached_property
    def has_known_cids(self) -> bool:
        """Whether its CIDs are those of one of Adobe's collections, whose characters both libraries know."""
        system = self.inner.within("CIDSystemInfo")
        return system is not None and system.text("Ordering") in ("Japan1", "GB1", "CNS1", "Korea1")

    @cached_property
    def base_encoding(self) -> str:
        encoding = self.entries.get("Encoding")
        return encoding.text("BaseEncoding") if isinstance(encoding, Entries) else self.entries.text("Encoding")

    @cached_property
    def own_cmap(self) -> CMap | None:
        """The encoding of a composite font, if it is in the file."""
        return CMap(stream) if self.is_composite and (stream := self.entries.within("Encoding")) else None

    @cached_property
    def to_unicode(self) -> CMap:
        return CMap(self.entries.within("ToUnicode"))

    @cached_property
    def stated(self) -> dict[int, str]:
        """The text that the ToUnicode map gives each code."""
        texts = self.to_unicode.texts
        if self.own_cmap and self.own_cmap.cids:
            return {self.own_cmap.cids.get(code, code): text for code, text in texts.items()}
        return texts if self.own_cmap or not self.is_composite or self.base_encoding.startswith("Identity") else {}

    @cached_property
    def differences(self) -> dict[int, str]:
        """The glyph names that a simple font's encoding lists."""
        encoding, names, code = self.entries.within("Encoding"), {}, 0
        for item in listed if encoding and isinstance(listed := encoding.get("Differences"), list) else []:
            if isinstance(item, str):
                names[code], code = item, code + 1
            elif isinstance(item, int):
                code = item
        return {code: name for code, name in names.items() if 0 <= code < 256 and name != ".notdef"}

    def widths(self) -> Iterator[tuple[int, float]]:
        """The codes that have a stated width, one by one, since a few are often enough to tell."""
        for code, width in self._cid_widths() if self.is_composite else self._simple_widths():
            if isinstance(width, int | float):
                yield code, width

    def _simple_widths(self) -> Iterator[tuple[int, object]]:
        first, last = self.entries.get("FirstChar"), self.entries.get("LastChar")
        if isinstance(first, int) and isinstance(last, int):
            # Small letters first: a subset is most likely to hold them.
            for code in (*range(97, 256), *range(97)):
                if first <= code <= last:
                    yield code, self.entries.item("Widths", code - first)

    def _cid_widths(self) -> Iterator[tuple[int, object]]:
        inner, place, room = self.inner, 0, MOST_CODES
        while room > 0 and isinstance(first := inner.item("W", place), int):
            if isinstance(following := inner.item("W", place + 1), int):
                widths, place = [inner.item("W", place + 2)] * min(following - first + 1, room), place + 3
            else:
                widths, place = following if isinstance(following, list) else [], place + 2
            room -= len(widths) + 1
            yield from enumerate(widths, first)
