"""Seeded documents with any sequence of nodes, kinds and groups. Their words are w0x, w1x and so on, each used once."""

import random
import re
from collections import Counter

from readorder_pdf import (
    Aside,
    Caption,
    Cell,
    Code,
    Contents,
    Figure,
    Footnote,
    Formula,
    Heading,
    Item,
    Line,
    List,
    Metadata,
    Paragraph,
    Row,
    Section,
    Span,
)
from tests.write.documents import BOX, block, document, table

MARKUP = [
    "<p>",
    "</para>",
    "&amp;",
    "]]>",
    "<!--",
    "<?x?>",
    "*",
    "|",
    "`",
    "=1+1",
    "\x00",
    "\ud800",
    "é",
    "中。",
    ".",
    ".",
]
LINKS = [
    "https://example.org/a b?c=[1]&d=%#x#y",
    "mailto:ann@example.org",
    "javascript:alert(1)",
    "#page=2",
    "#page=99",
]
KINDS = ["subtitle", "author", "affiliation", "abstract", "reference", "quotation", "term", "definition", "new"]
MARKERS = [["•"] * 3, ["1.", "2.", "3."], ["(c)", "(d)", "(e)"], ["iv", "v", "vi"], ["4.2", "7", ""], ["☐", "☑", "<b>"]]


def unique_words(text):
    return Counter(re.findall(r"w\d+x", text))


class OddDocument:
    def __init__(self, seed):
        self.random, self.count, self.page = random.Random(seed), 0, 1
        self.notes = [self.block(Footnote, marker=mark, calls=False) for mark in ("1", "†", "")] if seed % 9 else []
        body = self.nodes(self.random.randint(1, 14), depth=0) if seed % 9 else []
        for note in self.notes:
            body.insert(self.random.randint(0, len(body)), note)
        stated = [self.random.choice([None, "", "en_GB", "A <b>, & C"]) for _ in range(3)]
        self.document = document(*body, pages=self.page + 1, metadata=Metadata(*stated))
        self.words = Counter(f"w{number}x" for number in range(self.count))

    def maybe(self, share):
        return self.random.random() < share

    def line(self, calls):
        text, spans = "", []
        self.page += self.maybe(0.06)
        for _ in range(self.random.randint(1, 4)):
            word = f"w{self.count}x" + self.random.choice(MARKUP) * self.maybe(0.3)
            style = [*(self.maybe(0.1) for _ in range(6)), self.random.choice(LINKS) if self.maybe(0.1) else None]
            spans += [Span(len(text), len(text + word), *style)] * any(style)
            text, self.count = text + word, self.count + 1
            if calls and self.maybe(0.08):
                called = self.random.choice([*(note.id for note in self.notes), "gone"])
                spans.append(Span(len(text), len(text) + 1, superscript=True, note=called))
                text += "1"
            text += " "
        return Line(text[:-1] + self.random.choice("   \n"), self.page, BOX, spans=tuple(spans))

    def block(self, role, least=1, calls=True, **fields):
        return block([self.line(calls) for _ in range(self.random.randint(least, 3))], role, **fields)

    def nodes(self, count, depth, in_item=False):
        nodes, group, kind = [], None, None
        for _ in range(count):
            group = group if self.maybe(0.6) else self.random.choice([None, None, None, "g1", "g2"])
            kind = kind if self.maybe(0.3) else self.random.choice([None, *KINDS])
            makers = [self.paragraph] * 6 + [self.other, self.other, self.table, self.figure]
            makers += [self.list] * 2 * (depth < 4) + [self.section] * 3 * (depth < 4 and not in_item)
            nodes.append(self.random.choice(makers)(kind, group, depth))
        return nodes

    def paragraph(self, kind, group, depth):
        if group and kind != "quotation":
            return self.block(Aside, group=group, kind=self.random.choice([None, None, "heading", "note", "warning"]))
        return self.block(Paragraph, kind=kind, group=group)

    def other(self, kind, group, depth):
        role = self.random.choice([Code, Formula, Contents, Caption, Aside, Footnote])
        return self.block(role, group=group, kind=self.random.choice([None, "index"]))

    def section(self, kind, group, depth):
        heading = self.block(Heading, kind="title" if self.maybe(0.25) else None)
        return Section(self.random.randint(1, 8), heading, self.nodes(self.random.randint(0, 5), depth + 1))

    def list(self, kind, group, depth):
        markers = self.random.choice(MARKERS)[: self.random.randint(1, 3)]
        items = []
        for marker in markers:
            items.append(self.block(Item, marker=marker, kind=kind if kind == "reference" else None, group=group))
            items[-1].children = self.nodes(self.random.choice([0, 0, 2]), depth + 2, in_item=True)
        return List(markers[0] not in "•☐", items)

    def caption(self):
        return self.block(Caption) if self.maybe(0.5) else None

    def table(self, kind, group, depth):
        """Its cells may overlap, leave gaps and reach past its last row."""
        rows = [Row([], self.maybe(0.4)) for _ in range(self.random.randint(1, 5))]
        for row in rows:
            for column in sorted(self.random.sample(range(4), self.random.randint(0, 3))):
                spans = {name: self.random.choice([1] * 6 + [2, 3]) for name in ("rowspan", "colspan")}
                row.cells.append(self.block(Cell, 0, page=self.page, box=BOX, column=column, **spans))
        return table(*rows, caption=self.caption(), group=group)

    def figure(self, kind, group, depth):
        image, alt = self.random.choice([None, "a b%.png"]), self.random.choice([None, 'A "<pump>"'])
        figure = self.block(Figure, 0, page=self.page, box=BOX, image=image, alt=alt, group=group)
        figure.caption = self.caption()
        return figure
