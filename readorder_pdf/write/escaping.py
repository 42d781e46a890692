"""Keeps text from a document from being anything but text."""

import re

# What XML cannot hold, and the control characters that a terminal would obey.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SAFE_LINK = re.compile(r"(?:https?://|mailto:)\S", re.IGNORECASE | re.ASCII)


def inert(text: str) -> str:
    """The text with each unsafe character replaced. It keeps its length, so spans stay in place."""
    return text if text.isprintable() else _UNSAFE.sub("\ufffd", text)


def is_safe_link(target: str) -> bool:
    """Whether a viewer may follow the link: other schemes run scripts or open files."""
    return bool(_SAFE_LINK.match(target))
