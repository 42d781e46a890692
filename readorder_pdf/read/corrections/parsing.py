"""A corrections file, as schemas/corrections.schema.json describes it."""

import json
import re
from typing import Any, NamedTuple

from ...core.corrections import (
    BLOCK_KINDS,
    DEEPEST_LEVEL,
    FORMAT,
    LAYOUT_KINDS,
    ROLES,
    VERSION,
    Correction,
    Fingerprint,
    Place,
)
from ...core.errors import InputError
from ...core.files.input import Input
from ...core.geometry import Box

FARTHEST = 1e9  # points; no page is so large, and sums of such numbers stay finite
LONGEST_TEXT = 80  # characters
_TYPES = {dict: "an object", list: "a list", str: "a string", int: "a whole number", bool: "true or false"}


class CorrectionsFile(NamedTuple):
    file: Input  # with its content in memory
    pdf_name: str
    fingerprint: Fingerprint
    corrections: list[Correction]


def read_corrections(file: Input) -> CorrectionsFile:
    content = file.read()
    try:
        members = json.loads(content)
    except (ValueError, RecursionError) as error:
        where = f" (line {error.lineno}, column {error.colno})" if isinstance(error, json.JSONDecodeError) else ""
        raise InputError(f"{file.name}: not a corrections file, or damaged: it is not JSON{where}") from error
    if not isinstance(members, dict) or members.get("format") != FORMAT:
        raise InputError(f"{file.name}: not a corrections file, such as the review page saves")
    part = "its head"
    try:
        if (version := _number(members, "version")) != VERSION:
            raise InputError(
                f"{file.name}: corrections version {version} is unknown to this release: upgrade readorder-pdf"
            )
        pdf = _member(members, "pdf", dict)
        name, fingerprint = _words(_member(pdf, "name", str)), Fingerprint(_number(pdf, "size"), _sha256(pdf))
        corrections = []
        for number, entry in enumerate(_member(members, "corrections", list), 1):
            part = f"correction {number}"
            corrections.append(_correction(entry))
    except ValueError as error:
        raise InputError(f"{file.name}: the corrections file is damaged: in {part}, {error}") from error
    return CorrectionsFile(Input(file.name, content), name, fingerprint, corrections)


def _correction(entry: object) -> Correction:
    kind = _choice(entry, "kind", (*BLOCK_KINDS, *LAYOUT_KINDS))
    assert isinstance(entry, dict)
    made = Correction(
        kind, _place(entry), _words(_member(entry, "text", str))[:LONGEST_TEXT] if "text" in entry else ""
    )
    if kind == "role":
        role = _choice(entry, "role", ROLES)
        level = _number(entry, "level", DEEPEST_LEVEL) if role == "heading" else 0
        return made._replace(role=role, level=level, whole="whole" in entry and _member(entry, "whole", bool))
    if kind == "join":
        return made._replace(other=_place(_member(entry, "next", dict)))
    if kind == "move" and entry.get("after", ()) is not None:
        return made._replace(other=Place(made.place.page, _boxes(entry, "after")))
    return made


def _place(entry: dict[str, Any]) -> Place:
    return Place(_number(entry, "page"), _boxes(entry, "boxes"))


def _boxes(entry: dict[str, Any], name: str) -> tuple[Box, ...]:
    boxes = _member(entry, name, list)
    if not boxes or not all(map(_is_box, boxes)):
        raise ValueError(f'"{name}" must be a list of [left, top, right, bottom]')
    return tuple(Box(*box) for box in boxes)


def _is_box(box: object) -> bool:
    if not isinstance(box, list) or len(box) != len(Box._fields):
        return False
    return all(type(edge) in (int, float) and abs(edge) < FARTHEST for edge in box) and (
        box[0] <= box[2] and box[1] <= box[3]
    )


def _member(entry: object, name: str, kind: type) -> Any:
    if not isinstance(entry, dict) or name not in entry:
        raise ValueError(f'"{name}" is missing')
    if kind is int and isinstance(entry[name], float) and entry[name].is_integer():  # in JSON, 2.0 is 2
        return int(entry[name])
    if type(entry[name]) is not kind:
        raise ValueError(f'"{name}" must be {_TYPES[kind]}')
    return entry[name]


def _number(entry: object, name: str, most: int | None = None) -> int:
    number: int = _member(entry, name, int)
    if not 1 <= number <= (most or number):
        raise ValueError(f'"{name}" must be ' + (f"from 1 to {most}" if most else "1 or more"))
    return number


def _choice(entry: object, name: str, choices: tuple[str, ...]) -> str:
    choice: str = _member(entry, name, str)
    if choice not in choices:
        raise ValueError(f'"{name}" must be one of {", ".join(choices)}')
    return choice


def _sha256(pdf: object) -> str:
    digest: str = _member(pdf, "sha256", str)
    if not re.fullmatch("[0-9a-f]{64}", digest):
        raise ValueError('"sha256" must be 64 hexadecimal digits, in lower case')
    return digest


def _words(text: str) -> str:
    """It goes into messages, which are one line."""
    return "".join(filter(str.isprintable, " ".join(text.split())))
