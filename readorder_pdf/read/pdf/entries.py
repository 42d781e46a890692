"""A PDF's dictionaries, seen alike through either library."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator
from typing import Any

DEEPEST = 32  # levels of inheritance that are followed; it also ends a circle


class Entries(ABC):
    """A dictionary, or a stream with its dictionary.

    A name is bytes. In keys and values, those that are not UTF-8 are kept as by the handler "surrogateescape".
    """

    @abstractmethod
    def get(self, key: str) -> Any:
        """None, a truth value, a number, a `str` for a name or a text, a list of such values, or `Entries`."""

    @abstractmethod
    def has(self, key: str) -> bool:
        """True also if the entry refers to an object that is not in the file."""

    @abstractmethod
    def item(self, key: str, *places: int) -> Any:
        """One value of an array, or of an array within it. The others are not read."""

    @abstractmethod
    def length(self, key: str, *places: int) -> int:
        """Of an array, or of an array within it. It is 0 for anything else."""

    @abstractmethod
    def members(self) -> "Iterator[Entries]":
        """The dictionary's values, each taken as a dictionary."""

    @abstractmethod
    def identity(self) -> Hashable:
        """The same for the same dictionary or stream."""

    @abstractmethod
    def data(self, most: int) -> bytes:
        """A stream's unpacked content, which may be cut off anywhere after `most` bytes."""

    def within(self, *keys: str) -> "Entries | None":
        found: Entries = self
        for key in keys:
            if (value := found.get(key)) is None or not isinstance(value, Entries):  # the first test is far quicker
                return None
            found = value
        return found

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


def numbers(value: Any, count: int) -> tuple[float, ...] | None:
    """An array of just so many numbers, or else None."""
    if isinstance(value, list) and len(value) == count and all(isinstance(part, int | float) for part in value):
        return tuple(map(float, value))
    return None
