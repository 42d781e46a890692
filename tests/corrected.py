"""A PDF to correct, and corrections as the review page saves them."""

import hashlib
import json
import re
from collections import Counter
from functools import cache

from readorder_pdf import Options, convert
from tests.sketch import Sketch

LONG = "and so the keeper wrote down every ship that came in with the tide and"


@cache
def harbour():
    """Two pages. The first's last paragraph runs on to the second."""
    sketch = Sketch()
    sketch.text(72, 80, "Harbour notes", 18, "tibo")
    for y, word in ((120, "Anchors"), (170, "Buoys"), (220, "Cables")):
        sketch.text(72, y, f"{word} are counted each spring by the crew of the tender, who then")
        sketch.text(72, y + 12, f"paint those that have rusted and list the {word.lower()} that are lost.")
    sketch.text(72, 270, "Draft for the board")
    rows = [("Berth", "Depth", "Fee"), ("North", "4.5", "120"), ("South", "6.0", "180"), ("Quay", "3.2", "90")]
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            sketch.text(78 + 100 * column, 314 + 20 * row, cell)
    for row in range(len(rows) + 1):
        sketch.rule(72, 300 + 20 * row, 372, 300 + 20 * row)
    for column in range(4):
        sketch.rule(72 + 100 * column, 300, 72 + 100 * column, 380)
    sketch.text(72, 420, "Dredging starts when the herring have gone, and lasts for some weeks.")
    for row in range(3):
        sketch.text(72, 660 + 12 * row, LONG if row else f"Even{LONG[3:]}")
    sketch.text(300, 760, "1")
    sketch.new_page()
    sketch.text(72, 80, "went home when the last lamp was lit.")
    sketch.text(72, 120, "Fog signals are tested on the first Monday of each month, at noon.")
    sketch.text(72, 160, "Gulls may not be fed from the pier, nor from any boat that lies at it.")
    sketch.text(300, 760, "2")
    return sketch.bytes()


def place(document, words, page=1):
    """That of the block which holds the words."""
    block = next(block for block in document.blocks() if words in block.text)
    boxes = [line.box for line in block.lines if line.page == page]
    box = [pick(box[edge] for box in boxes) for edge, pick in enumerate((min, min, max, max))]
    return {"page": page, "boxes": [box], "text": words}


def saved(pdf, *corrections, name="harbour.pdf", **changes):
    known = {"name": name, "size": len(pdf), "sha256": hashlib.sha256(pdf).hexdigest()}
    members = {"format": "readorder-pdf-corrections", "version": 1, "pdf": known, "corrections": corrections}
    return json.dumps(members | changes).encode()


def corrected(pdf, *corrections, **options):
    return convert(pdf, Options(corrections=saved(pdf, *corrections), **options))


def words_of(document):
    texts = [block.printed for block in document.blocks()]
    texts += [item.text for page in document.pages for item in page.furniture]
    return Counter(re.findall(r"\w+", " ".join(texts)))


def outline(document):
    """Each block's role and first word, without the cells."""
    return [f"{block.role} {block.text.split()[0]}" for block in document.blocks() if block.role != "cell"]
