from tests.layout.setter import TIMES, Setter


def roles(page):
    return [role for role, _ in page.blocks()]


def test_bars_that_stand_apart_are_one_figure_with_their_names_and_values():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 8)
    for row, value in enumerate((83, 62, 57, 49, 35, 28)):
        top = 12 + 3 * row
        page.text(13, top + 1, page.name(), 0.9, align=1)
        page.panel(14, top, 14 + value / 3, top + 1.4, grey=0.5)
        page.text(14.5 + value / 3, top + 1, str(value), 0.9)
    page.prose(0, 33, 48, 8)
    assert roles(page) == ["paragraph", "figure", "paragraph"]


def test_a_heading_close_under_a_drawing_is_not_its_label():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 8)
    for step in range(6):
        page.rule(2 * step, 11, 2 * step + 4, 19.5)
    page.text(0, 21.6, "Using lamps", 1.3)
    page.prose(0, 23.5, 48, 8)
    assert roles(page) == ["paragraph", "heading", "paragraph"]


def test_a_title_between_two_logos_is_not_their_label():
    page = Setter(TIMES)
    page.picture(0, 0, 34, 4)
    page.picture(34.5, 0, 46, 11)
    page.text(0, 7, "Harbour rules", 1.3, bold=True)
    page.prose(0, 14, 48, 8)
    assert page.blocks()[0] == ("heading", "Harbour rules")


def test_a_numbered_heading_close_over_a_drawing_is_not_its_label():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 8)
    page.text(0, 12, "4.1", 1.1, bold=True)
    page.text(2.6, 12, "The lamp", 1.1, bold=True)
    for step in range(8):
        page.rule(2 * step, 12.5, 2 * step + 4, 20)
    page.text(6, 16, "a")
    page.prose(0, 24, 48, 8)
    assert roles(page) == ["paragraph", "heading", "figure", "paragraph"]
