"""Tells our own XML and JSON from other files by their first bytes, with no parser."""

import re

from ..document import JSON_FORMAT, NAMESPACE_STEM
from .dialects import HEAD
from .input import Input

STORED_ENDINGS = (".xml", ".json")

_ROOT = re.compile(rb"""<(?:[\w.-]{1,64}:)?document\s[^<]*?["']%b""" % NAMESPACE_STEM.encode())
_OBJECT = re.compile(rb'\{\s*"')
_FORMAT = re.compile(rb'"format"\s*:\s*"%b"' % JSON_FORMAT.encode())


def is_stored(file: Input, surely: bool = False) -> bool:
    """Unless `surely`, any JSON object counts: a tool that sorts keys puts our `format` after the body."""
    head = file.read(HEAD).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")  # UTF-16 then reads as ASCII
    if _OBJECT.match(head):
        return bool(_FORMAT.search(head)) or not (surely or b"%PDF-" in head)
    return head.startswith(b"<") and bool(_ROOT.search(head))
