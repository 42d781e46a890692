"""Parses XML and HTML that nobody has vetted. No entity is resolved, and nothing is fetched."""

import re
from collections.abc import Iterable

from lxml import etree

from ...core.errors import InputError, LimitError
from ...core.files.input import Input
from ...core.limits import enforce
from ...core.options import Options
from ...text.scripts import joins_without_space
from .decoding import decode_markup

_XML_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*>")
_DECLARED_ENTITY = re.compile(r"<!ENTITY\s")
PARSER_DEPTH = 2048  # libxml2 goes no deeper, whatever our own limit


def parse(file: Input, options: Options, html: bool) -> tuple[etree._Element, list[str]]:
    """The root element, and any warnings. With `html`, the file need not be well-formed XML."""
    text, warnings = decode_markup(file.read(), file.name, options.encoding)
    if "<!DOCTYPE" in text and _DECLARED_ENTITY.search(text):
        raise InputError(f"{file.name}: the file declares XML entities, which are never resolved: write out their text")
    data = _XML_DECLARATION.sub("", text).encode("utf-8", "replace")
    try:
        root = _as_xml(data)
    except (etree.XMLSyntaxError, ValueError) as error:
        if "Excessive depth" in str(error):
            enforce(options.limits, "xml_depth", PARSER_DEPTH, file.name)
            raise LimitError(f"{file.name}: its elements are nested deeper than can be parsed") from error
        if not html:
            raise InputError(f"{file.name}: damaged XML: {getattr(error, 'msg', error)}") from error
        root = _as_html(data, file.name, warnings)
    enforce(options.limits, "xml_depth", _depth(root), file.name)
    return root, warnings


def _as_xml(data: bytes) -> etree._Element:
    # A huge tree lifts libxml2's cap on depth, so that our own limit can be raised.
    parser = etree.XMLParser(encoding="utf-8", resolve_entities=False, load_dtd=False, no_network=True, huge_tree=True)
    root = etree.fromstring(data, parser)
    for entry in parser.error_log:
        if entry.type == etree.ErrorTypes.WAR_UNDECLARED_ENTITY:
            raise ValueError(f"{entry.message}, line {entry.line}")
    return root


def _as_html(data: bytes, name: str, warnings: list[str]) -> etree._Element:
    try:
        root = etree.fromstring(data, etree.HTMLParser(encoding="utf-8", no_network=True, huge_tree=True))
    except etree.XMLSyntaxError as error:
        raise InputError(f"{name}: damaged HTML: {error.msg}") from error
    if root is None:
        raise InputError(f"{name}: damaged HTML: it holds no element")
    if b"<html" in data[:4096].lower() and b"</html" not in data[-4096:].lower():
        warnings.append("the file ends before its closing tag: it may be cut off")
    return root


def _depth(root: etree._Element) -> int:
    depth, level = 0, [root]
    while level:
        depth, level = depth + 1, [child for parent in level for child in parent]
    return depth


def name_of(node: etree._Element) -> str:
    """An element's name without its namespace; empty for a comment."""
    return node.tag.rpartition("}")[2] if isinstance(node.tag, str) else ""


def text_of(node: etree._Element | None) -> str:
    return "" if node is None else str(node.xpath("string()"))


def spaced(words: Iterable[str]) -> str:
    """Words as a line, with single spaces where their script has any."""
    pieces: list[str] = []
    for word in filter(None, words):
        pieces += [word] if not pieces or joins_without_space(pieces[-1], word) else [" ", word]
    return " ".join("".join(pieces).split())
