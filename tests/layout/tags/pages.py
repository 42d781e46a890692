"""Tagged pages for tests: text is put on the page, and each call gives the number of its marked content."""

from readorder_pdf import dumps
from tests.read.raw import Raw, shown
from tests.read.tagged import Node, Part, add_tree

PROSE = [
    "the harbour master keeps a list of every boat that",
    "comes in on the evening tide and of the nets that",
    "are hung to dry along the north wall of the quay",
    "where the gulls wait for the first of the catch and",
]


class TaggedPage:
    """y grows downwards. `before` is the number of empty pages that come first."""

    def __init__(self, before=0):
        self.content, self.count, self.before = "", 0, before

    def text(self, x, y, *lines, size=10, font="F"):
        return self.marked(
            "".join(shown(line, x, 792 - y - 1.2 * size * row, font, size) for row, line in enumerate(lines))
        )

    def marked(self, content):
        self.content += f"/P <</MCID {self.count}>> BDC {content} EMC "
        self.count += 1
        return Part(self.count - 1, self.before)

    def paragraph(self, x, y, *lines, role="P", **settings):
        return Node(role, self.text(x, y, *lines, **settings))

    def artifact(self, x, y, text, kind, size=8):
        self.content += f"/Artifact <</Type/Pagination/Subtype/{kind}>> BDC {shown(text, x, 792 - y, size=size)} EMC "

    def rows(self, rows, xs, top=200, step=14):
        """A row for each list of texts. A text may be a pair of it and the cell's attributes."""

        def cell(entry, x, y):
            text, attributes = entry if isinstance(entry, tuple) else (entry, "")
            return Node("TD", *([self.paragraph(x, y, text)] if text else []), entries=f"/A<</O/Table{attributes}>>")

        return [
            Node("TR", *(cell(entry, x, top + step * place) for entry, x in zip(row, xs, strict=False)))
            for place, row in enumerate(rows)
        ]

    def convert(self, *nodes, backend="pymupdf", **options):
        pdf = Raw()
        bold = pdf.add("<</Type/Font/Subtype/Type1/BaseFont/Helvetica-Bold/Encoding/WinAnsiEncoding>>")
        for _ in range(self.before):
            pdf.page("")
        pdf.page(self.content, f"/StructParents {self.before}", fonts=f"/B {bold}")
        return (add_tree(pdf, Node("Document", *nodes)) if nodes else pdf).convert(backend, **options)


def blocks_of(document):
    return [(block.role, block.text) for block in document.blocks()]


def words_of(document):
    return dumps(document, "text").split()
