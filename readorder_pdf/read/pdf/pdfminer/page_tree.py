"""The pages of a pdfminer.six document, and the outline and links that lead to them."""

from typing import Any

from pdfminer.pdftypes import PDFObjRef

from ....core.source import OutlineEntry
from ..entries import Entries
from .document import Document
from .entries import PdfMinerEntries, resolved, value_of

_INHERITED = ("Resources", "MediaBox", "CropBox", "Rotate")


class PageTree:
    """A page that is missing from the file keeps its place, as None."""

    def __init__(self, document: Document) -> None:
        self._catalog = document.catalog
        self.pages: list[PdfMinerEntries | None] = []
        self._numbers: dict[int, int] = {}
        self._destinations: dict[str, Any] | None = None
        waiting: list[tuple[Any, dict[str, Any]]] = [(self._catalog.get("Pages"), {})]
        seen: set[int] = set()
        while waiting:
            reference, above = waiting.pop()
            node = resolved(reference)
            if not isinstance(node, dict):
                self.pages.append(None)
            elif isinstance(kids := resolved(node.get("Kids")), list):
                if id(kids) not in seen:
                    seen.add(id(kids))
                    passed_on = above | {key: node[key] for key in _INHERITED if key in node}
                    waiting += [(kid, passed_on) for kid in reversed(kids)]
            else:
                self.pages.append(PdfMinerEntries(above | node, node))
                self._numbers[getattr(reference, "objid", 0)] = len(self.pages)
        if self.pages and not any(self.pages):
            found = document.objects_of_type("Page")
            self.pages = [PdfMinerEntries(page) for page in found.values()]
            self._numbers = {objid: number for number, objid in enumerate(found, 1)}

    def outline(self) -> list[OutlineEntry]:
        root = resolved(self._catalog.get("Outlines"))
        waiting = [(root.get("First"), 1)] if isinstance(root, dict) else []
        entries, seen = [], set()
        while waiting:
            reference, level = waiting.pop()
            if isinstance(item := resolved(reference), dict) and id(item) not in seen:
                seen.add(id(item))
                if page := self._page_of(own := PdfMinerEntries(item)):
                    entries.append(OutlineEntry(level, own.text("Title"), page))
                waiting += [(item.get("Next"), level), (item.get("First"), level + 1)]
        return entries

    def _page_of(self, item: PdfMinerEntries) -> int | None:
        action = item.within("A")
        if not item.has("Dest") and action and action.get("S") == "GoTo":
            return self.page_at(action, "D")
        return self.page_at(item, "Dest")

    def page_at(self, holder: Entries, key: str) -> int | None:
        """The page of the destination that is under a key."""
        assert isinstance(holder, PdfMinerEntries)
        place = holder.raw(key)
        if not isinstance(place, list | dict) and isinstance(name := value_of(place), str):
            place = resolved(self._named().get(name)) or self._old_destination(name)
        if isinstance(place, dict):
            place = resolved(place.get("D"))
        if not isinstance(place, list) or not place:
            return None
        if isinstance(place[0], int):
            return place[0] + 1 if 0 <= place[0] < len(self.pages) else None
        return self._numbers.get(place[0].objid) if isinstance(place[0], PDFObjRef) else None

    def _old_destination(self, name: str) -> Any:
        return PdfMinerEntries(old).raw(name) if isinstance(old := resolved(self._catalog.get("Dests")), dict) else None

    def _named(self) -> dict[str, Any]:
        if self._destinations is None:
            names, self._destinations = resolved(self._catalog.get("Names")), {}
            waiting, seen = [names.get("Dests")] if isinstance(names, dict) else [], set()
            while waiting:
                if isinstance(node := resolved(waiting.pop()), dict) and id(node) not in seen:
                    seen.add(id(node))
                    if isinstance(pairs := resolved(node.get("Names")), list):
                        places = zip(map(value_of, pairs[::2]), pairs[1::2], strict=False)
                        self._destinations |= {name: place for name, place in places if isinstance(name, str)}
                    waiting += kids if isinstance(kids := resolved(node.get("Kids")), list) else []
        return self._destinations
