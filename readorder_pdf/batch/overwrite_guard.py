"""Keeps a run from overwriting its inputs, or one of its outputs with another."""

import os
import sys
import unicodedata
from functools import cache
from pathlib import Path

from ..core.errors import OutputError, UsageError
from .output import is_stream

DOCUMENTS = (".pdf", ".docx")  # we never write these, so such an output is a slip, as in `convert -o *.pdf`


class Places:
    def __init__(self) -> None:
        self._inputs: set[str] = set()
        self._owners: dict[str, str] = {}
        self._real_folder = cache(os.path.realpath)  # a batch may have a million files, but few folders

    def place_of(self, path: Path) -> str:
        """The same for all names of one file."""
        folder, name = os.path.split(path)
        place = os.path.realpath(path) if os.path.islink(path) else os.path.join(self._real_folder(folder), name)
        # By default, these systems do not tell names apart by case, nor macOS by how an accent is composed.
        return unicodedata.normalize("NFC", place).casefold() if sys.platform in ("darwin", "win32") else place

    def protect(self, path: Path) -> None:
        self._inputs.add(self.place_of(path))

    def claim(self, path: Path, owner: str, writes: bool = True) -> None:
        """Refuse a path that is another's already, or that would be written though it is an input or a document."""
        place = self.place_of(path)
        if (other := self._owners.setdefault(place, owner)) != owner and not is_stream(path):
            raise UsageError(f"{owner} and {other} would both be written to {path}")
        if writes and place in self._inputs and not is_stream(path):
            raise UsageError(f"{owner}: writing {path} would overwrite an input")
        if writes and path.suffix.lower() in DOCUMENTS and os.path.isfile(path):
            raise UsageError(f"{owner}: writing {path} would overwrite a document")


def check_folder(folder: Path) -> None:
    """Refuse a folder that can be neither written to nor made."""
    nearest = next(path for path in (folder, *folder.parents) if os.path.lexists(path) or path == path.parent)
    if not os.path.isdir(nearest):
        raise OutputError(f"{folder}: cannot be written: {'it' if nearest == folder else nearest} is not a folder")
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise OutputError(f"{folder}: cannot be written: the folder is read-only")
