from tests.layout.setter import TIMES, Setter


def captions(page):
    return [text for role, text in page.blocks() if role == "caption"]


def test_a_wide_caption_does_not_swallow_the_column_that_it_touches():
    page = Setter(TIMES)
    page.picture(4, 0, 44, 8)
    caption = page.text(24, 12, "Figure 2. The lamp and the rope, as seen from the pier.", align=0.5)
    (left, width), (right, _) = page.columns(2)
    page.prose(left, 15.6, width, 12)
    page.prose(right, 13.2, width, 14)
    assert captions(page) == [caption]
    assert page.read() == " ".join(page.said)


def test_a_caption_needs_no_figure_and_takes_the_title_under_its_label():
    page = Setter(TIMES)
    y = page.prose(0, 0, 48, 6) + 2
    page.text(24, y, "Table 3.", bold=True, align=0.5)
    page.text(24, y + 2.3, "Tides at the pier", bold=True, align=0.5)
    page.prose(0, y + 9, 48, 6)
    assert captions(page) == ["Table 3. Tides at the pier"]


def test_a_sentence_that_ends_in_a_label_opens_no_caption():
    page = Setter(TIMES)
    page.picture(0, 4, 30, 14)
    page.text(0, 0, "The keeper climbs the tower each night to light the lamp that is shown in")
    page.text(0, 1.2, "Figure 2. He then winds the clock and writes the hour down in his book.")
    assert captions(page) == []


def test_a_list_of_figures_has_no_captions():
    page = Setter(TIMES)
    for row in range(4):
        page.text(0, 2 * row, f"Figure {row + 1}: {page.name()} {'.' * 60} {3 + 4 * row}")
    assert captions(page) == []


def test_a_caption_in_the_margin_stays_with_its_picture():
    page = Setter(TIMES)
    page.picture(0, 0, 10, 12)
    page.text(4, 6, "Ebb", 0.7)
    page.text(0, 14.5, "Figure 1. The pier.", 0.9)
    page.prose(13, 1, 35, 10)
    page.prose(13, 14.5, 35, 10)
    assert "Ebb Figure 1. The pier." in page.read()
