"""An input file, on disk or in memory."""

import os
import stat
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError


class Input(NamedTuple):
    name: str  # as messages give it
    content: Path | bytes

    @classmethod
    def of(cls, source: "str | os.PathLike[str] | bytes") -> "Input":
        if isinstance(source, bytes | bytearray | memoryview):
            return cls("<bytes>", bytes(source))
        file = cls(os.fspath(source), Path(source))
        # A pipe, such as the shell's <(command), can be read only once.
        return cls(file.name, file._read(-1)) if _is_pipe(source) else file

    def read(self, size: int = -1) -> bytes:
        """The whole content, or its first `size` bytes. Never empty."""
        if data := self._read(size):
            return data
        raise InputError(f"{self.name}: the file is empty")

    def _read(self, size: int) -> bytes:
        if isinstance(self.content, bytes):
            return self.content if size < 0 else self.content[:size]
        try:
            with self.content.open("rb") as file:
                return file.read(size)
        except OSError as error:
            raise InputError(f"{self.name}: {(error.strerror or 'cannot be read').lower()}") from error
        except ValueError as error:
            raise InputError(f"{self.name!r}: no file can have this name") from error


def _is_pipe(path: "str | os.PathLike[str]") -> bool:
    try:
        return stat.S_ISFIFO(os.stat(path).st_mode)
    except (OSError, ValueError):
        return False
