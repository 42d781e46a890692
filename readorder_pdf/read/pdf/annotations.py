"""Form fields and annotations: which are part of the page, and which are comments on it."""

import re
import textwrap
from collections.abc import Callable
from typing import Any

from ...core.document import Comment
from ...core.geometry import Box
from ...core.source import Run, Style
from .entries import Entries, listed
from .glyphs.characters import as_drawn

TICK, NO_TICK = "☒", "☐"
USUAL_SIZE = 10.0  # points, for a field that leaves its size to the viewer
CHARACTER = 0.5  # ems; the average width in the sans-serif fonts that forms use
INSET = 2.0  # points between a field's edge and its text
LEADING = 1.15  # ems

_UNSEEN = 2 | 32  # an annotation's flags: hidden, or not for the screen
_MULTILINE, _PASSWORD, _PUSH_BUTTON, _DROP_DOWN = 1 << 12, 1 << 13, 1 << 16, 1 << 17  # a field's flags
_PRINTED_ON = {"Stamp", "Watermark"}
_NO_COMMENT = {"Link", "Popup", "Screen", "Movie", "RichMedia", "3D", "PrinterMark", "TrapNet", "Watermark"}
_APPEARANCE_BYTES = 1 << 16  # that are searched for text
_SHOWS_TEXT = re.compile(rb"[^(<\[\s][)>][-0-9.\s\]]{0,40}T[jJ]")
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
        if is_unseen(entries):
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
        flags = _flags(entries.inherited("Ff"))
        if kind == "Ch" and not flags & _DROP_DOWN and (rows := _list_rows(entries, bounds().height)):
            self._type("\n".join(rows), bounds(), entries, wrapped=len(rows) > 1)
            return False
        if kind not in ("Tx", "Ch") or self._shows_its_value(entries):
            return True
        value = _shown_value(entries)
        if not value:
            return True
        if not flags & _PASSWORD:
            self._type(value, bounds(), entries, wrapped=bool(flags & _MULTILINE) or "\n" in value)
        return False

    def _shows_its_value(self, field: Entries) -> bool:
        """A viewer draws a stale appearance anew. But if a script formats the value, we have only the old one."""
        if (appearance := field.within("AP", "N")) is None:
            return False
        if not self._stale:
            return True
        is_formatted = field.within("AA", "F") or field.within("Parent", "AA", "F")
        return bool(is_formatted and _SHOWS_TEXT.search(appearance.data(_APPEARANCE_BYTES)))

    def _tick(self, box: Box) -> None:
        """A tick may be a dingbat or a drawing, so one character stands for all of them."""
        size, x, y = min(box.width, box.height, USUAL_SIZE), (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
        self._typed.append(Run(TICK + " ", x - size / 2, y - size / 2, x + size / 2, y + size / 2, size, Style(), 0))

    def _type(self, text: str, box: Box, entries: Entries, wrapped: bool) -> None:
        size = _stated_size(entries) or min(USUAL_SIZE, box.height)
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


def is_unseen(annotation: Entries) -> bool:
    return bool(_flags(annotation.get("F")) & _UNSEEN)


def _stated_size(entries: Entries) -> float:
    stated = _SIZE.search(str(entries.inherited("DA")))
    return float(stated[1]) if stated else 0.0


def _flags(value: Any) -> int:
    return value if isinstance(value, int) else 0


def _is_ticked(entries: Entries) -> bool:
    if state := entries.text("AS"):
        return state != "Off"
    value, states = entries.inherited("V"), entries.within("AP", "N")
    return isinstance(value, str) and value not in ("", "Off") and (states is None or states.get(value) is not None)


def _values(entries: Entries) -> list[str]:
    return [part for part in listed(entries.inherited("V")) if isinstance(part, str)]


def _options(entries: Entries) -> list[tuple[str, str]]:
    """A choice may be stored as a code, with the words for it among the field's options."""
    pairs = [option if isinstance(option, list) else [option] * 2 for option in listed(entries.inherited("Opt"))]
    return [(pair[0], pair[1]) for pair in pairs if len(pair) == 2 and all(isinstance(part, str) for part in pair)]


def _shown_value(entries: Entries) -> str:
    values = _values(entries)
    words = dict(_options(entries)) if values else {}
    return "\n".join(words.get(value, value) for value in values).strip()


def _list_rows(entries: Entries, height: float) -> list[str]:
    """The options in view in a list box, and those chosen. A viewer marks them only by a tint, so they get a tick.

    There are none if nothing is chosen.
    """
    options, values = _options(entries), set(_values(entries))
    chosen = {place for place, (code, words) in enumerate(options) if code in values or words in values}
    stated = {place for place in listed(entries.inherited("I")) if isinstance(place, int) and 0 <= place < len(options)}
    if stated and (not values or stated <= chosen):  # it tells apart options with one code
        chosen = stated
    first, room = _flags(entries.inherited("TI")), height / (_stated_size(entries) or USUAL_SIZE)
    rows = [
        f"{TICK if place in chosen else NO_TICK} {words}"
        for place, (_, words) in enumerate(options)
        if place in chosen or 0 <= place - first <= room - 1
    ]
    return rows if chosen else []


def _note(entries: Entries) -> str:
    if not (text := entries.text("Contents")) and (rich := entries.text("RC")):
        import html

        text = html.unescape(re.sub("<[^<>]*>", "", rich.replace("</p>", "\n")))
    return "\n".join(text.strip().splitlines())
