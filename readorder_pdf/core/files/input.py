"""An input file, on disk or in memory."""

import io
import os
import stat
from pathlib import Path
from typing import NamedTuple, Protocol

from ..errors import InputError, UsageError


class BinaryFile(Protocol):
    def read(self) -> bytes: ...


FileSource = str | os.PathLike[str] | bytes | BinaryFile


class Input(NamedTuple):
    name: str  # as messages give it
    content: Path | bytes

    @classmethod
    def of(cls, source: FileSource) -> "Input":
        if isinstance(source, bytes | bytearray | memoryview):
            return cls("<bytes>", bytes(source))
        if not isinstance(source, str | os.PathLike):
            return cls(*_rest_of(source))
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


def _rest_of(file: BinaryFile) -> tuple[str, bytes]:
    """Its name, and its content from where it stands. It stays open."""
    if not hasattr(file, "read"):
        raise UsageError(f"an input is a path, bytes or an open binary file, not {type(file).__name__}")
    name = getattr(file, "name", None)
    name = os.fsdecode(name) if isinstance(name, str | bytes | os.PathLike) else "<file>"
    try:
        content = None if isinstance(file, io.TextIOBase) else file.read()
    except (OSError, ValueError) as error:
        raise InputError(f"{name}: cannot be read: {error}") from error
    if not isinstance(content, bytes | bytearray):
        raise UsageError(f'{name}: the file is not open for bytes: open it with mode "rb"')
    return name, bytes(content)


def _is_pipe(path: "str | os.PathLike[str]") -> bool:
    try:
        return stat.S_ISFIFO(os.stat(path).st_mode)
    except (OSError, ValueError):
        return False
