"""A block's text as Markdown or as HTML. Whatever looks like markup in the text is escaped."""

import html
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from urllib.parse import quote

from ..core.document import Line
from .escaping import inert, is_safe_link
from .styled_text import Piece, pieces, wrapped

_MARKUP = re.compile(r"[\\`*\[\]<|~$]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|!$")
_BLOCK_START = re.compile(r"^(?:[#>+=:-]|\d{1,9}(?=[.)](?:\s|$)))", re.MULTILINE)
# GitHub links such an address up to the next space, and takes any backslash or footnote call for a part of it.
_BARE_ADDRESS = re.compile(r"(?<![^\W_])(?:(?i:https?)://|www\.)[^\W_][^\s<]*")
_AFTER_ADDRESS = "?!.,:;*_~'\"”’>"
_LINE_END = re.compile(r"\s*\n\s*")
_TAGS = {"struck": "del", "bold": "strong", "italic": "em"}  # from the outermost
_DELIMITERS = {"struck": "~~", "bold": "**", "italic": "*"}


def escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", inert(text))


def guarded(text: str) -> str:
    """Markdown whose lines start no heading, list, quotation or code block."""
    return _BLOCK_START.sub(lambda match: match[0] + "\\" if match[0].isdigit() else "\\" + match[0], text.strip())


def address(target: str) -> str:
    return quote(inert(target), safe="%/:?#@!$&+,;=~").replace("&", "&amp;" if re.search(r"&#?\w+;", target) else "&")


class Inline:
    """`labels` gives each footnote's label by its id. `as_html` is for the cells of an HTML table."""

    def __init__(self, labels: Mapping[str, str], as_html: bool = False) -> None:
        self._labels, self._as_html = labels, as_html

    def text(self, lines: Iterable[Line], line_end: str, without: tuple[str, ...] = ()) -> str:
        """`without` names styles that the block's own role stands for, as bold in a heading."""
        layers = ["link", *(style for style in _TAGS if style not in without)]
        parts = pieces(lines)
        if not self._as_html and any("://" in text or "www." in text for text, _ in parts):
            parts = list(_with_addresses_linked(parts))
        return _LINE_END.sub(lambda _: line_end, self._layered(parts, layers, " ", " ").strip())

    def _layered(self, parts: list[Piece], layers: list[str], before: str, after: str) -> str:
        """Wrap each stretch that has the first of the styles. `before` and `after` are the characters around."""
        if not layers or (len(parts) == 1 and not any(parts[0][1])):
            return self._leaves(parts)
        layer, result = layers[0], ""
        groups = [
            (value, list(group)) for value, group in groupby(_bridged(parts, layer), lambda p: getattr(p[1], layer))
        ]
        for index, (value, group) in enumerate(groups, 1):
            left = result[-1:] or before
            right = (
                after
                if index == len(groups)
                else " "
                if groups[index][1][0][0][0].isspace()
                else _edge(groups[index][1][0])
            )
            if not value or (layer == "link" and not is_safe_link(value)):
                result += self._layered(group, layers[1:], left, right)
                continue
            inner = self._layered(group, layers[1:], " ", " ")
            if layer == "link":
                link = (f'<a href="{address(value)}">', "</a>") if self._as_html else ("[", f"]({address(value)})")
                result += wrapped(inner, *link)
            elif self._as_html or not _can_delimit(inner, left, right):
                result += wrapped(inner, f"<{_TAGS[layer]}>", f"</{_TAGS[layer]}>")
            else:
                result += wrapped(inner, _DELIMITERS[layer], _DELIMITERS[layer])
        return result

    def _leaves(self, parts: list[Piece]) -> str:
        result = ""
        for text in map(self._leaf, parts):
            # After a footnote's call, these would make it a link or a definition.
            follows_call = (
                text[:1] in "(:" and result.endswith("]") and not result.endswith("\\]") and not self._as_html
            )
            result += "\\" * follows_call + text
        return result

    def _leaf(self, piece: Piece) -> str:
        text, style = piece
        if style.note and style.note in self._labels and not self._as_html:
            return f"[^{self._labels[style.note]}]"
        if style.monospace and not self._as_html and not re.search(r"[`|\n]", text):
            text = wrapped(inert(text), "`", "`")
        else:
            text = html.escape(inert(text), quote=False) if self._as_html else escaped(text)
            text = wrapped(text, "<code>", "</code>") if style.monospace else text
        tag = "sup" if style.superscript else "sub" if style.subscript else None
        return wrapped(text, f"<{tag}>", f"</{tag}>") if tag else text


def _with_addresses_linked(parts: list[Piece]) -> Iterator[Piece]:
    """An address in the text becomes an explicit link where markup would otherwise end up in it."""
    for (text, style), (following, _) in zip(parts, [*parts[1:], (" ", None)], strict=True):
        done = 0
        is_exposed = not style.monospace and not (style.link and is_safe_link(style.link))
        for match in _BARE_ADDRESS.finditer(text) if is_exposed else ():
            if not _MARKUP.search(match[0]) and (text[match.end() : match.end() + 1] or following[0]) == " ":
                continue
            shown = _without_punctuation(match[0])
            if match.start() > done:
                yield text[done : match.start()], style
            yield shown, style._replace(link=f"http://{shown}" if shown.startswith("www.") else shown)
            done = match.start() + len(shown)
        if done < len(text):
            yield text[done:], style


def _without_punctuation(address: str) -> str:
    """Less the stops after it, and a bracket that it did not open."""
    address = address.rstrip(_AFTER_ADDRESS)
    for opening, closing in ("()", "[]"):
        if address.endswith(closing) and address.count(closing) > address.count(opening):
            address = address[:-1].rstrip(_AFTER_ADDRESS)
    return address


def _edge(piece: Piece) -> str:
    """The first character of a piece once it is written, as far as a delimiter before it cares."""
    return "x" if any(piece[1]) else piece[0][0]


def _bridged(parts: list[Piece], layer: str) -> list[Piece]:
    """A space between two stretches that share a style takes that style."""
    result = list(parts)
    for index in range(1, len(parts) - 1):
        text, style = parts[index]
        value = getattr(parts[index - 1][1], layer)
        if value and text.isspace() and value == getattr(parts[index + 1][1], layer):
            result[index] = text, style._replace(**{layer: value})
    return result


def _can_delimit(inner: str, left: str, right: str) -> bool:
    """Asterisks work beside a space, or where they touch a letter of their own text; elsewhere it takes a tag."""
    simple = "*" not in inner and "~" not in inner
    opens = (
        inner[:1].isspace()
        or left.isspace()
        or left in "(\"'“‘"
        or (simple and inner[:1].isalnum() and left not in "*~")
    )
    closes = inner[-1:].isspace() or right.isspace() or right in ".,;:?)\"'”’" or (simple and inner[-1:].isalnum())
    return opens and closes
