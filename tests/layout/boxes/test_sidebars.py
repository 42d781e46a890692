import pytest

from tests.layout.setter import TIMES, Setter


def asides(page):
    return " ".join(text for role, text in page.blocks() if role == "aside")


def set_apart(page, sketch):
    """The text that `sketch` sets."""
    start = len(page.said)
    sketch()
    return " ".join(page.said[start:])


def test_a_margin_column_that_starts_beside_the_title_is_read_after_it():
    page = Setter(TIMES)
    page.text(14, 0, "The lamp and its keeper", 2, bold=True)
    page.prose(14, 4, 34, 30)
    note = set_apart(page, lambda: page.prose(0, 0, 12, 14, size=0.8))
    assert page.blocks()[0] == ("heading", "The lamp and its keeper")
    assert asides(page) == note


def test_a_margin_note_follows_the_paragraph_beside_it():
    page = Setter(TIMES)
    for top in (0, 10, 20):
        page.prose(12, top, 36, 7)
    note = set_apart(page, lambda: page.prose(0, 11.2, 10, 3, size=0.8))
    assert [role for role, _ in page.blocks()] == ["paragraph", "paragraph", "aside", "paragraph"]
    assert asides(page) == note


def test_a_tinted_box_at_the_top_of_a_column_does_not_break_the_sentence():
    page = Setter(TIMES)
    (left, width), (right, _) = page.columns(2)
    page.prose(left, 0, width, 24)
    page.text(left, 28.8, "The keeper climbs the tower each night so that he may")
    page.panel(right, -1.5, right + width, 9)
    box = set_apart(page, lambda: page.prose(right + 1, 0, width - 2, 7, size=0.9))
    page.text(right, 12, "light the lamp before the boats come home from the sea.")
    page.prose(right, 13.2, width, 14)
    assert asides(page) == box
    assert "so that he may light the lamp" in page.read()


def test_the_column_of_a_cv_is_body_text():
    page = Setter(TIMES)
    page.panel(-5, -5, 14, 65)
    for top in (0, 14):
        page.text(0, top, page.name(), 1.3, bold=True)
        page.prose(0, top + 2, 12, 6, size=0.9)
    page.paragraphs(17, 0, 31, (8, 8, 8))
    assert asides(page) == ""
    assert page.read() == " ".join(page.said)


def test_a_framed_page_is_body_text():
    page = Setter(TIMES)
    page.frame(-1, -2, 49, 30)
    page.paragraphs(0, 0, 48, (8, 8))
    assert [role for role, _ in page.blocks()] == ["paragraph"] * 2


def test_the_heading_of_a_box_does_not_own_the_text_after_it():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 8)
    page.frame(0, 10, 48, 17)
    box = set_apart(page, lambda: (page.text(1, 11.6, "Rule of the road", bold=True), page.prose(1, 13.4, 46, 3)))
    page.prose(0, 19, 48, 8)
    assert asides(page) == box
    assert [role for role, _ in page.blocks()] == ["paragraph", "aside", "aside", "paragraph"]


def test_a_caption_in_the_margin_stays_with_its_picture():
    page = Setter(TIMES)
    page.paragraphs(14, 0, 34, (8, 8, 8))
    page.picture(0, 8, 11, 16)
    page.text(0, 17.5, "Figure 1: The lamp as it", 0.8)
    page.text(0, 18.5, "was seen from the sea.", 0.8)
    (figure,) = [block for block in page.convert().blocks() if block.role == "caption"]
    assert figure.group is None


def test_an_inset_between_two_rules_waits_for_the_paragraph_wrapped_round_it():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 20, shape=lambda y: (0, 22) if 3 < y < 17 else None)
    page.rule(24, 4, 48, 4)
    page.rule(24, 15.5, 48, 15.5)
    inset = set_apart(page, lambda: page.prose(24, 5.6, 24, 9, size=0.85))
    assert [role for role, _ in page.blocks()] == ["paragraph", "aside"]
    assert asides(page) == inset


def test_sections_between_rules_in_one_column_are_body_text():
    page = Setter(TIMES)
    (left, width), (right, _) = page.columns(2)
    page.prose(left, 0, width, 30)
    for top in (0, 12, 24):
        page.prose(right, top, width, 8)
    for y in (10, 22):
        page.rule(right, y, right + width, y)
    assert asides(page) == ""


@pytest.mark.parametrize(
    ("opening", "role"),
    [
        ("Important:", "aside"),
        ("Warnings:", "aside"),
        ("Importantly,", "paragraph"),
        ("Dangerous as it is,", "paragraph"),
    ],
)
def test_only_a_whole_word_labels_a_box(opening, role):
    page = Setter(TIMES)
    page.prose(0, 0, 48, 10)
    page.panel(-1, 12.5, 49, 15)
    page.text(0, 14, f"{opening} the keeper climbs the tower each night to light the lamp.")
    page.prose(0, 18, 48, 10)
    assert [found for found, _ in page.blocks()] == ["paragraph", role, "paragraph"]
