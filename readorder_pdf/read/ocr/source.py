"""Reads with Tesseract those of the chosen pages that have no text, or text that cannot be decoded."""

import math

from ...core.conversion import Painter
from ...core.document import Mark, Metadata
from ...core.options import Options, page_numbers
from ...core.source import OutlineEntry, Source, SourcePage
from ..marks import FAILED, OCR, SCAN, UNMAPPED
from .page import with_reading
from .tesseract import Reading, Tesseract, TesseractFailure

DPI = 300  # what Tesseract's manual recommends
MOST_PIXELS = 36_000_000  # A2 at that resolution; a scan that claims to be larger has taken its pixels for points
LONGEST_SIDE = 32_000  # pixels; Tesseract refuses more
SURE = 70.0  # Tesseract's confidence in a word, of 100; on text that lies the wrong way it is about 35


class OcrSource:
    def __init__(self, source: Source, paint: Painter, options: Options) -> None:
        self._source, self._paint = source, paint
        self.name, self.page_count = source.name, source.page_count
        self._tesseract = Tesseract(options.ocr_language, source.name)
        # The pages beside them are read only to tell running heads, which is not worth seconds a page.
        self._chosen = set(page_numbers(options.pages, source.page_count, source.name))

    def page(self, number: int) -> SourcePage:
        page = self._source.page(number)
        if number not in self._chosen or not any(mark.kind in (SCAN, UNMAPPED) for mark in page.marks):
            return page
        others = [mark for mark in page.marks if mark.kind not in (SCAN, UNMAPPED)]
        area, side = page.width * page.height, max(page.width, page.height)
        scale = min(DPI / 72, math.sqrt(MOST_PIXELS / area), LONGEST_SIDE / side)
        try:
            turns, reading = self._read(self._paint(number, None, scale, "pgm"))
        except TesseractFailure:
            page.marks = [*others, Mark(FAILED, "Tesseract failed on the page: --verbose shows why")]
            return page
        if not reading.rows:
            page.marks = [*others, Mark(SCAN, "OCR found no text on the page")]
            return page
        page = with_reading(page, [run for run in page.runs if "\ufffd" not in run.text], reading, turns, scale)
        doubt = "" if _is_sure(reading) else ", which was unsure of most of it: check --ocr-language"
        page.marks = [*others, Mark(OCR, f"the text was read by OCR{doubt}")]
        return page

    def metadata(self) -> Metadata:
        return self._source.metadata()

    def outline(self) -> list[OutlineEntry]:
        return self._source.outline()

    def warnings(self) -> list[str]:
        return self._source.warnings()

    def close(self) -> None:
        self._source.close()

    def _read(self, picture: bytes) -> tuple[int, Reading]:
        """Tesseract's guess at which way is up is tried first, and others only where that reads badly."""
        guess = self._tesseract.turns(picture, DPI)
        readings = {}
        for turns in (0, 1, 3, 2) if guess is None else dict.fromkeys((guess, 0, (guess + 2) % 4)):
            readings[turns] = reading = self._tesseract.read(_upright(picture, turns), DPI)
            if _is_sure(reading) and not all(row.turned for row in reading.rows):
                return turns, reading
        return max(readings.items(), key=lambda item: _sure_letters(item[1], upright=True))


def _sure_letters(reading: Reading, upright: bool = False) -> int:
    rows = [row for row in reading.rows if not (upright and row.turned)]
    return sum(len(word.text) for row in rows for word in row.words if word.confidence >= SURE)


def _is_sure(reading: Reading) -> bool:
    return 2 * _sure_letters(reading) > sum(len(word.text) for row in reading.rows for word in row.words)


def _upright(picture: bytes, turns: int) -> bytes:
    """Turn a PGM picture back by so many quarter turns."""
    if not turns:
        return picture
    width, height = map(int, picture[:40].split()[1:3])
    pixels = picture[-width * height :]
    if turns % 2:
        pixels = b"".join(pixels[column::width] for column in reversed(range(width)))
        width, height = height, width
    return b"P5\n%d %d\n255\n" % (width, height) + (pixels[::-1] if turns > 1 else pixels)
