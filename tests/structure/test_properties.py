"""Whatever the pages hold, no word is lost or doubled, each format is valid, and loading undoes writing."""

import json
import random
import re
from collections import Counter
from importlib.resources import files
from itertools import count, pairwise, product

import jsonschema
import pytest
from lxml import etree, html
from markdown_it import MarkdownIt

from readorder_pdf import Comment, Furniture, Mark, Metadata, Page, load
from readorder_pdf.core.geometry import Box
from readorder_pdf.core.layout import Kind
from tests.sketch import Sketch
from tests.structure.pages import STYLES, Pages, written

SCHEMAS = files("readorder_pdf") / "schemas"
XSD = etree.XMLSchema(etree.fromstring((SCHEMAS / "readorder.xsd").read_bytes()))
JSON_SCHEMA = jsonschema.Draft202012Validator(json.loads((SCHEMAS / "readorder.schema.json").read_bytes()))
STARTS = ["", "", "", "• ", "- ", "1. ", "2. ", "(a) ", "1.1 ", "    ", "Figure 1: ", "up:1|", "* ", "    • ", "Note: "]
ODD = ["<b>", "&amp;", "]]>", "*", "_", "`", "[x](y)", "#", "\\", "~~", "=", "é", "中", ".", ",", "..... 4", "\xad"]
SEEDS = range(60)


class RandomPages(Pages):
    """Its words are w0x, w1x and so on, each used once."""

    def __init__(self, seed):
        super().__init__()
        self.random, self.count = random.Random(seed), 0
        for _ in range(self.random.randint(0, 25)):
            self.random.choice([self.any_text] * 5 + [self.any_table, self.any_figure, self.page, self.column])()

    def any_line(self):
        runs = []
        for _ in range(self.random.randint(1, 4)):
            style = self.random.choice(["", "", "", *STYLES])
            runs.append(
                f"{style}:w{self.count}x{self.random.choice([''] * 20 + ODD)}{self.random.choice(['', ' ', ' '])}"
            )
            self.count += 1
        return self.random.choice(STARTS) + "|".join(runs).rstrip().removeprefix(":")

    def any_lines(self, least, most):
        return [self.any_line() for _ in range(self.random.randint(least, most))]

    def any_text(self):
        kind = self.random.choice([Kind.TEXT] * 6 + [Kind.CAPTION, Kind.FOOTNOTE, Kind.ASIDE])
        role = self.random.choice([None] * 12 + ["heading", "footnote", "maths", "toc-entry", "other", "item", "code"])
        size, group = self.random.choice([10, 10, 10, 8, 14]), self.random.choice([None] * 6 + [1, 2])
        self.text(*self.any_lines(1, 4), size=size, kind=kind, role=role, group=group)

    def any_table(self):
        width, height = self.random.randint(1, 3), self.random.randint(1, 3)
        rows = [
            ["\n".join(self.any_lines(0, 2)) for _ in range(width)] + [None] * self.random.randint(0, 1)
            for _ in range(height)
        ]
        self.table(*rows, ruled=self.random.random() < 0.5)

    def any_figure(self):
        self.figure(*self.any_lines(0, 2))


def words(text):
    return Counter(re.findall(r"w\d+x", text))


@pytest.mark.parametrize("seed", SEEDS)
def test_each_word_is_in_each_format_once(seed):
    pages = RandomPages(seed)
    document, wanted = pages.document(), Counter(f"w{number}x" for number in range(pages.count))
    root = etree.fromstring(written(document, "xml"))
    XSD.assertValid(root)
    assert words("".join(root.itertext())) == wanted
    assert words(written(document, "text").decode()) == wanted
    markdown = re.sub(r"\[\^\w+\]:?", "", written(document, "markdown").decode())
    shown = html.fromstring(f"<div>{MarkdownIt().enable(['table', 'strikethrough']).render(markdown)}</div>")
    assert words(shown.text_content()) == wanted


@pytest.mark.parametrize("form", ["xml", "json"])
@pytest.mark.parametrize("seed", SEEDS)
def test_loading_gives_the_document_that_was_written(seed, form):
    document = RandomPages(seed).document()
    box = Box(1 / 3, -2.25, 70.05, 1e6)
    parts = [Furniture("header", "Head", box)], [Mark("scan", "No text")], [Comment("A\n note ", box, "Ann")]
    document.pages = [Page(1, 595.28, 842, "iv", "rtl", *parts, 1 / 7, ["a close call"]), Page(2, 10, 10)]
    document.metadata, document.warnings = Metadata("A & B", "", "en"), ["Mended"]
    data = written(document, form)
    assert load(data) == document
    if form == "xml":
        XSD.assertValid(etree.fromstring(data))
    elif seed < 15:  # the validator is slow
        JSON_SCHEMA.validate(json.loads(data))


@pytest.mark.parametrize("seed", range(12))
def test_each_word_of_a_pdf_with_rules_and_tints_is_in_the_xml_once(seed):
    chance, sketch, names = random.Random(seed), Sketch(), (f"w{number}x" for number in count())
    xs, drawn = [50, *sorted(chance.sample(range(130, 500, 90), 3)), 580], []
    for top in range(60, 700, 40):
        for left, right in pairwise(xs):
            box = (left, top, right, top + 40)
            if chance.random() < 0.3:
                sketch.page.draw_rect(box, color=None, fill=(0.8, 0.8, 0.8))
            if chance.random() < seed / 11:
                sketch.page.draw_rect(box, width=0.5)
            for x, y in chance.sample(list(product((4, 40), (12, 24, 36))), chance.randint(0, 4)):
                drawn.append(sketch.text(left + x, top + y, next(names)))
    root = etree.fromstring(written(sketch.convert(), "xml"))
    XSD.assertValid(root)
    assert words(" ".join(root.itertext())) == Counter(drawn)
