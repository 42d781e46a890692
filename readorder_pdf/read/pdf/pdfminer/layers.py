"""Which layers (optional content) a viewer shows, which pdfminer.six does not work out."""

from typing import Any

from ..entries import DEEPEST
from .entries import PdfMinerEntries, resolved, value_of


class Layers:
    def __init__(self, catalog: PdfMinerEntries) -> None:
        settings = catalog.within("OCProperties", "D")
        own = settings.own if isinstance(settings, PdfMinerEntries) else {}
        self._on, self._off = ({id(layer) for layer in _listed(own.get(key))} for key in ("ON", "OFF"))
        self._on_by_default = value_of(own.get("BaseState")) != "OFF"

    def shows(self, layer: Any, depth: int = 0) -> bool:
        """For a layer, a rule over several layers, or None."""
        layer = resolved(layer)
        if depth > DEEPEST // 4:
            return True
        if isinstance(layer, list) and layer:
            states = [self.shows(part, depth + 1) for part in layer[1:]]
            return {"Or": any(states), "Not": not any(states)}.get(str(value_of(layer[0])), all(states))
        if not isinstance(layer, dict):
            return True
        entries = PdfMinerEntries(layer)
        if "VE" in layer:
            return self.shows(layer["VE"], depth + 1)
        if entries.get("Type") == "OCMD":
            states = [self.shows(part, depth + 1) for part in _listed(layer.get("OCGs"))]
            rules = {"AllOn": all(states), "AnyOff": not all(states), "AllOff": not any(states)}
            return not states or rules.get(entries.text("P"), any(states))
        if (view := entries.within("Usage", "View")) and view.get("ViewState") == "OFF":
            return False
        return id(layer) not in self._off and (self._on_by_default or id(layer) in self._on)


def _listed(value: Any) -> list[dict[str, Any]]:
    value = resolved(value)
    return [layer for layer in map(resolved, value if isinstance(value, list) else [value]) if isinstance(layer, dict)]
