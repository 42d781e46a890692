"""Our JSON, as schemas/readorder.schema.json defines it. Keys are the model's names; defaults are left out."""

import json
from collections.abc import Iterator
from dataclasses import MISSING, fields
from functools import cache
from typing import Any

from ..core.conversion import Conversion
from ..core.document import JSON_FORMAT, VERSION, Block, Document, List, Page, Section, Span, Table
from . import WriteOptions
from .escaping import inert


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield to_json(conversion.document)


def to_json(document: Document) -> bytes:
    """The encoder asks for each object as it gets there, so no second tree is built."""
    top = {"format": JSON_FORMAT, "version": VERSION} | _members(document)
    text = json.dumps(top, default=_members, ensure_ascii=False, check_circular=False, separators=(",", ":"))
    return text.encode() + b"\n"


def _members(part: Any) -> dict[str, Any]:
    members: dict[str, Any] = {}
    if isinstance(part, Block):
        members = {"type": part.role, "id": part.id, "text": inert(part.text)}
    elif isinstance(part, Section | List | Table):
        members = {"type": type(part).__name__.lower()}
    for name, default in _defaults(part.__class__):
        value = getattr(part, name)
        if value != default:
            members[name] = [*map(_plain, value)] if name in ("spans", "warnings", "doubt_reasons") else _plain(value)
    return members


@cache
def _defaults(kind: Any) -> list[tuple[str, Any]]:
    """Each field with the value that is not written. Lists are always written, so that a loop needs no test."""
    always = ("direction", "doubt") if kind is Page else ()
    return [(field.name, MISSING if field.name in always else field.default) for field in fields(kind)]


def _plain(value: Any) -> Any:
    if isinstance(value, Span):
        return {name: _plain(member) for name, member in value._asdict().items() if member or name == "start"}
    return inert(value) if isinstance(value, str) else value
