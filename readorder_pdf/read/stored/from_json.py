"""Builds the model from the members of our JSON. A member of the wrong type is a ValueError."""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache, partial
from types import NoneType
from typing import Any, get_args, get_origin, get_type_hints

from ...core import document as model
from ...core.geometry import Box

_NODES: dict[str, Any] = {"section": model.Section, "list": model.List, "table": model.Table} | {
    kind.role: kind
    for kind in vars(model).values()
    if isinstance(kind, type) and issubclass(kind, model.Block) and kind is not model.Block
}

_Reader = Callable[[Any], Any]


def document_of(members: dict[str, Any]) -> model.Document:
    document: model.Document = _record(model.Document, members)
    return document


def _record(kind: Any, members: Any) -> Any:
    """Members that the model does not have are passed over, such as a block's `text`, which its lines repeat."""
    readers = _readers(kind)
    values = {name: readers[name](value) for name, value in _checked(dict, members).items() if name in readers}
    try:
        return kind(**values)
    except TypeError as error:
        raise ValueError(f"a {kind.__name__.lower()} lacks a member that it needs") from error


@cache
def _readers(kind: Any) -> dict[str, _Reader]:
    hints = get_type_hints(kind)
    names = [field.name for field in fields(kind)] if is_dataclass(kind) else kind._fields
    return {name: _reader(hints[name]) for name in names}


def _reader(hint: Any) -> _Reader:
    origin, arguments = get_origin(hint), get_args(hint)
    if hint is Box:
        return _box
    if hint is float:
        return _number
    if hint is int:
        return _whole_number
    if origin in (list, tuple):
        each = _reader(arguments[0])
        return lambda values: origin(map(each, _checked(list, values)))
    if NoneType in arguments:
        present = _reader(arguments[0])
        return lambda value: None if value is None else present(value)
    if arguments:
        return _node
    return partial(_checked if hint in (str, bool) else _record, hint)


def _node(members: Any) -> Any:
    name = _checked(str, _checked(dict, members).get("type"))
    if name not in _NODES:
        raise ValueError(f"unknown type {name[:40]!r}")
    return _record(_NODES[name], members)


def _box(values: Any) -> Box:
    if len(_checked(list, values)) != 4:
        raise ValueError("a box is not four numbers")
    return Box(*map(_number, values))


def _number(value: Any) -> float:
    return float(value if isinstance(value, int) else _checked(float, value))


def _whole_number(value: Any) -> Any:
    """In JSON, 2.0 is 2."""
    return int(value) if isinstance(value, float) and value.is_integer() else _checked(int, value)


def _checked(kind: type, value: Any) -> Any:
    if not isinstance(value, kind):
        raise ValueError(f"{ascii(value)[:40]} stands where a {kind.__name__} is due")
    return value
