"""A structure element, with what it takes over from its ancestors."""

from collections.abc import Hashable, Mapping
from typing import NamedTuple

from ....core.tags import ARTIFACT, Tag, TaggedCell, TreePath
from ..entries import Entries
from .roles import INLINE, INLINE_IN_TEXT, is_text_block
from .tables import Grid, RoleOf


class Element(NamedTuple):
    """Plain data, which may outlive the library's objects."""

    path: TreePath
    roles: tuple[str, ...]  # from the root down to its own
    tag: Tag  # of the block that it is, or is in
    cells: Mapping[TreePath, TaggedCell]  # of the innermost table
    figure: tuple[Tag, str | None] | None  # the outermost figure that it is or is in, with its alternative text

    @property
    def inline(self) -> tuple[str, ...]:
        return self.roles[len(self.tag.element) :]

    def child(self, entries: Entries, place: int, role_of: RoleOf, classes: Entries | None) -> "Element":
        role, path, tag, cells, figure = role_of(entries), (*self.path, place), self.tag, self.cells, self.figure
        if role == "Table":
            cells = Grid(entries, path, role_of, classes).cells
        if not self._is_inline(role):
            cell = None if role == "Table" else cells.get(path, tag.cell)
            tag = Tag(path, role, self.roles, cell, _artifact_kind(entries) if role == ARTIFACT else tag.artifact)
        if role == "Figure" and not figure:
            figure = tag, entries.text("Alt").strip("\0") or None
        return Element(path, (*self.roles, role), tag, cells, figure)

    def _is_inline(self, role: str) -> bool:
        """Some producers hang spans straight under the document, which is no block."""
        if role in INLINE:
            return bool(self.path) and self.tag.role != "Document"
        return role in INLINE_IN_TEXT and is_text_block(self.tag.role)


ROOT = Element((), (), Tag((), ""), {}, None)


class Content(NamedTuple):
    """A sequence of marked content that the tree refers to."""

    owner: Hashable  # the identity of the page or form in whose stream it is
    key: int | None  # the owner's key in the parent tree
    number: int  # its MCID


def artifact_tag(properties: Entries | None) -> Tag:
    return Tag((), ARTIFACT, artifact=(properties.text("Subtype") or properties.text("Type")) if properties else "")


def _artifact_kind(element: Entries) -> str:
    attributes = element.get("A")
    first = attributes[0] if isinstance(attributes, list) and attributes else attributes
    return artifact_tag(first if isinstance(first, Entries) else None).artifact or ""
