"""What a reader can have to say about a page."""

from ..core.document import Mark
from ..core.geometry import area
from ..core.source import SourcePage

SCAN, UNMAPPED, OCR, DAMAGED, FAILED = "no-text", "unmapped-font", "ocr", "damaged", "failed"

PICTURED = 0.1  # the share of a page without text that pictures must take; a logo on a blank page takes less
FULL_PAGE = 0.7  # the share that they must take where the margins hold a stamp or a page number
MARGIN = 0.1  # of the page's width and height
OUTLINED = 100  # shapes on a page without text, from which they may be letters turned to curves


def is_scan(page: SourcePage) -> bool:
    """Whether a page is a picture with no text, but for what was stamped in its margins."""
    if not page.pictures and page.runs:
        return False
    share = sum(map(area, page.pictures)) / (page.width * page.height)
    if not page.runs:
        return share >= PICTURED or len(page.shapes) >= OUTLINED
    x, y = MARGIN * page.width, MARGIN * page.height
    return share >= FULL_PAGE and not any(
        run.invisible or (x < run.x1 and run.x0 < page.width - x and y < run.y1 and run.y0 < page.height - y)
        for run in page.runs
    )


def scan_mark() -> Mark:
    return Mark(SCAN, "the page is a picture with no text: read it with --ocr")


def unmapped_mark(fonts: set[str], other_backend: str | None) -> Mark:
    names = ", ".join(sorted(font.encode(errors="replace").decode() or "unnamed" for font in fonts)[:3])
    advice = f", or try --backend {other_backend}" if other_backend else ""
    return Mark(UNMAPPED, f"text in a font with no Unicode map ({names}) cannot be decoded: read it with --ocr{advice}")


def damaged_mark() -> Mark:
    return Mark(DAMAGED, "the page is damaged, and some of it may be missing")


def failed_mark(other_backend: str | None) -> Mark:
    advice = f": try --backend {other_backend}" if other_backend else ""
    return Mark(FAILED, f"the page is too damaged to read{advice}")
