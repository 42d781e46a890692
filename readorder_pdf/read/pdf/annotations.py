"""Form fields and annotations: which are part of the page, and which are comments on it."""

import re
import textwrap
from collections.abc import Callable
from typing import Any

from ...core.document import Comment
from ...core.geometry import Box
from ...core.source import Run, Style
from .entries import Entries
from .glyphs.characters import as_drawn

TICK = "☒"
USUAL_SIZE = 10.0  # points, for a field that leaves its size to the viewer
CHARACTER = 0.5  # ems; the average width in the sans-serif fonts that forms use
INSET = 2.0  # points between a field's edge and its text
LEADING = 1.15  # ems

_UNSEEN = 2 | 32  # an annotation's flags: hidden, or not for the screen
_MULTILINE, _PASSWORD, _PUSH_BUTTON = 1 << 12, 1 << 13, 1 << 16  # a field's flags
_PRINTED_ON = {"Stamp", "Watermark"}
_NO_COMMENT = {"Link", "Popup", "Screen", "Movie", "RichMedia", "3D", "PrinterMark", "TrapNet", "Watermark"}
_SIZE = re.compile(r"([0-9]{1,3}(?:\.[0-9]*)?)\s+Tf")


class Annotations:
    """Takes a page's annotations one by one. What has no appearance to go by is typed here."""

    def __init__(self, catalog: Entries) -> None:
        form = catalog.within("AcroForm")
        self._stale = form is not None and form.get("NeedAppearances") is True
        self.comments: list[Comment] = []
        self._typed: list[Run] = []

    def take(self, entries: Entries, bounds: Callable[[], Box]) -> bool:
        """Returns whether the front end is to draw the annotation's own appearance."""
        kind = entries.text("Subtype")
        if _flags(entries.get("F")) & _UNSEEN:
            return False
        if kind == "Widget":
            return self._take_field(entries, bounds)
        if kind == "FreeText":
            if entries.within("AP", "N"):
                return True
            self._type(_note(entries), bounds(), entries, wrapped=True)
            return False
        if kind not in _NO_COMMENT and (note := _note(entries)):
            self.comments.append(Comment(note, bounds(), entries.text("T") or None))
        # A reviewer's lines and highlights would pass for rules and panels, but a filled box hides what is under it.
        return kind in _PRINTED_ON or (kind == "Square" and bool(entries.get("IC")))

    def runs(self, first_drawn: int) -> list[Run]:
        for drawn, run in enumerate(self._typed, first_drawn):
            run.drawn = drawn
        return self._typed

    def _take_field(self, entries: Entries, bounds: Callable[[], Box]) -> bool:
        kind = entries.inherited("FT")
        if kind == "Btn" and not _flags(entries.inherited("Ff")) & _PUSH_BUTTON:
            if _is_ticked(entries):
                self._tick(bounds())
            return False
        if kind not in ("Tx", "Ch") or (not self._stale and entries.within("AP", "N")):
            return True
        value = _shown_value(entries)
        if not value:
            return True
        flags = _flags(entries.inherited("Ff"))
        if not flags & _PASSWORD:
            self._type(value, bounds(), entries, wrapped=bool(flags & _MULTILINE) or "\n" in value)
        return False

    def _tick(self, box: Box) -> None:
        """A tick may be a dingbat or a drawing, so one character stands for all of them."""
        size, x, y = min(box.width, box.height, USUAL_SIZE), (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
        self._typed.append(Run(TICK + " ", x - size / 2, y - size / 2, x + size / 2, y + size / 2, size, Style(), 0))

    def _type(self, text: str, box: Box, entries: Entries, wrapped: bool) -> None:
        stated = _SIZE.search(str(entries.inherited("DA")))
        size = (float(stated[1]) if stated else 0.0) or min(USUAL_SIZE, box.height)
        room = box.width - 2 * INSET
        if size <= 0 or room <= 0:
            return
        columns = max(1, int(room / (CHARACTER * size))) if wrapped else len(text)
        lines = [line for part in text.splitlines() for line in textwrap.wrap(part, columns, break_long_words=False)]
        size = min(size, box.height / max(1, len(lines)))
        pitch = min(LEADING * size, box.height / max(1, len(lines)))
        top = box.y0 + (box.height - size) / 2 if not wrapped else box.y0 + min(INSET, box.height - len(lines) * pitch)
        for row, line in enumerate(map(as_drawn, lines)):
            step, y = min(CHARACTER * size, room / len(line)), top + row * pitch
            for word in re.finditer(r"\S+", line):
                x0, x1 = (box.x0 + INSET + step * place for place in word.span())
                self._typed.append(Run(word[0] + " ", x0, y, x1, y + size, size, Style(), 0))


def _flags(value: Any) -> int:
    return value if isinstance(value, int) else 0


def _is_ticked(entries: Entries) -> bool:
    if state := entries.text("AS"):
        return state != "Off"
    value, states = entries.inherited("V"), entries.within("AP", "N")
    return isinstance(value, str) and value not in ("", "Off") and (states is None or states.get(value) is not None)


def _shown_value(entries: Entries) -> str:
    """A choice may be stored as a code, with the words for it among the field's options."""
    value = entries.inherited("V")
    values = [part for part in (value if isinstance(value, list) else [value]) if isinstance(part, str)]
    options = entries.inherited("Opt") if values else None
    pairs = [pair for pair in options if isinstance(pair, list) and len(pair) == 2] if isinstance(options, list) else []
    shown = {code: words for code, words in pairs if isinstance(code, str) and isinstance(words, str)}
    return "\n".join(shown.get(part, part) for part in values).strip()


def _note(entries: Entries) -> str:
    if not (text := entries.text("Contents")) and (rich := entries.text("RC")):
        import html

        text = html.unescape(re.sub("<[^<>]*>", "", rich.replace("</p>", "\n")))
    return "\n".join(text.strip().splitlines())
