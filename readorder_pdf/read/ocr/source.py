"""Reads the pictures of those of the chosen pages that are scans, or have text that cannot be decoded."""

from ...core.conversion import Painter
from ...core.document import Mark, Metadata
from ...core.limits import enforce
from ...core.options import Options, page_numbers
from ...core.source import OutlineEntry, Source, SourcePage
from ..marks import FAILED, OCR, SCAN, UNMAPPED
from ..pdf.glyphs.characters import as_drawn
from .engines import open_engine
from .engines.interface import EngineFailure, Row
from .page import with_words
from .scan import Scan, is_sure
from .second_look import with_second_look
from .text_layer import layer_rows, layer_turns, text_layer

UNSURE = ", which was unsure of most of it: it may be handwriting, or in another language than --ocr-language"


class OcrSource:
    def __init__(self, source: Source, paint: Painter, options: Options) -> None:
        self._source, self._paint, self._limits = source, paint, options.limits
        self.name, self.page_count = source.name, source.page_count
        self._engine = open_engine(options, source.name)
        # The pages beside them are read only to tell running heads, which is not worth seconds a page.
        self._chosen = set(page_numbers(options.pages, source.page_count, source.name))

    def page(self, number: int) -> SourcePage:
        page = self._source.page(number)
        if number not in self._chosen:
            return page
        if any(mark.kind in (SCAN, UNMAPPED) for mark in page.marks):
            page.marks = [mark for mark in page.marks if mark.kind not in (SCAN, UNMAPPED)]
            try:
                return self._recognised(page)
            except EngineFailure:
                page.marks.append(Mark(FAILED, f"{self._engine.name} failed on the page: --verbose shows why"))
        elif layer := text_layer(page):
            view = Scan(page, self._paint).view(layer_turns(layer))
            rows, others = layer_rows(page, layer, view.placement)
            return with_words(page, others, rows, view)
        return page

    def metadata(self) -> Metadata:
        return self._source.metadata()

    def outline(self) -> list[OutlineEntry]:
        return self._source.outline()

    def warnings(self) -> list[str]:
        return self._source.warnings()

    def close(self) -> None:
        self._source.close()

    def _recognised(self, page: SourcePage) -> SourcePage:
        view, rows = Scan(page, self._paint).read(self._engine)
        if not rows or is_sure(rows):  # where most is unsure, a second look would do no better
            rows = with_second_look(rows, view.picture, self._engine)
        if not rows:
            page.marks.append(Mark(SCAN, "OCR found no text on the page"))
            return page
        enforce(self._limits, "boxes", sum(len(row.words) for row in rows), f"{self.name}, page {page.number}")
        page.marks.append(Mark(OCR, "the text was read by OCR" + ("" if is_sure(rows) else UNSURE)))
        trusted = [run for run in page.runs if "\ufffd" not in run.text and not run.invisible]
        return with_words(page, trusted, [_as_drawn(row) for row in rows], view)


def _as_drawn(row: Row) -> Row:
    return row._replace(words=[word._replace(text=as_drawn(word.text)) for word in row.words])
