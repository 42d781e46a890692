"""What every front end's pages go through: a bad page is marked, limits hold, and characters are mended."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import cache, partial
from typing import Protocol, TypeVar

from ...core.document import Metadata
from ...core.errors import LimitError, ReadOrderError
from ...core.geometry import Box, Boxed
from ...core.limits import Limits, enforce
from ...core.source import OutlineEntry, Source, SourcePage
from ...core.tags import PageTags
from .. import marks
from ..library_logs import pass_on
from .glyphs.characters import mend_characters
from .page_assembly import LETTER

FARTHEST = 1e7  # points; a thousand times the largest page. Only damage puts anything further off

T = TypeVar("T")


class FrontEnd(Source, Protocol):
    """A library's view of a PDF. Any call may raise anything, and must be made within `hushed`."""

    other_backend: str | None  # the one that may do better

    def hushed(self) -> AbstractContextManager[object]: ...


class CheckedSource:
    def __init__(self, front_end: FrontEnd, limits: Limits) -> None:
        self._front_end, self._limits = front_end, limits
        self.name, self.page_count = front_end.name, front_end.page_count

    def page(self, number: int) -> SourcePage:
        page = self._attempt(lambda: self._front_end.page(number), None)
        if page is None:
            failure = marks.failed_mark(self._front_end.other_backend)
            return SourcePage(number, *LETTER, [], lambda run: [run], marks=[failure])
        _keep_within_reach(page)
        if page.tags is not PageTags:
            page.tags = cache(partial(self._attempt, page.tags, PageTags()))
        text = "\n".join([run.text for run in page.runs])
        words = len(page.runs) + text.count(" ") - text.count(" \n")
        enforce(self._limits, "boxes", words, f"{self.name}, page {number}")
        if unmapped := mend_characters(page, text):
            page.marks.append(marks.unmapped_mark(unmapped, self._front_end.other_backend))
        if marks.is_scan(page):
            page.marks.append(marks.scan_mark())
        return page

    def metadata(self) -> Metadata:
        return self._attempt(self._front_end.metadata, Metadata())

    def outline(self) -> list[OutlineEntry]:
        return self._attempt(self._front_end.outline, [])

    def warnings(self) -> list[str]:
        return self._attempt(self._front_end.warnings, [])

    def close(self) -> None:
        self._attempt(self._front_end.close, None)

    def _attempt(self, read: Callable[[], T], otherwise: T) -> T:
        try:
            with self._front_end.hushed():
                return read()
        except ReadOrderError:
            raise
        except MemoryError as error:
            raise LimitError(f"{self.name}: there is not enough memory to read the PDF") from error
        except Exception as error:  # on a damaged file the libraries raise nearly any kind
            pass_on(self.name, [f"{type(error).__name__}: {error}"])
            return otherwise


def _keep_within_reach(page: SourcePage) -> None:
    """Later stages count on finite numbers, and go through a box strip by strip."""
    if not sum([abs(run.x1 - run.x0) + abs(run.y1 - run.y0) + run.size for run in page.runs]) < FARTHEST:
        kept = [run for run in page.runs if _is_near(run)]
        if len(kept) < len(page.runs) and marks.damaged_mark() not in page.marks:
            page.marks.append(marks.damaged_mark())
        page.runs = kept
    page.links = [link._replace(box=_on_the_page(link.box, page)) for link in page.links]
    page.comments = [replace(comment, box=_on_the_page(comment.box, page)) for comment in page.comments]


def _is_near(box: Boxed) -> bool:
    return abs(box.x0) + abs(box.y0) + abs(box.x1) + abs(box.y1) < FARTHEST


def _on_the_page(box: Box, page: SourcePage) -> Box:
    return Box(*(max(0.0, min(side, edge)) for edge, side in zip(box, (page.width, page.height) * 2, strict=True)))
