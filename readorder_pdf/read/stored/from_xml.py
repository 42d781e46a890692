"""Turns our XML into the members that our JSON has, so that one builder serves both."""

import re
from collections.abc import Callable
from typing import Any

from lxml import etree

from ...core.document import JSON_FORMAT, NAMESPACE_STEM

_Element = etree._Element
_Members = dict[str, Any]

_TYPES: dict[str, Callable[[str], Any]] = {
    **dict.fromkeys(["number", "page", "level", "article", "column", "rowspan", "colspan"], int),
    **dict.fromkeys(["width", "height", "doubt"], float),
    **dict.fromkeys(["ordered", "header", "repeated", "hyphenated"], lambda text: text in ("true", "1")),
    "bbox": lambda text: [float(number) for number in text.split()],
}
_KEYS = {"bbox": "box", "source-id": "source_id"}
_TARGETS = {"link": ("link", "href"), "note-mark": ("note", "footnote")}  # a span's key, and the attribute for it
_INDENTATION = re.compile(r"\n[ \t]+")  # we write a line feed only at the end of a line
_INDENTED = "the XML was indented after it was written, so the spaces next to styled words may be wrong"


def members_of(data: bytes) -> _Members:
    """Nothing for another kind of XML, and a ValueError for what is no XML."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise ValueError(error.msg) from error
    version = (etree.QName(root).namespace or "").removeprefix(NAMESPACE_STEM)
    if _name(root) != "document" or not version.isdecimal() or root.getroottree().docinfo.doctype:
        return {}
    warnings = [child.text or "" for child in root.iterfind("{*}warnings/*")]
    if _remove_indentation(root):
        warnings.append(_INDENTED)
    return _attributes(root) | {
        "format": JSON_FORMAT,
        "version": int(version),
        "metadata": {_name(child): child.text or "" for child in root.iterfind("{*}metadata/*")},
        "warnings": warnings,
        "pages": [_page(child) for child in root.iterfind("{*}pages/*")],
        "body": [_node(child) for child in root.iterfind("{*}body/*")],
    }


def _remove_indentation(root: _Element) -> bool:
    """Whether a formatter had indented within lines. Where that may have replaced a space, it becomes one."""
    found = False
    for line in root.iter("{*}line"):
        is_joined = line.getnext() is not None and line.get("hyphenated") not in ("true", "1")
        for element in line.iter():
            if len(element) and _INDENTATION.fullmatch(element.text or ""):
                element.text, found = None, True
            if element is not line and _INDENTATION.fullmatch(element.tail or ""):
                goes_on = element.getnext() is not None or (is_joined and element.getparent() is line)
                element.tail, found = " " if goes_on else None, True
    return found


def _name(element: _Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _attributes(element: _Element) -> _Members:
    return {_KEYS.get(name, name): _TYPES.get(name, str)(value) for name, value in element.items()}


def _page(page: _Element) -> _Members:
    def parts(name: str, key: str) -> list[_Members]:
        return [_attributes(child) | {key: child.text or ""} for child in page.iterfind("{*}" + name)]

    return _attributes(page) | {
        "doubt_reasons": [child.text or "" for child in page.iterfind("{*}doubt-reason")],
        "marks": parts("mark", "message"),
        "furniture": parts("furniture", "text"),
        "comments": parts("comment", "text"),
    }


def _node(element: _Element) -> _Members:
    kind = _name(element)
    parts: list[_Members] = []
    key = {"list": "items", "table": "rows", "row": "cells"}.get(kind, "children")
    members: _Members = _attributes(element) | {"type": kind, "lines": [], key: parts}
    for index, child in enumerate(element):
        name = _name(child)
        if name == "line":
            members["lines"].append(_line(child))
        elif name == "text":
            members["lines"] = [_line(line) for line in child]
        elif name == "marker":
            members["marker"] = child.text or ""
        elif name == "heading":
            members["heading"] = _node(child)
        elif name == "caption" and kind in ("table", "figure"):
            members |= {"caption": _node(child), "caption_first": index == 0}
        else:
            parts.append(_node(child))
    return members


def _line(line: _Element) -> _Members:
    spans: list[_Members] = []
    return _attributes(line) | {"text": _inline(line, {}, "", spans), "spans": spans}


def _inline(element: _Element, style: _Members, text: str, spans: list[_Members]) -> str:
    """`text` with the element's own after it. Each styled stretch adds a span."""

    def grown(more: str | None) -> str:
        if more and style:
            spans.append({"start": len(text), "end": len(text) + len(more), **style})
        return text + (more or "")

    text = grown(element.text)
    for child in element:
        name = _name(child)
        own = {_TARGETS[name][0]: child.get(_TARGETS[name][1])} if name in _TARGETS else {name: True}
        text = _inline(child, style | own, text, spans)
        text = grown(child.tail)
    return text
