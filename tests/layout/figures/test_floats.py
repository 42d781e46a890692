from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.layout import sheet_of
from readorder_pdf.read import open_pdf
from tests.layout.setter import Setter, Setting

TIMES = Setting("tiro", 10, 1.0, 1.2, True)


def roles(page):
    return [(block.role, block.text) for block in page.convert().blocks()]


def test_charts_in_neighbouring_columns_keep_their_own_labels():
    page = Setter(TIMES._replace(gutter=0.7))
    for (x, width), count, label in zip(page.columns(2), (20, 10), ("Ebb", "Flood"), strict=True):
        y = page.prose(x, 0, width, count)
        page.picture(x, y, x + width, 40)
        page.text(x + 5, 33, label, 0.7)
    assert [text for role, text in roles(page) if role == "figure"] == ["Ebb", "Flood"]


def test_a_list_right_over_a_picture_is_no_label_of_it():
    page = Setter(TIMES)
    for row in range(3):
        page.text(0, 1.2 * row, f"{row + 1}.")
        page.text(2, 1.2 * row, page.name())
    page.picture(0, 1.8, 20, 14)
    assert [role for role, _ in roles(page)] == ["item"] * 3


def test_ticks_that_come_back_down_the_page_are_bullets():
    page = Setter(TIMES)
    for row in range(3):
        y = 2 * row
        tick = [(page.at(dx), page.at(y + dy)) for dx, dy in ((0, -0.4), (0.4, 0.2), (1.1, -0.9), (0.4, -0.1))]
        page.page.draw_polyline(tick, color=None, fill=(0, 0, 0))
        page.text(2, y, page.name())
    assert roles(page) == [("item", text) for text in page.said]


def test_the_sizes_that_ocr_guessed_do_not_break_a_block():
    page = Setter(TIMES, shuffled=False)
    page.picture(-5, -5, 53, 65)
    for row in range(10):
        x = 0
        for word in page.random.choices(["lamp", "breakwater", "of"], k=9):
            size = page.random.choice([0.8, 1, 1.2])
            page.text(x, 1.3 * row, word, size)
            x += page.measure(word, size) + 0.35
    sheet = sheet_of(open_pdf(Input.of(page.bytes()), Options()).page(1), "auto")
    assert [len(text_block) for text_block in sheet.text_blocks] == [10]


def test_a_narrow_list_on_a_picture_is_no_label_of_it():
    page = Setter(TIMES)
    page.prose(12, 0, 30, 12)
    page.picture(-1, -1, 8, 9)
    for row, text in enumerate(["• Lamps", "Wicks", "Oil", "• Clocks", "Keys", "Weights"]):
        page.text(0, 1.1 * row + 1, text, 0.9)
    assert [role for role, _ in roles(page)].count("item") == 2
