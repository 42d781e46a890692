from tests.layout.setter import Setter, Setting

TIMES = Setting("tiro", 10, 1.5, 1.2, True)


def letterhead(page):
    """The sender's address stands far to the right of the reader's, starts higher, and is drawn first."""
    for x, top, name in ((40, 0, "Sender"), (0, 3.1, "Reader")):
        for row in range(5):
            page.text(x, top + 1.2 * row, f"{name} {'ABCDE'[row]}")
    page.prose(0, 14, 48, 6)
    return page.read()


def test_it_settles_what_geometry_leaves_open():
    assert letterhead(Setter(TIMES, shuffled=False)).startswith("Sender A")
    assert letterhead(Setter(TIMES, shuffled=True)).startswith("Reader A")


def test_it_never_overrules_columns():
    page = Setter(TIMES, shuffled=False)
    for x, width in reversed(page.columns(2)):
        page.prose(x, 0, width, 10)
    assert page.read() == " ".join(page.said[10:] + page.said[:10])


def test_a_title_that_is_drawn_last_is_read_first():
    page = Setter(TIMES, shuffled=False)
    page.paragraphs(0, 4, 48, (6, 6))
    page.text(0, 0, "Tide tables", 1.6, bold=True)
    assert page.read().startswith("Tide tables")


def test_a_figure_follows_the_heading_over_it_and_not_the_address_beside_that():
    page = Setter(TIMES, shuffled=False)
    for x, name in ((0, "Reader"), (38, "Sender")):
        for row in range(5):
            page.text(x, 1.2 * row, f"{name} {'ABCDE'[row]}")
    page.text(0, 9, "Invoice", 1.5, bold=True)
    page.picture(0, 11, 48, 20)
    page.text(20, 15, "Total", 0.7)
    assert page.read().endswith("Invoice Total")
