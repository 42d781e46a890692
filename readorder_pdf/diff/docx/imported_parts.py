"""The text of a web page or a text file that a .docx holds as an `altChunk`, which Word merges in on opening."""

import email
import re
from html.parser import HTMLParser

from ...core.files.encoding import decode, is_binary
from ...read.page_formats.decoding import decode_markup

_UNSEEN = {"title", "script", "style", "template", "xml", "del"}
_BLOCKS = {
    *("p", "div", "li", "dt", "dd", "td", "th", "caption", "blockquote", "pre", "address", "figcaption", "hr"),
    *("h1", "h2", "h3", "h4", "h5", "h6", "table", "ul", "ol", "section", "article", "header", "footer"),
}
_EMPTY = {"area", "base", "br", "col", "hr", "img", "input", "link", "meta", "wbr"}  # these are never closed
_HIDING_STYLE = re.compile(r"display\s*:\s*none|mso-hide\s*:\s*all", re.I)
_WEB_ENDINGS = (".html", ".htm", ".xhtml")
_WEB_PAGE = re.compile(rb"<(?:!doctype html|html|body)\b", re.I)


def imported_paragraphs(data: bytes, part: str) -> list[str] | None:
    """None for a kind that is not read, such as RTF. Generators often call any part `.dat`, so content counts too."""
    start, encoding = data[:2000].removeprefix(b"\xef\xbb\xbf").lstrip(), None
    if start.startswith(b"{\\rtf"):
        return None
    if part.lower().endswith((".mht", ".mhtml")) or b"mime-version:" in start.lower():
        archive = email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf").lstrip())
        page = next((item for item in archive.walk() if item.get_content_type() == "text/html"), None)
        if page is None or not isinstance(content := page.get_payload(decode=True), bytes):
            return None
        data, encoding = content, page.get_content_charset()
    elif not part.lower().endswith(_WEB_ENDINGS) and not _WEB_PAGE.search(start):
        if start.startswith(b"<") or is_binary(text := decode(data, part, None)[0]):
            return None
        return text.splitlines()
    reader = _WebPage()
    reader.feed(decode_markup(data, part, encoding)[0])
    reader.close()
    return [" ".join(text.split()) for text in "".join(reader.pieces).split("\0")]


class _WebPage(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []  # with NUL between paragraphs
        self._unseen, self._depth = "", 0  # the element that hides the text, and how many of its name are open

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._depth:
            self._depth += tag == self._unseen
        elif tag not in _EMPTY and (tag in _UNSEEN or _HIDING_STYLE.search(dict(attrs).get("style") or "")):
            self._unseen, self._depth = tag, 1
        elif tag in _BLOCKS or tag == "br":
            self.pieces.append(" " if tag == "br" else "\0")

    def handle_endtag(self, tag: str) -> None:
        if self._depth:
            self._depth -= tag == self._unseen
        elif tag in _BLOCKS:
            self.pieces.append("\0")

    def handle_data(self, data: str) -> None:
        if not self._depth:
            self.pieces.append(data)
