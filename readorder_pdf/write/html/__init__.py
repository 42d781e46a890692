"""The review page: one file that shows each page and its overlay beside the ordered text."""

import base64
import hashlib
import html
import json
from collections.abc import Iterator
from importlib.resources import files
from string import Template

from ...core.comparison import Comparison
from ...core.conversion import Conversion
from .. import WriteOptions
from ..escaping import inert
from .content import content_of

STYLES = ("frame.css", "overlay.css", "text.css", "correct.css")
SCRIPTS = ("elements.js", "edits.js", "overlay.js", "text.js", "view.js", "correct.js", "drag.js", "controls.js")
# Pixels along a page's longer side. Up to FEW_PAGES get the sharpest; more share their bytes, down to what is legible.
SHARPEST, COARSEST, FEW_PAGES = 1600, 900, 30


def write(conversion: Conversion, options: WriteOptions) -> Iterator[bytes]:
    yield review_page(conversion)


def review_page(conversion: Conversion, comparison: Comparison | None = None, reference: str = "") -> bytes:
    """With a comparison, its faults are marked, and `reference` names what the document was compared with."""
    style, script = ("".join(map(_asset, names)) for names in (STYLES, SCRIPTS))
    # No "<" is left in the data, so no text can end the element that holds it.
    content = json.dumps(content_of(conversion, comparison, reference), ensure_ascii=False, separators=(",", ":"))
    page = Template(_asset("page.html")).substitute(
        title=html.escape(inert(conversion.document.source)),
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        content=inert(content).replace("<", "\\u003c"),
    )
    return b"".join([page.encode(), *_pictures(conversion)])


def _asset(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def _hash(source: str) -> str:
    return base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()


def _pictures(conversion: Conversion) -> Iterator[bytes]:
    """They end the file, so the page works before all have loaded, and as text, so only the one in view is decoded."""
    if conversion.paint is None:
        return
    pages = conversion.document.pages
    pixels = max(COARSEST, SHARPEST * min(1, FEW_PAGES / max(1, len(pages))) ** 0.5)
    for page in pages:
        picture = conversion.paint(page.number, None, pixels / max(page.width, page.height, 1), "jpeg")
        yield b'<script type="text/plain" id="picture-%d">%b</script>\n' % (page.number, base64.b64encode(picture))
