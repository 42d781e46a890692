"""A second pass over a page, for the glyphs as they are drawn: with their codes, in their order, and none left out."""

import math
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from pymupdf import mupdf

from ....core.geometry import Box
from ....core.source import ASCENT, DESCENT, SLANTED
from ..fonts.dictionary import TYPE_3, FontDictionary
from ..fonts.symbols import has_no_meaning, is_unknown
from ..fonts.unicode_map import UnicodeMap
from ..glyphs.actual_text import with_actual_text
from ..glyphs.glyph import Glyph, box_on_baseline, turns_of
from .fonts import PageFonts, as_in_spans

VERTICAL_ORIGIN = 0.88  # ems from the top of a glyph in a vertical line down to its baseline
ROUNDING = 0.01  # points by which MuPDF's arithmetic may differ from ours

_BLANK_CODES = b"\t \xa0"
_CALLS = ("fill_text", "stroke_text", "clip_text", "clip_stroke_text", "ignore_text", "begin_metatext", "end_metatext")

Place = tuple[str, float, float]
Corrections = dict[str, dict[Place, str]]  # by the font's name in spans
_Maps = dict[int, UnicodeMap]  # by the address of MuPDF's font
_RunPage = Callable[[Any], object]


def traced_glyphs(run_page: _RunPage, fonts: PageFonts, page: Box) -> list[Glyph]:
    with _loaded(fonts) as maps:
        run_page(device := _GlyphDevice(maps, fonts, page))
    return device.glyphs


def traced_corrections(run_page: _RunPage, fonts: PageFonts) -> Corrections:
    """The text of each glyph that MuPDF misreads."""
    with _loaded(fonts) as maps:
        run_page(device := _CorrectionDevice(maps))
    return device.corrections


def place_of(char: str, x: float, y: float) -> Place:
    """Tells a character of the text page from those that share its origin."""
    return " " if char.isspace() else unicodedata.normalize("NFKD", char)[0], x * 4 // 1, y * 4 // 1


def rgb_of(space: Any, colour: Any) -> int:
    parts = mupdf.ll_fz_convert_color(space, colour, mupdf.ll_fz_device_rgb(), None, mupdf.fz_default_color_params)
    return int.from_bytes(bytes(max(0, min(255, int(part * 255 + 0.5))) for part in parts[:3]))


def _is_blank(font: Any, item: Any, text: str, own: FontDictionary) -> bool:
    """A glyph with no name and no outline is a space or a tab. One that the font lacks may be a letter."""
    if not own.is_embedded or own.kind == TYPE_3 or not has_no_meaning(text, own.name):
        return False
    if item.gid <= 0:
        return not own.is_composite and item.cid in _BLANK_CODES
    path = mupdf.ll_fz_outline_glyph(font, item.gid, mupdf.fz_identity)
    if path is None:
        return False
    bounds = mupdf.ll_fz_bound_path(path, None, mupdf.fz_identity)
    mupdf.ll_fz_drop_path(path)
    return not (bounds.x0 < bounds.x1 and bounds.y0 < bounds.y1)


@contextmanager
def _loaded(fonts: PageFonts) -> Iterator[_Maps]:
    """Several fonts may have one name. While we hold a font, MuPDF draws with that very object."""
    held = []
    for font in fonts.doubted:
        with suppress(mupdf.FzErrorBase):
            own = font.object.m_internal
            held.append((mupdf.ll_pdf_load_font(mupdf.ll_pdf_get_bound_document(own), None, own), font.map))
    try:
        yield {int(loaded.font.this): unicode_map for loaded, unicode_map in held}
    finally:
        for loaded, _ in held:
            mupdf.ll_pdf_drop_font(loaded)


class _TextDevice(mupdf.FzDevice2):  # type: ignore[misc]
    """Passes each span of text to `take`, however it is painted."""

    def __init__(self, maps: _Maps) -> None:
        super().__init__()
        self.maps = maps
        self.replacements: list[str | None] = []  # of the open marked spans
        for name in _CALLS:
            getattr(self, f"use_virtual_{name}")()

    def take(self, span: Any, matrix: Any, colour: int, invisible: bool) -> None:
        raise NotImplementedError

    def fill_text(self, _: Any, text: Any, matrix: Any, space: Any, colour: Any, alpha: float, *rest: Any) -> None:
        self.show(text, matrix, self.rgb(space, colour), alpha * 255 < 0.5)

    def stroke_text(
        self, _: Any, text: Any, stroke: Any, matrix: Any, space: Any, colour: Any, alpha: float, *rest: Any
    ) -> None:
        self.show(text, matrix, self.rgb(space, colour), alpha * 255 < 0.5, outline=True)

    def clip_text(self, _: Any, text: Any, matrix: Any, *rest: Any) -> None:
        self.show(text, matrix, 0, True)

    def clip_stroke_text(self, _: Any, text: Any, stroke: Any, matrix: Any, *rest: Any) -> None:
        self.show(text, matrix, 0, True)

    ignore_text = clip_text

    def begin_metatext(self, _: Any, kind: int, text: str | None) -> None:
        self.replacements.append(text if kind == mupdf.FZ_METATEXT_ACTUALTEXT else None)

    def end_metatext(self, _: Any) -> None:
        del self.replacements[-1:]

    def rgb(self, space: Any, colour: Any) -> int:
        return 0

    def show(self, text: Any, matrix: Any, colour: int, invisible: bool, outline: bool = False) -> None:
        span = text.head
        while span:
            self.take(span, matrix, colour, invisible)
            span = span.next

    def items(self, span: Any, matrix: Any) -> Iterator[tuple[str, str, float, float, float]]:
        """Each glyph's text, its text by MuPDF, its origin on the page, and its advance in ems."""
        a, b, c, d, e, f = matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f
        unicode_map = self.maps.get(int(span.font.this))
        items = list(map(mupdf.FzTextSpan(span).items, range(span.len)))
        glyphs: list[list[Any]] = []
        for item in items:
            char = chr(code) if 0 <= (code := item.ucs) < 0x110000 else ""
            if item.gid < 0 and glyphs:  # one more character of the last glyph
                glyphs[-1][0] += char
            else:
                glyphs.append([char, item])
        for given, item in glyphs:
            x, y = item.x, item.y
            text = unicode_map.text(item.cid, given) if unicode_map else given
            if (
                unicode_map
                and not text.isalnum()
                and is_unknown(text)
                and _is_blank(span.font, item, text, unicode_map.font)
            ):
                text = " "
            if text:
                yield text, given, a * x + c * y + e, b * x + d * y + f, item.adv


class _CorrectionDevice(_TextDevice):
    def __init__(self, maps: _Maps) -> None:
        super().__init__(maps)
        self.corrections: Corrections = defaultdict(dict)

    def take(self, span: Any, matrix: Any, colour: int, invisible: bool) -> None:
        if int(span.font.this) not in self.maps or any(self.replacements):
            return
        corrections = self.corrections[as_in_spans(span.font.name)]
        for text, given, x, y, _ in self.items(span, matrix):
            # The text page spells a ligature out, and only its first letter is looked up.
            if (
                given
                and text != given
                and (len(spelt := unicodedata.normalize("NFKC", given)) == 1 or given < "\ufb00")
            ):
                for dx in (-ROUNDING, ROUNDING):
                    corrections.update({place_of(spelt[0], x + dx, y + dy): text for dy in (-ROUNDING, ROUNDING)})


class _GlyphDevice(_TextDevice):
    def __init__(self, maps: _Maps, fonts: PageFonts, page: Box) -> None:
        super().__init__(maps)
        self.glyphs: list[Glyph] = []
        self._fonts, self._page = fonts, page
        self._starts: list[int] = []  # of the open marked spans, among the glyphs
        self._last: tuple[object, int, int] = (None, 0, 0)  # the last text, its colour, and its first glyph

    def begin_metatext(self, _: Any, kind: int, text: str | None) -> None:
        super().begin_metatext(_, kind, text)
        self._starts.append(len(self.glyphs))

    def end_metatext(self, _: Any) -> None:
        if self._starts and (first := self._starts.pop()) < len(self.glyphs) and self.replacements[-1] is not None:
            self.glyphs[first:] = with_actual_text(self.glyphs[first:], self.replacements[-1])
        super().end_metatext(_)

    def rgb(self, space: Any, colour: Any) -> int:
        return rgb_of(space, colour)

    def show(self, text: Any, matrix: Any, colour: int, invisible: bool, outline: bool = False) -> None:
        """Text that is filled and then outlined comes twice. An outline in its own colour makes it bold."""
        head = text.head
        start = mupdf.FzTextSpan(head).items(0) if head and head.len else None
        identity = start and (int(text.this), start.x, start.y, start.cid, head.len, matrix.e, matrix.f)
        last, last_colour, first = self._last
        if identity != last or (not invisible and any(glyph.invisible for glyph in self.glyphs[first : first + 1])):
            self._last = identity, colour, len(self.glyphs)
            super().show(text, matrix, colour, invisible)
        elif outline and colour == last_colour and not invisible:
            self.glyphs[first:] = [
                glyph._replace(style=glyph.style._replace(bold=True)) for glyph in self.glyphs[first:]
            ]

    def take(self, span: Any, matrix: Any, colour: int, invisible: bool) -> None:
        whole, font = mupdf.ll_fz_concat(span.trm, matrix), span.font
        a, b, c, d = whole.a, whole.b, whole.c, whole.d
        size, length = math.sqrt(abs(a * d - b * c)), math.hypot(a, b)
        if not 0 < size < math.inf:
            return
        name, turns = as_in_spans(font.name), turns_of(a / length, b / length)
        flags = font.flags
        style = self._fonts[name, colour, 2 * flags.is_italic + 8 * flags.is_mono + 16 * flags.is_bold]
        illegible, vertical = name in self._fonts.illegible, span.wmode and turns == 0
        clip = mupdf.ll_fz_device_current_scissor(self.m_internal)
        left, top, right, foot = (
            max(clip.x0, self._page.x0),
            max(clip.y0, self._page.y0),
            min(clip.x1, self._page.x1),
            min(clip.y1, self._page.y1),
        )
        for text, _, x, y, advance in self.items(span, matrix):
            if vertical:
                box = Box(x, y - VERTICAL_ORIGIN * size, x + size, y + (abs(advance) - VERTICAL_ORIGIN) * size)
            elif turns == 0:
                box = Box(x, y - ASCENT * size, x + a * max(advance, 0), y + DESCENT * size)
            else:
                heights = (-DESCENT, ASCENT) if turns == SLANTED else (0,)
                xs, ys = zip(
                    *((x + a * s + c * t, y + b * s + d * t) for s in (0, advance) for t in heights), strict=True
                )
                box = box_on_baseline((min(xs), min(ys), max(xs), max(ys)), x, y, size, turns)
            if box.x1 >= left and box.x0 <= right and box.y1 > top and box.y0 < foot:
                shown = "\ufffd" if illegible and text != " " else text
                self.glyphs.append(Glyph(shown, box, size, style, 1 if vertical else turns, invisible, 0))
