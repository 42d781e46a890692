"""Word's fields. One is its instruction, which may hold other fields and is not shown, and then its result."""

import re
from dataclasses import dataclass, field

_BUTTON = re.compile(r"\s*(?:MACROBUTTON|GOTOBUTTON)\s+\S+\s+(.*)", re.I | re.S)


@dataclass(slots=True)
class Field:
    instruction: list[str] = field(default_factory=list)
    in_result: bool = False
    has_result: bool = False
    _entries: list[str] = field(default_factory=list)  # of a drop-down list
    _places: dict[str, int] = field(default_factory=dict)  # of its "result" and its "default" among them

    def note_list(self, name: str, value: str) -> None:
        """Take in a child of `ddList`."""
        if name == "listEntry":
            self._entries.append(value)
        elif value.isdecimal() and len(value) < 10:
            self._places[name] = int(value)

    def unstored_result(self) -> str:
        """Word stores no result for a drop-down list or a button, and prints the chosen entry or the label."""
        if self.has_result:
            return ""
        if self._entries:
            place = self._places.get("result", self._places.get("default", 0))
            return self._entries[place if place < len(self._entries) else 0]
        button = _BUTTON.match("".join(self.instruction))
        return button[1].strip() if button else ""
