"""Opens a .docx within the limits, and hands its parts to the reader of Word's markup."""

import io
import lzma
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from typing import Any, Protocol

from lxml import etree

from ..core.errors import InputError
from ..core.limits import Limits, enforce
from .wordml import HiddenStyles, Stories

CHUNK = 1 << 16
# What zipfile raises for a damaged, encrypted or oddly packed member, and lxml for bad XML.
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, lzma.LZMAError, etree.LxmlError,
    LookupError, ValueError, RuntimeError, EOFError, OSError, OverflowError,
)  # fmt: skip


def read_docx(data: bytes, name: str, limits: Limits) -> tuple[list[str], list[list[str]], list[str]]:
    """The main text's paragraphs, the floating stories, and the optional text."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # zipfile never unpacks more than a member's stated size, so the statement can be trusted.
            enforce(limits, "docx_bytes", sum(member.file_size for member in archive.infolist()), name)
            stories = _read(_Package(archive, name, limits))
    except _DAMAGE as error:
        raise InputError(f"{name}: the .docx is damaged: open it in Word, and save it again") from error
    return stories.main, stories.floating, stories.optional


def _read(package: "_Package") -> Stories:
    main = package.related("").get("officeDocument", "word/document.xml")
    if not package.holds(main) or main.startswith(("xl/", "ppt/")):
        raise InputError(f"{package.name}: not a Word document: save it as Word Document (.docx) or Plain Text (.txt)")
    parts, styles = package.related(main), HiddenStyles()
    if "styles" in parts:
        package.parse(parts["styles"], styles)
    stories = Stories(styles.names)
    package.parse(main, stories)
    for notes in ("footnotes", "endnotes"):
        if notes in parts:
            package.parse(parts[notes], stories)
    return stories


class _Listener(Protocol):
    """`path` is the local names of the open elements, the current one last."""

    def start(self, path: list[str], attributes: dict[str, str]) -> None: ...
    def text(self, path: list[str], text: str) -> None: ...
    def end(self, path: list[str]) -> None: ...


class _Package:
    def __init__(self, archive: zipfile.ZipFile, name: str, limits: Limits) -> None:
        self.archive, self.name, self.limits = archive, name, limits
        self.members = {member.lower(): member for member in archive.namelist()}  # part names ignore case

    def holds(self, part: str) -> bool:
        return part.lower() in self.members

    def related(self, part: str) -> dict[str, str]:
        """The parts of this package that `part` refers to, by the last word of their type."""
        folder, file = posixpath.split(part)
        relations = _Relations()
        if self.holds(listing := posixpath.join(folder, "_rels", f"{file}.rels")):
            self.parse(listing, relations)
        paths = {kind: posixpath.normpath(posixpath.join(folder, to)).lstrip("/") for kind, to in relations.items()}
        return {kind: path for kind, path in paths.items() if self.holds(path)}

    def parse(self, part: str, listener: _Listener) -> None:
        """As a stream, since the tree of a large part would take many times its size."""
        target: Any = _Events(listener, self.name, self.limits)
        parser = etree.XMLParser(target=target, resolve_entities=False, no_network=True, huge_tree=True)
        with self.archive.open(self.members[part.lower()]) as stream:
            while chunk := stream.read(CHUNK):
                parser.feed(chunk)
        parser.close()


class _Relations(dict[str, str]):
    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        if "Type" in attributes:
            self[attributes["Type"].rpartition("/")[2]] = attributes.get("Target", "")

    def text(self, path: list[str], text: str) -> None: ...
    def end(self, path: list[str]) -> None: ...


class _Events:
    """lxml's parser target. It drops namespaces, in which Word's strict and transitional formats differ."""

    def __init__(self, listener: _Listener, name: str, limits: Limits) -> None:
        self.listener, self.name, self.limits = listener, name, limits
        self.path: list[str] = []

    def doctype(self, *declaration: str | None) -> None:
        raise InputError(f"{self.name}: the .docx declares a DTD, which Word never writes and which is not read")

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self.path.append(tag.rpartition("}")[2])
        enforce(self.limits, "xml_depth", len(self.path), self.name)
        self.listener.start(self.path, {key.rpartition("}")[2]: value for key, value in attributes.items()})

    def data(self, text: str) -> None:
        self.listener.text(self.path, text)

    def end(self, tag: str) -> None:
        self.listener.end(self.path)
        self.path.pop()

    def close(self) -> None: ...
