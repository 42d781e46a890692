"""Writes output whole or not at all."""

import errno
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from ..core.errors import DiskFullError, OutputError

_OPEN_ALREADY = re.compile(r"/dev/(stdout|stderr|fd/\d+)|/proc/self/fd/\d+")


def numbered_path(output: Path, unit: str, number: int) -> Path:
    """Where a page or a table goes, in a format that has a file for each."""
    return output.with_stem(f"{output.stem}-p{number:04}" if unit == "page" else f"{output.stem}-t{number:03}")


def is_stream(path: Path) -> bool:
    """A device, a named pipe or an open descriptor: something to write into, and never to replace."""
    try:
        mode = path.stat().st_mode
    except OSError:
        return False
    return not (stat.S_ISREG(mode) or stat.S_ISDIR(mode)) or bool(_OPEN_ALREADY.fullmatch(str(path)))


def write_whole(files: Iterable[tuple[Path, bytes]]) -> None:
    """Write each file under a temporary name, and give them their own names only once all are complete.

    The first gets its name last: where it stands, so do the others.
    """
    staged: list[tuple[Path, Path, Path]] = []
    try:
        for path, content in files:
            with writing(path):
                if is_stream(path):
                    with path.open("ab") as stream:
                        stream.write(content)
                else:
                    target = Path(os.path.realpath(path))  # a link stays, and what it points to is replaced
                    partial = target.with_name(f".readorder-{os.urandom(6).hex()}.partial")
                    staged.append((path, partial, target))
                    _stage(partial, target, content)
        while staged:
            path, partial, target = staged[-1]
            with writing(path):
                partial.replace(target)
            staged.pop()
    finally:
        for _, partial, _ in staged:
            with suppress(OSError):
                partial.unlink()


def _stage(partial: Path, target: Path, content: bytes) -> None:
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        mode = None
    if mode is not None and (stat.S_ISDIR(mode) or not os.access(target, os.W_OK)):
        code = errno.EISDIR if stat.S_ISDIR(mode) else errno.EACCES
        raise OSError(code, os.strerror(code))
    target.parent.mkdir(parents=True, exist_ok=True)
    with partial.open("xb") as file:
        if mode is not None:
            with suppress(OSError):  # some file systems have no permissions
                partial.chmod(stat.S_IMODE(mode))
        file.write(content)


def write_to_standard_output(content: bytes) -> None:
    """Files and pipes get UTF-8. A terminal gets its own encoding, since it could take other bytes for commands."""
    with writing("standard output"):
        if sys.stdout is None:
            raise OSError(errno.EBADF, "it is closed")
        try:
            if sys.stdout.isatty():
                sys.stdout.write(content.decode(errors="replace"))
            else:
                write_fully(sys.stdout.buffer, content)
            sys.stdout.flush()
        except OSError:
            sys.stdout = None  # or the interpreter would try again as it exits, and complain in its own words
            raise


def write_fully(stream: BinaryIO, content: bytes) -> None:
    """An unbuffered stream may take only some at a time."""
    rest = memoryview(content)
    while rest:
        rest = rest[stream.write(rest) :]


@contextmanager
def writing(name: Path | str) -> Iterator[None]:
    """Turn the system's errors into ours. A closed pipe is no error: its reader has all that it wants."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        kind = DiskFullError if error.errno in (errno.ENOSPC, errno.EDQUOT) else OutputError
        raise kind(f"{name}: cannot be written: {(error.strerror or str(error)).lower()}") from error
