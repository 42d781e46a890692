import pytest

from tests.layout.setter import TIMES, Setter

ACROSS = [(0, 0), (25, 0), (0, 20), (25, 20)]
DOWN = [(0, 0), (0, 20), (25, 0), (25, 20)]


@pytest.mark.parametrize("places", [ACROSS, DOWN])
def test_steps_under_pictures_follow_their_numbers(places):
    page = Setter(TIMES)
    for number, (x, y) in enumerate(places, 1):
        page.picture(x, y, x + 22, y + 14)
        page.text(x, y + 15.5, f"({number}) Turn the {page.name().lower()} to the left and wait.")
    assert page.blocks() == [("item", text) for text in page.said]


@pytest.mark.parametrize("places", [ACROSS, DOWN])
def test_each_question_keeps_its_boxed_passage(places):
    page = Setter(TIMES)
    for number, (x, y) in enumerate(places, 1):
        page.text(x, y, f"{number}. Which title suits this passage?", bold=True)
        page.frame(x, y + 1, x + 22, y + 8)
        page.prose(x + 1, y + 2.6, 20, 4)
    assert page.read() == " ".join(page.said)
