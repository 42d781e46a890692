"""Reads one page with pdfminer.six."""

from functools import partial
from typing import Any

from pdfminer.pdftypes import PDFStream
from pdfminer.utils import Matrix, apply_matrix_pt, mult_matrix

from ....core.errors import ReadOrderError
from ....core.geometry import Box, bounds
from ....core.limits import Limits
from ....core.source import Link, SourcePage
from ....core.tags import PageTags
from ...library_logs import pass_on
from ..annotations import Annotations
from ..entries import numbers
from ..glyphs.runs import GlyphRuns
from ..links import LinkReader
from ..page_assembly import LETTER, Findings
from ..tags.page import find_elements, page_tags, stream_owner
from ..tags.tree import StructureTree
from ..visibility.layers import Layers
from ..workload import check_workload, joined_content
from .device import Recorder
from .document import Document
from .entries import PdfMinerEntries, resolved
from .fonts import Fonts
from .interpreter import Interpreter, form_matrix
from .page_tree import PageTree


class PageReader:
    def __init__(self, document: Document, tree: PageTree, limits: Limits) -> None:
        self._document, self._tree, self._limits = document, tree, limits
        self._catalog = PdfMinerEntries(document.catalog)
        self._fonts, self._layers = Fonts(), Layers(self._catalog)
        self._structure = StructureTree()

    def read(self, number: int, where: str) -> SourcePage:
        page, losses = self._tree.pages[number - 1], self._document.losses
        if page is None:
            raise LookupError(f"page {number} is not in the file")
        streams, whole = self._content(page, where)
        damaged = not whole or self._document.losses > losses
        matrix, width, height = _to_visible_page(page)
        recorder = Recorder(self._fonts, Box(0, 0, width, height), self._layers)
        annotations, links = Annotations(self._catalog), []
        try:
            interpreter = Interpreter(self._fonts, recorder)
            interpreter.owner = stream_owner(page)
            interpreter.run(page.raw("Resources"), streams, matrix)
            links = self._annotate(page, number, matrix, recorder, annotations)
        except (ReadOrderError, MemoryError):
            raise
        except Exception as error:  # what was drawn before the fault is kept, as in a viewer
            pass_on("pdfminer.six", [f"page {number}: {error!r}"])
            damaged = True
        text, damaged = GlyphRuns(recorder.glyphs), damaged or recorder.lost
        resources, areas = page.within("Resources"), (recorder.effects.copy, recorder.painted_text.copy)
        found = Findings(text, recorder.drawing, *areas, annotations, links, damaged, resources, recorder.undrawn)
        read = found.page(number, width, height)
        read.tags = partial(self._tags, recorder, Box(0, 0, width, height))
        return read

    def _tags(self, recorder: Recorder, page: Box) -> PageTags:
        if (root := self._catalog.within("StructTreeRoot")) is None:
            return PageTags()
        marked = recorder.ranges.marked(recorder.glyphs, [Box(*paint[:4]) for paint in recorder.drawing.paints])
        return page_tags(marked, find_elements(self._structure, root, marked), page)

    def _content(self, page: PdfMinerEntries, where: str) -> tuple[list[PDFStream], bool]:
        """The page's streams, and whether all are in the file."""
        stated = page.raw("Contents")
        listed = stated if isinstance(stated, list) else [stated] * (page.own.get("Contents") is not None)
        streams = [PdfMinerEntries(stream) for stream in map(resolved, listed) if isinstance(stream, PDFStream)]
        content = joined_content(streams, self._limits)
        check_workload(content, page.within("Resources"), self._limits, where)
        # Joined, since the library's parser runs the last word of a stream into the first of the next.
        (joined := PDFStream({}, content + b"\n")).set_objid(0, 0)
        return [joined], len(streams) == len(listed)

    def _annotate(
        self, page: PdfMinerEntries, number: int, matrix: Matrix, recorder: Recorder, taken: Annotations
    ) -> list[Link]:
        links, tree = [], self._tree
        reader = LinkReader(self._catalog, number, len(tree.pages), partial(_moved, matrix=matrix), tree.page_at)
        for entries in listed if isinstance(listed := page.get("Annots"), list) else []:
            if not isinstance(entries, PdfMinerEntries) or not self._layers.shows(entries.get("OC")):
                continue
            if (place := numbers(entries.get("Rect"), 4)) is None:
                continue
            if entries.get("Subtype") == "Link":
                links += reader.links_of(entries)
            elif taken.take(entries, partial(_moved, place, matrix)) and (form := _appearance(entries)):
                fitting = _fitting(form, bounds([(place[0], place[1]), (place[2], place[3])]))
                fonts = self._catalog.within("AcroForm", "DR")
                resources = fonts.own if isinstance(fonts, PdfMinerEntries) else None
                Interpreter(self._fonts, recorder).draw_form(form, mult_matrix(fitting, matrix), resources)
        return links


def _appearance(annotation: PdfMinerEntries) -> PdfMinerEntries | None:
    form: Any = annotation.within("AP", "N")
    if form and not isinstance(form.own, PDFStream):
        form = form.within(annotation.text("AS"))
    return form if form and isinstance(form.own, PDFStream) else None


def _fitting(form: PdfMinerEntries, place: Box) -> Matrix:
    """Stretches an appearance to its annotation's rectangle."""
    box = _moved(numbers(form.get("BBox"), 4) or (0, 0, place.width, place.height), form_matrix(form))
    across, up = place.width / (box.width or 1), place.height / (box.height or 1)
    return across, 0, 0, up, place.x0 - across * box.x0, place.y0 - up * box.y0


def _moved(edges: tuple[float, ...], matrix: Matrix) -> Box:
    return bounds([apply_matrix_pt(matrix, (x, y)) for x in edges[::2] for y in edges[1::2]])


def _to_visible_page(page: PdfMinerEntries) -> tuple[Matrix, float, float]:
    """The matrix from the page's own space to the cropped and rotated page with y downwards, and its size."""
    left, bottom, right, top = _page_box(page, "MediaBox") or Box(0, 0, *LETTER)
    crop = _page_box(page, "CropBox")
    if crop and min(right, crop.x1) - max(left, crop.x0) >= 1 <= min(top, crop.y1) - max(bottom, crop.y0):
        left, bottom, right, top = max(left, crop.x0), max(bottom, crop.y0), min(right, crop.x1), min(top, crop.y1)
    unit = stated if isinstance(stated := page.get("UserUnit"), int | float) and stated > 0 else 1
    turns = round(angle / 90) % 4 if isinstance(angle := page.get("Rotate"), int | float) else 0
    matrices: list[Matrix] = [
        (1, 0, 0, -1, -left, top),
        (0, 1, 1, 0, -bottom, -left),
        (-1, 0, 0, 1, right, -bottom),
        (0, -1, -1, 0, top, right),
    ]
    width, height = unit * (right - left), unit * (top - bottom)
    matrix = mult_matrix(matrices[turns], (unit, 0, 0, unit, 0, 0))
    return (matrix, height, width) if turns % 2 else (matrix, width, height)


def _page_box(page: PdfMinerEntries, key: str) -> Box | None:
    edges = numbers(page.get(key), 4)
    box = _moved(edges, (1, 0, 0, 1, 0, 0)) if edges else None
    return box if box and box.width >= 1 <= box.height else None
