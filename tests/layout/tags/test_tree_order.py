"""The tree's order settles what the page leaves open, and no more."""

from tests.layout.tags.pages import PROSE, TaggedPage, words_of
from tests.read.raw import both_front_ends


def places(document, *words):
    return [word for word in words_of(document) if word in words]


def letterhead():
    """Two blocks that are neither over each other nor level, and text under both."""
    page = TaggedPage()
    left = page.paragraph(72, 130, "Marsh Boatyard", "Quay Lane", "Saltby")
    right = page.paragraph(420, 142, "Customer number", "Order of May", "Second reminder")
    body = [page.paragraph(72, 260 + 60 * place, *(f"{line} {line}" for line in PROSE)) for place in range(6)]
    return page, left, right, body


@both_front_ends
def test_blocks_whose_order_is_open_follow_the_tags(backend):
    page, left, right, body = letterhead()
    assert places(page.convert(left, right, *body, backend=backend), "Marsh", "Customer") == ["Marsh", "Customer"]
    assert places(page.convert(right, left, *body, backend=backend), "Marsh", "Customer") == ["Customer", "Marsh"]


def test_another_method_keeps_its_own_order():
    page, left, right, body = letterhead()
    assert words_of(page.convert(right, left, *body, method="allen")) == words_of(page.convert(method="allen"))


def test_an_order_that_goes_against_the_page_anywhere_is_not_followed():
    page, left, right, body = letterhead()
    title = page.paragraph(72, 90, "Reminder", size=20)
    more = [page.paragraph(72, 630 + 20 * place, "Enclosed is a form.") for place in range(4)]
    document = page.convert(right, left, *body, *more, title)
    assert document.pages[0].tags == "used"
    assert words_of(document) == words_of(page.convert())


def test_the_right_column_is_not_read_first():
    page = TaggedPage()
    left, right = (
        [page.paragraph(x, top + 60 * place, f"{name} {PROSE[0]}", *PROSE[1:]) for place in range(6)]
        for x, top, name in ((50, 100, "Left"), (320, 112, "East"))
    )
    assert places(page.convert(*right, *left), "Left", "East") == ["Left"] * 6 + ["East"] * 6
