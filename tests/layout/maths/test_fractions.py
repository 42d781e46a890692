import pytest

from tests.layout.setter import TIMES, Setter


def fraction(page, x, y, upper, lower, size=1):
    """Returns where it ends."""
    width = max(page.measure(upper, size), page.measure(lower, size))
    page.text(x + width / 2, y - 0.25 - 0.4 * size, upper, size, align=0.5)
    page.text(x + width / 2, y - 0.25 + 0.95 * size, lower, size, align=0.5)
    page.rule(x, y - 0.25, x + width, y - 0.25)
    return x + width


@pytest.mark.parametrize("size", [1, 0.7])
@pytest.mark.parametrize(
    ("upper", "lower", "written"), [("2", "3", "2/3"), ("13", "140", "13/140"), ("a + b", "2c", "(a + b)/(2c)")]
)
def test_a_fraction_stays_in_its_sentence(upper, lower, written, size):
    page = Setter(TIMES)
    x = page.measure(page.text(0, 0, "The tank is"))
    page.text(fraction(page, x + 0.4, 0, upper, lower, size) + 0.4, 0, "full at dawn.")
    assert page.blocks() == [("paragraph", f"The tank is {written} full at dawn.")]


def test_two_fractions_whose_bars_nearly_touch():
    page = Setter(TIMES)
    x = fraction(page, page.measure(page.text(0, 0, "v =")) + 0.4, 0, "1", "1200")
    fraction(page, x + 0.24, 0, "130", "14")
    assert page.read() == "v = 1/1200 130/14"


def test_an_underlined_word_over_a_short_line_is_no_fraction():
    page = Setter(TIMES)
    page.text(0, 0, "Total")
    page.rule(0, 0.15, page.measure("Total"), 0.15)
    page.text(3, 0, "for the year")
    page.text(0, 1.2, "1200")
    assert "/" not in page.read()


def test_stacked_scripts_stay_with_their_letter():
    page = Setter(TIMES)
    x = page.measure(page.text(0, 0, "The flow is Q"))
    page.text(x, 0.3, "m", 0.7)
    page.text(x + 0.05, -0.4, "overflow", 0.7)
    page.text(x + page.measure("overflow", 0.7) + 0.5, 0, "at noon.")
    assert page.read() == "The flow is Qmoverflow at noon."


def test_a_limit_follows_its_operator():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 3)
    page.text(10, 6, "y =")
    page.text(11.6, 6, "max", bold=True)
    page.text(12.5, 7, "k<9", 0.7, align=0.5)
    page.text(13.9, 6, "f(k)")
    assert page.read().replace(" ", "").endswith("y=maxk<9f(k)")


def test_a_struck_word_under_a_word_of_its_width_is_no_fraction():
    page = Setter(TIMES)
    width = page.measure("harbour")
    for y in (10, 11.15):
        page.text(0, y, "harbour", bold=True)
        page.text(width + 0.3, y, "lights are lit at dusk")
    page.rule(0, 10.87, width, 10.87)
    assert "/" not in page.read()
