"""Tags are used where they describe the page, and change nothing where they do not."""

import random

import pytest

from readorder_pdf import dumps
from tests.layout.tags.pages import PROSE, TaggedPage, words_of
from tests.read.raw import both_front_ends
from tests.read.tagged import Node


def paragraphs(page, count=8):
    return [page.paragraph(72, 100 + 60 * place, f"Part {place} of {PROSE[0]}", *PROSE[1:]) for place in range(count)]


@both_front_ends
def test_each_page_says_whether_its_tags_were_used(backend):
    page = TaggedPage()
    nodes = paragraphs(page)
    used = page.convert(*nodes, backend=backend)
    assert 'tags="used"' in dumps(used)
    assert page.convert(*nodes[::-1], backend=backend).pages[0].tags == "ignored"
    assert page.convert(backend=backend).pages[0].tags is None
    assert page.convert(*nodes, backend=backend, tags="ignore").pages[0].tags is None


@pytest.mark.parametrize("seed", range(5))
def test_tags_in_a_random_order_change_nothing(seed):
    page = TaggedPage()
    nodes = paragraphs(page)
    random.Random(seed).shuffle(nodes)
    assert page.convert(*nodes).body == page.convert().body


def test_tags_that_cover_little_of_the_page_are_ignored():
    page = TaggedPage()
    assert page.convert(*paragraphs(page)[:2]).pages[0].tags == "ignored"


@pytest.mark.parametrize("seed", range(25))
def test_no_tree_loses_or_repeats_a_word(seed):
    chance, page = random.Random(seed), TaggedPage()
    roles = ["P", "H1", "H3", "L", "LI", "LBody", "Table", "TR", "TD", "TH", "Figure", "Span", "Artifact", "Odd"]
    nodes = [page.text(72 + 90 * x, 200 + 14 * y, f"word{x}x{y} and more") for y in range(8) for x in range(4)]
    for level in ("TD", "TR", "Table", "Sect"):
        rest, nodes = nodes, []
        while rest:
            count = 1 if level == "TD" else chance.choice([4, 4, 4, 1, 3, 9])
            spans = (
                f"/A<</ColSpan {chance.choice([1] * 9 + [0, 3, 10**9])}/RowSpan {chance.choice([1] * 9 + [-1, 4])}>>"
            )
            nodes.append(Node(level if chance.random() < 0.9 else chance.choice(roles), *rest[:count], entries=spans))
            rest = rest[count:]
    assert sorted(words_of(page.convert(*nodes))) == sorted(words_of(page.convert()))
