"""What can be known about a PDF that ends too soon, as a broken download does."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from .entries import Entries, listed

_LINEARIZED = re.compile(rb"<<[^<>]{0,200}/Linearized[^<>]{0,400}>>")
_PAGE_TREE = re.compile(rb"/Type\s*/Pages\b")
_COUNT = re.compile(rb"/Count\s+([0-9]{1,7})\b(?!\s+[0-9]+\s+R)")
_HEAD = 1024  # bytes after the header, within which a linearized file says so
_TAIL = 1024  # bytes within which viewers look for the end marker
_NODE = 1 << 16  # bytes of a node of the page tree that are searched for its count


class Ending(NamedTuple):
    is_cut_off: bool
    stated_pages: int  # the most that any part of the file speaks of


def ending_of(data: bytes) -> Ending:
    is_cut_off = b"%%EOF" not in data[-_TAIL:] or linearized(data, "L") > len(data) + _TAIL
    if not is_cut_off:
        return Ending(False, 0)
    return Ending(True, linearized(data, "N") or _largest_count(data))


def linearized(data: bytes, key: str) -> int:
    """A number from the head of a file that is laid out for the web, or 0. "O" is the first page's object."""
    start = max(0, data.find(b"%PDF-"))
    head = _LINEARIZED.search(data[start : start + _HEAD])
    found = head and re.search(rb"/%s\s+([0-9]{1,12})" % key.encode(), head[0])
    return int(found[1]) if found else 0


def pages_with_content(pages: Iterable[Entries | None]) -> int:
    """Some producers write all the pages' dictionaries first, so a page counts only if some of its content is there."""
    return sum(
        page is not None
        and (not page.has("Contents") or any(isinstance(part, Entries) for part in listed(page.get("Contents"))))
        for page in pages
    )


def _largest_count(data: bytes) -> int:
    largest = end = 0
    while node := _PAGE_TREE.search(data, end):
        start = max(end, node.start() - _NODE, data.rfind(b"obj", end, node.start()))
        end = data.find(b"endobj", node.end(), node.end() + _NODE)
        end = end if end > 0 else node.end() + _NODE
        if count := _COUNT.search(data, start, end):
            largest = max(largest, int(count[1]))
    return largest
