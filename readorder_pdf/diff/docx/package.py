"""The parts of a .docx and the relations between them (ECMA-376, part 2)."""

import posixpath
import zipfile
from collections.abc import Mapping
from typing import Any, Protocol

from lxml import etree

from ...core.errors import InputError
from ...core.limits import Limits, enforce

CHUNK = 1 << 16


class _Listener(Protocol):
    """`path` is the local names of the open elements, the current one last."""

    def start(self, path: list[str], attributes: dict[str, str]) -> None: ...
    def text(self, path: list[str], text: str) -> None: ...
    def end(self, path: list[str]) -> None: ...


class Package:
    def __init__(self, archive: zipfile.ZipFile, name: str, limits: Limits) -> None:
        self.archive, self.name, self.limits = archive, name, limits
        self.members = {member.lower(): member for member in archive.namelist()}  # part names ignore case
        self.taken_in: set[str] = set()

    def holds(self, part: str) -> bool:
        return part.lower() in self.members

    def read(self, part: str) -> bytes:
        return self.archive.read(self.members[part.lower()])

    def relations(self, part: str) -> "_Relations":
        folder, file = posixpath.split(part)
        relations = _Relations(folder)
        if self.holds(listing := posixpath.join(folder, "_rels", f"{file}.rels")):
            self.parse(listing, relations)
        return relations

    def related(self, part: str) -> dict[str, str]:
        """The parts of this package that `part` refers to, by the last word of their type."""
        return {kind: path for kind, path in self.relations(part).by_kind.items() if self.holds(path)}

    def parse(self, part: str, listener: _Listener) -> None:
        """As a stream, since the tree of a large part would take many times its size."""
        target: Any = _Events(listener, self.name, self.limits)
        parser = etree.XMLParser(target=target, resolve_entities=False, no_network=True, huge_tree=True)
        with self.archive.open(self.members[part.lower()]) as stream:
            while chunk := stream.read(CHUNK):
                parser.feed(chunk)
        parser.close()


class _Relations:
    def __init__(self, folder: str) -> None:
        self._folder = folder
        self.by_kind: dict[str, str] = {}
        self.by_id: dict[str, str] = {}

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        if "Type" in attributes:
            target = attributes.get("Target", "")
            if attributes.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join(self._folder, target)).lstrip("/")
            self.by_kind[attributes["Type"].rpartition("/")[2]] = self.by_id[attributes.get("Id", "")] = target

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
