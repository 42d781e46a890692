"""Laid-out pages for the structure stage, made directly, so that these tests do not depend on finding the layout."""

from readorder_pdf import Box, Document
from readorder_pdf.core.conversion import Conversion
from readorder_pdf.core.frame import Frame
from readorder_pdf.core.geometry import bounding_box
from readorder_pdf.core.layout import GridCell, Kind, PageLayout, Region, TextLine
from readorder_pdf.core.source import Run, Style
from readorder_pdf.structure import build_body
from readorder_pdf.write import WriteOptions, render

# Each character is half an em wide, so these lines of 40 fill a column of 200 points.
FULL = "the keeper trims the lamp and winds it a"
OPENING = "The keeper trims the lamp and winds it a"
CLOSING = "the keeper trims the lamp and then rests."
PROSE = [OPENING, FULL, FULL, "little."]
STYLES = {
    "": Style("Times"),
    "bold": Style("Times-Bold", bold=True),
    "italic": Style("Times-Italic", italic=True),
    "code": Style("Courier", monospaced=True),
    "command": Style("Courier-Bold", bold=True, monospaced=True),
    "blue": Style("Times", colour=0x1040C0),
    "white": Style("Times-Bold", bold=True, colour=0xFFFFFF),
    "scan": Style(),
    "math": Style("CMMI10", italic=True),
    "wingdings": Style("Wingdings"),
    "struck": Style("Times", struck=True),
    "link": Style("Times", link="https://example.org/"),
    "up": Style("Times"),
    "down": Style("Times"),
}


def line(text, x, baseline, size=10):
    """Bars part the text into runs, and "bold:cups" has that style. Spaces before it indent it."""
    runs = []
    x += (len(text) - len(text.lstrip(" "))) * size / 2
    for piece in text.lstrip(" ").split("|"):
        name, _, words = piece.partition(":") if piece.split(":")[0] in STYLES and ":" in piece else ("", "", piece)
        shift = {"up": -0.35, "down": 0.2}.get(name, 0) * size
        points, y = size * (0.7 if shift else 1), baseline + shift
        end = x + len(words.rstrip()) * size / 2
        runs.append(Run(words, x, y - 0.78 * points, end, y + 0.22 * points, points, STYLES[name], 0))
        x += len(words) * size / 2
    text = "".join(run.text for run in runs)
    return TextLine(runs, text, runs[0].x0, baseline - 0.78 * size, x, baseline + 0.22 * size, baseline, size, 0)


class Pages:
    """Regions are set one under another, and are read in the order in which they are added."""

    def __init__(self):
        self.layouts = []
        self.page()

    def page(self):
        self.layouts.append(PageLayout(len(self.layouts) + 1, Frame(612, 792)))
        return self.column(50)

    def column(self, x=300):
        self.x, self.y = x, 60
        return self

    def add(self, region):
        self.layouts[-1].regions.append(region)
        self.y = region.y1 + 18
        return self

    def text(self, *texts, size=10, kind=Kind.TEXT, **settings):
        lines = [line(text, self.x, self.y + 1.2 * size * row, size) for row, text in enumerate(texts)]
        return self.add(Region(kind, lines, *bounding_box(lines), **settings))

    def prose(self):
        return self.text(*PROSE)

    def figure(self, *labels):
        lines = [line(text, self.x + 10, self.y + 20 + 30 * row) for row, text in enumerate(labels)]
        return self.add(Region(Kind.FIGURE, lines, self.x, self.y, self.x + 200, self.y + 80))

    def table(self, *rows, ruled=True, width=120):
        """A cell's lines are parted by line feeds. None widens the cell before it."""
        cells = []
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts):
                x, y = self.x + column * width, self.y + row * 40
                if text is None:
                    cells[-1].columns += 1
                    continue
                lines = [line(part, x + 4, y + 10 + 12 * n) for n, part in enumerate(text.splitlines())]
                cells.append(GridCell(row, column, Box(x, y, x + width, y + 40), lines))
        lines = [line for cell in cells for line in cell.lines]
        return self.add(Region(Kind.TABLE, lines, *bounding_box(cell.box for cell in cells), cells, ruled))

    def document(self, outline=()):
        return Document("sketch.pdf", "xycut", [], build_body(iter(self.layouts), outline))

    def blocks(self, outline=()):
        return [(block.role, block.text) for block in self.document(outline).blocks()]

    def roles(self):
        return [role for role, _ in self.blocks()]

    def kinds(self):
        """Each block's kind, or its role if it has none."""
        return [block.kind or block.role for block in self.document().blocks()]

    def markdown(self):
        return written(self.document(), "markdown").decode()


def written(document, form):
    return b"".join(render(Conversion(document), form, WriteOptions()))
