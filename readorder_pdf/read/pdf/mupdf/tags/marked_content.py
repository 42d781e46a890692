"""The marked content of a page, found in a second run of it.

MuPDF tells a device neither the number of marked content nor that it is an artifact, but it does pass on a title.
So the second run is of a copy of the content in which each mark has its place in our list as its title.
"""

import re
from collections.abc import Hashable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from pymupdf import mupdf

from .....core.geometry import Box
from .....core.limits import Limits
from .....core.tags import ARTIFACT, PageTags, Tag
from ...entries import Entries, listed
from ...tags.elements import Content
from ...tags.page import Marked, Source, find_elements, page_tags, source_of, stream_owner
from ...tags.tree import StructureTree
from ...workload import DEEPEST_FORM, drawn_objects, joined_content, most_bytes, name_of
from ..entries import MuPdfEntries, same_pages
from .marked_boxes import TITLE, MarkedBoxes

_NAME = rb"[^\s/<>\[\]()]{1,127}+"
_MARK = re.compile(
    rb"/(?:MCID\s++(?P<number>[0-9]{1,9})"
    rb"|Artifact\s*+(?:(?P<bare>BMC)|<<(?P<entries>[^>]{0,400}+))"
    rb"|(?P<tag>" + _NAME + rb")\s*+/(?P<named>" + _NAME + rb")\s++BDC)"
)
_NUMBER = re.compile(rb"/MCID\s+([0-9]{1,9})")
_KINDS = re.compile(rb"/Subtype\s*/(\w+)"), re.compile(rb"/Type\s*/(\w+)")


def read_tags(document: Any, root: Entries, tree: StructureTree, number: int, limits: Limits) -> PageTags:
    page = mupdf.fz_load_page(document, number - 1)
    own = mupdf.pdf_page_from_fz_page(page).m_internal
    entries = MuPdfEntries(own.obj)
    content = joined_content([part for part in listed(entries.get("Contents")) if isinstance(part, Entries)], limits)
    with ExitStack() as undo:
        copy = _TitledCopy(own.doc, limits, undo)
        titled, resources = copy.of(content, entries.inherited("Resources"), stream_owner(entries), 0)
        if not copy.marked:
            return PageTags()
        elements = find_elements(tree, root, copy.marked)
        figures = {content for content, (element, _) in elements.items() if element.figure}
        device = MarkedBoxes(copy.marked, {one for one in copy.marked if one.source.content in figures})
        undo.enter_context(_replaced(own.obj, "Contents", copy.stream(titled, None)))
        if resources:
            undo.enter_context(_replaced(own.obj, "Resources", resources))
        mupdf.fz_run_page_contents(page, device, mupdf.FzMatrix(), mupdf.FzCookie())
        mupdf.fz_close_device(device)
    bounds = mupdf.fz_bound_page(page)
    return page_tags(copy.marked, elements, Box(0, 0, bounds.x1 - bounds.x0, bounds.y1 - bounds.y0))


class _TitledCopy:
    """Its objects are added to the document in memory, until `undo` is closed."""

    def __init__(self, document: Any, limits: Limits, undo: ExitStack) -> None:
        self.marked: list[Marked] = []
        self._document, self._limits, self._undo = document, limits, undo
        self._forms: dict[Hashable, Any] = {}
        undo.enter_context(same_pages(document))

    def of(self, content: bytes, resources: Any, owner: Content, depth: int) -> tuple[bytes, Any]:
        """The titled content, and resources for it if it draws forms that have marks."""
        if not isinstance(resources, MuPdfEntries):
            resources = None
        titled = _MARK.sub(lambda mark: self._titled(mark, resources, owner), content)
        objects = resources.within("XObject") if resources and depth < DEEPEST_FORM else None
        if not resources or not isinstance(objects, MuPdfEntries):
            return titled, None
        forms = {name: self._form(objects.within(name), resources, owner, depth) for name in drawn_objects(content)}
        if not any(forms.values()):
            return titled, None
        new_objects, new_resources = _copied(objects), _copied(resources)
        for name, form in forms.items():
            if form:
                MuPdfEntries(new_objects.m_internal).put(name, form)
        mupdf.pdf_dict_puts(new_resources, "XObject", new_objects)
        return titled, new_resources

    def stream(self, content: bytes, entries: Any) -> Any:
        buffer = mupdf.fz_new_buffer_from_copied_data(content)
        stream = mupdf.PdfObj(mupdf.ll_pdf_add_stream(self._document, buffer.m_internal, entries, 0))
        self._undo.callback(mupdf.ll_pdf_delete_object, self._document, mupdf.pdf_to_num(stream))
        return stream

    def _form(self, form: Entries | None, outer: Entries, owner: Content, depth: int) -> Any:
        if not isinstance(form, MuPdfEntries) or form.get("Subtype") != "Form":
            return None
        if (key := form.identity()) not in self._forms:
            self._forms[key] = None
            content = form.data(most_bytes(self._limits))
            titled, resources = self.of(content, form.get("Resources") or outer, stream_owner(form, owner), depth + 1)
            if resources or titled != content:
                entries = _copied(form)
                if resources:
                    mupdf.pdf_dict_puts(entries, "Resources", resources)
                self._forms[key] = self.stream(titled, entries.m_internal)
        return self._forms[key]

    def _titled(self, mark: re.Match[bytes], resources: Entries | None, owner: Content) -> bytes:
        source: Source | None
        if mark["number"]:
            source, form = Source(Content(owner.owner, owner.key, int(mark["number"])), None), b"%s"
        elif mark["bare"]:
            source, form = source_of(ARTIFACT, None, owner), b"/Artifact<<%s>>BDC"
        elif mark["named"]:
            properties = resources.within("Properties", name_of(mark["named"])) if resources else None
            source, form = source_of(name_of(mark["tag"]), properties, owner), b"/Span<<%s>>BDC"
        else:
            source, form = _artifact(mark["entries"], owner), b"/Artifact<<%s" + _NUMBER.sub(b"", mark["entries"])
        if source is None:
            return mark[0]
        self.marked.append(Marked(source))
        return form.replace(b"%s", b"/T(%s%d)" % (TITLE.encode(), len(self.marked) - 1), 1)


def _artifact(entries: bytes, owner: Content) -> Source:
    kind, number = _KINDS[0].search(entries) or _KINDS[1].search(entries), _NUMBER.search(entries)
    content = owner._replace(number=int(number[1])) if number else None
    return Source(content, Tag((), ARTIFACT, artifact=kind[1].decode() if kind else ""))


def _copied(entries: MuPdfEntries) -> Any:
    return mupdf.PdfObj(mupdf.ll_pdf_copy_dict(entries.pointer))


@contextmanager
def _replaced(holder: Any, key: str, value: Any) -> Iterator[None]:
    before = mupdf.PdfObj(mupdf.ll_pdf_keep_obj(mupdf.ll_pdf_dict_gets(holder, key)))
    mupdf.ll_pdf_dict_puts(holder, key, value.m_internal)
    try:
        yield
    finally:
        if before.m_internal:
            mupdf.ll_pdf_dict_puts(holder, key, before.m_internal)
        else:
            mupdf.ll_pdf_dict_dels(holder, key)
