"""Which layers (optional content) a viewer shows when it opens a file: ISO 32000-2, 8.11."""

from collections.abc import Hashable, Iterator
from itertools import count
from typing import Any

from ..entries import DEEPEST, Entries, listed

MOST_TERMS = 1000  # of one expression that are worked out
ZOOM = 1.0  # at which a layer that depends on it is judged


class Layers:
    def __init__(self, catalog: Entries) -> None:
        settings = catalog.within("OCProperties", "D")
        self.exist = catalog.within("OCProperties") is not None
        self._on_by_default = not settings or settings.get("BaseState") != "OFF"
        self._intents = _intents(settings)
        self._states: dict[Hashable, bool] = {}  # as the file's settings give them
        self._shown: dict[Hashable, bool] = {}
        if settings:
            for key, state in (("ON", True), ("OFF", False)):
                self._states |= {layer.identity(): state for layer in _dictionaries(settings.get(key))}
            self._states |= _automatic_states(settings)

    def shows(self, rule: Any) -> bool:
        """For the value of an /OC entry: a layer, or a rule over several. Anything else hides nothing."""
        if not self.exist or not isinstance(rule, Entries):
            return True
        if (key := rule.identity()) not in self._shown:
            self._shown[key] = True  # which ends a circle
            self._shown[key] = self._is_met(rule) if rule.get("Type") == "OCMD" else self._is_on(rule)
        return self._shown[key]

    def _is_on(self, layer: Entries) -> bool:
        if "All" not in self._intents and not self._intents & _intents(layer):
            return True  # it is a layer for another purpose, such as design
        # By the standard only /AS applies a layer's usage, but viewers hide one that is not for viewing in any case.
        if (view := layer.within("Usage", "View")) and view.get("ViewState") == "OFF":
            return False
        return self._states.get(layer.identity(), self._on_by_default)

    def _is_met(self, rule: Entries) -> bool:
        if rule.length("VE") and (value := self._value(rule, (), count())) is not None:
            return value
        states = [self.shows(layer) for layer in _dictionaries(rule.get("OCGs")) if layer.get("Type") != "OCMD"]
        policies = {"AllOn": all(states), "AnyOff": not all(states), "AllOff": not any(states)}
        return not states or policies.get(rule.text("P"), any(states))

    def _value(self, rule: Entries, path: tuple[int, ...], terms: Iterator[int]) -> bool | None:
        """Of the part of a visibility expression at `path`. None if it names no layer."""
        if not (length := rule.length("VE", *path)):
            layer = rule.item("VE", *path)
            return self.shows(layer) if isinstance(layer, Entries) and layer.get("Type") != "OCMD" else None
        values = []
        for place in range(1, length if len(path) < DEEPEST else 0):
            if next(terms) >= MOST_TERMS:
                return None
            values.append(self._value(rule, (*path, place), terms))
        states = [value for value in values if value is not None]
        operators = {"And": all(states), "Or": any(states), "Not": not any(states)}
        return operators.get(str(rule.item("VE", *path, 0))) if states else None


def _dictionaries(value: Any) -> list[Entries]:
    return [part for part in listed(value) if isinstance(part, Entries)]


def _intents(holder: Entries | None) -> set[str]:
    stated = holder.get("Intent") if holder else None
    return {"View"} if stated is None else {name for name in listed(stated) if isinstance(name, str)}


def _automatic_states(settings: Entries) -> dict[Hashable, bool]:
    """What /AS makes of the layers on viewing: on if all the usages that it names say so, and off if any does not."""
    states: dict[Hashable, bool] = {}
    for application in _dictionaries(settings.get("AS")):
        if application.get("Event") == "View":
            categories = {name for name in listed(application.get("Category")) if isinstance(name, str)}
            for layer in _dictionaries(application.get("OCGs")):
                for category in categories:
                    if (state := _recommended(layer, category)) is not None:
                        states[layer.identity()] = state and states.get(layer.identity(), True)
    return states


def _recommended(layer: Entries, category: str) -> bool | None:
    """A user and a language are not known, so they leave a layer as it is."""
    if (usage := layer.within("Usage", category)) is None:
        return None
    if category == "Zoom":
        least, most = usage.get("min"), usage.get("max")
        return not (
            (isinstance(least, int | float) and least > ZOOM) or (isinstance(most, int | float) and most <= ZOOM)
        )
    return {"ON": True, "OFF": False}.get(usage.text(f"{category}State"))
