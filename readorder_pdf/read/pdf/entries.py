"""A PDF's dictionaries, seen alike through either library."""

from abc import ABC, abstractmethod
from collections.abc import Hashable
from typing import Any

DEEPEST = 32  # levels of inheritance that are followed; it also ends a circle


class Entries(ABC):
    """A dictionary, or a stream with its dictionary."""

    @abstractmethod
    def get(self, key: str) -> Any:
        """None, a truth value, a number, a `str` for a name or a text, a list of such values, or `Entries`."""

    @abstractmethod
    def identity(self) -> Hashable:
        """The same for the same dictionary or stream."""

    @abstractmethod
    def data(self, most: int) -> bytes:
        """A stream's unpacked content, which may be cut off anywhere after `most` bytes."""

    def item(self, key: str, place: int) -> Any:
        """One value of an array."""
        values = self.get(key)
        return values[place] if isinstance(values, list) and 0 <= place < len(values) else None

    def length(self, key: str) -> int:
        """Of an array."""
        return len(values) if isinstance(values := self.get(key), list) else 0

    def within(self, *keys: str) -> "Entries | None":
        found: Any = self
        for key in keys:
            if not isinstance(found := found.get(key), Entries):
                return None
        return found if isinstance(found, Entries) else None

    def inherited(self, key: str) -> Any:
        holder: Entries | None = self
        for _ in range(DEEPEST):
            if holder is None:
                break
            if (value := holder.get(key)) is not None:
                return value
            holder = holder.within("Parent")
        return None

    def text(self, key: str) -> str:
        return value.strip() if isinstance(value := self.get(key), str) else ""


def listed(value: Any) -> list[Any]:
    """For the entries that hold either one value or an array of them."""
    return value if isinstance(value, list) else [] if value is None else [value]
