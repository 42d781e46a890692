"""Makes MuPDF follow our judgement of layers. Its own knows neither expressions nor /AS, and errs on policies."""

from collections.abc import Hashable
from typing import Any

from pymupdf import mupdf

from ...entries import Entries, listed
from ...resources import members_of, resources_within
from ...visibility.layers import Layers
from ..entries import MuPdfEntries, same_pages


class SettledLayers(Layers):
    """Where MuPDF differs, the layer or rule is rewritten in memory to one that it cannot mistake."""

    def __init__(self, document: Any, catalog: Entries) -> None:
        super().__init__(catalog)
        self._document = document
        self._seen: set[Hashable] = set()
        self.any_hidden = False  # on the pages that have been settled

    def settle(self, page: Entries) -> None:
        if not self.exist:
            return
        roots = [page.inherited("Resources")]
        for annotation in listed(page.get("Annots")):
            if isinstance(annotation, Entries):
                self._settle(annotation.get("OC"))
                roots.append(annotation.within("AP", "N", "Resources"))
        for root in roots:
            for resources in resources_within(root if isinstance(root, Entries) else None, self._seen):
                for properties in members_of(resources, "Properties"):
                    self._settle(properties)
                for drawn in members_of(resources, "XObject"):
                    self._settle(drawn.get("OC"))

    def _settle(self, rule: Any) -> None:
        if not isinstance(rule, MuPdfEntries) or rule.get("Type") not in ("OCG", "OCMD"):
            return
        shown = self.shows(rule)
        self.any_hidden |= not shown
        if shown == bool(mupdf.ll_pdf_is_ocg_hidden(self._document.m_internal, None, "View", rule.pointer)):
            with same_pages(self._document.m_internal):
                rule.put("Type", mupdf.pdf_new_name("Shown" if shown else "OCG"))
                if not shown:
                    usage = mupdf.pdf_new_dict(self._document, 1)
                    mupdf.pdf_dict_putp(usage, "View/ViewState", mupdf.pdf_new_name("OFF"))
                    rule.put("Usage", usage)
