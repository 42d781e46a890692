"""The corrections files that an option names, and the one among them for a PDF."""

import os
from collections import defaultdict
from pathlib import Path, PurePath
from typing import NamedTuple

from ...core.corrections import FORMAT, Fingerprint
from ...core.errors import InputError, UsageError
from ...core.files.input import Input
from .parsing import CorrectionsFile, read_corrections

HEAD = 1 << 20  # bytes in which a file names its format; a tool that sorts keys puts that after the corrections


class Match(NamedTuple):
    found: CorrectionsFile | None = None
    warnings: tuple[str, ...] = ()

    @property
    def content(self) -> bytes | None:
        return self.found.file.read() if self.found else None


class Shelf:
    """Every file is read at once, so a damaged one is refused before any work."""

    def __init__(self, source: str | os.PathLike[str] | bytes) -> None:
        if not isinstance(source, str | os.PathLike | bytes) or source == "":
            raise UsageError(f"corrections are a file, a folder or a file's content, not {source!r}")
        self.name = "<corrections>" if isinstance(source, bytes) else os.fspath(source)
        self.is_folder = not isinstance(source, bytes) and os.path.isdir(source)
        self.paths: list[Path] = []
        if isinstance(source, bytes):
            self.files = [read_corrections(Input(self.name, source))]
        else:
            self.paths = _files_in(Path(source)) if self.is_folder else [Path(source)]
            self.files = [read_corrections(Input.of(path)) for path in self.paths]
        self._by_size: dict[int, list[CorrectionsFile]] = defaultdict(list)
        self._by_name = {file.pdf_name: file for file in self.files}
        for file in self.files:
            self._by_size[file.fingerprint.size].append(file)

    def match(self, pdf: Input, alone: bool = True) -> Match:
        """A PDF is known by its content. If it is converted `alone`, a file that was named for it must be its own."""
        files = self._by_size.get(_size(pdf), [])
        fingerprint = Fingerprint.of(pdf) if files else None
        if own := [file for file in files if file.fingerprint == fingerprint]:
            newest = own[-1]
            if all(file.corrections == newest.corrections[: len(file.corrections)] for file in own):
                return Match(newest)
            return Match(
                newest, (f"{len(own)} corrections files are for this PDF: only the newest, {_base(newest)}, is used",)
            )
        namesake = self._by_name.get(PurePath(pdf.name).name)
        if alone and not self.is_folder:
            pdf.read(1)  # a missing PDF is the plainer fault
            other = "another PDF of this name" if namesake else f"another file, {self.files[0].pdf_name}"
            raise InputError(f"{pdf.name}: the corrections in {self.name} are for {other}")
        if namesake:
            return Match(None, (f"{_base(namesake)} is for another PDF of this name, and is not used",))
        return Match()


def _files_in(folder: Path) -> list[Path]:
    """At any depth, oldest first. A browser numbers the later saves of one name."""
    paths = [path for path in folder.rglob("*.json") if not path.name.startswith("._") and _is_ours(path)]
    return sorted(paths, key=lambda path: (path.stat().st_mtime, len(path.name), path))


def _is_ours(path: Path) -> bool:
    if not os.path.isfile(path):
        return False
    try:
        # Without its zero bytes, UTF-16 reads as ASCII.
        return ".corrections" in path.name or f'"{FORMAT}"'.encode() in Input.of(path).read(HEAD).replace(b"\0", b"")
    except InputError:
        return False


def _size(pdf: Input) -> int:
    try:
        return len(pdf.content) if isinstance(pdf.content, bytes) else pdf.content.stat().st_size
    except (OSError, ValueError):
        return 0  # its conversion will say what is wrong


def _base(file: CorrectionsFile) -> str:
    return PurePath(file.file.name).name
