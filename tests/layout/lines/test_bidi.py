"""From the order of glyphs to logical order, against the bidirectional algorithm as python-bidi runs it."""

import pytest
from bidi import get_display

from readorder_pdf.core.source import Run, Style
from readorder_pdf.layout.lines.bidi import in_logical_order
from readorder_pdf.layout.lines.forming import line_of
from readorder_pdf.layout.scripts.mirrored_signs import unmirror_signs

LOOKS = str.maketrans("()[]<>«»", ")(][><»«")


def run(text, x=0, style=None):
    return Run(text, x, 0, x + 5 * len(text), 10, 10, style or Style(), 0)


def logical(visual, right_to_left=True):
    return "".join(part.text for part in in_logical_order([run(visual)], right_to_left))


@pytest.mark.parametrize("words", [("وصلت السفينة", "إلى الميناء"), ("הספינה הגיעה", "אל הנמל")])
@pytest.mark.parametrize("place", ["{0} {2} {1}", "{0} {1} {2}", "{0} {2}, {1} {2}.", "{2} {0} {1}"])
@pytest.mark.parametrize(
    "inner",
    [
        "2020-12-31",
        "12-15",
        "2020-2021",
        "1,250.75",
        "50%",
        "12:30",
        "3/4",
        "١٢٣-٤٥",
        "-7",
        "ISO 9001",
        "Mark II-b",
        "f (x)",
        "4 + 5",
    ],
)
def test_numbers_and_latin_text_keep_their_order_anywhere_in_a_line(words, place, inner):
    line = place.format(*words, inner)
    assert logical(get_display(line, base_dir="R")) == line


def test_right_to_left_words_in_a_latin_line():
    line = "The sign said אל הנמל 12 מטר, and then الميناء القديم."
    assert logical(get_display(line, base_dir="L"), right_to_left=False) == line


def test_a_range_of_years_rises_whichever_way_it_is_set():
    assert {logical(f"{years} مسوم") for years in ("2020-2021", "2021-2020")} == {"موسم 2020-2021"}


def test_each_letter_keeps_its_style():
    bold, plain = Style(bold=True), Style()
    runs = in_logical_order([run("למנ ", 0, bold), run("למנ", 20, plain)], True)
    assert [(part.text, part.style) for part in runs] == [("נמל", plain), (" נמל", bold)]


@pytest.mark.parametrize("by_look", [False, True])
def test_the_brackets_of_a_page_tell_how_all_its_mirrored_signs_are_named(by_look):
    meant = ["הנמל (הישן) «סגור»", "גובה < רוחב"]
    lines = [line_of([run(text.translate(LOOKS if by_look else {})[::-1])], mirrored=True) for text in meant]
    unmirror_signs(lines, True)
    assert [line.text for line in lines] == meant


def test_brackets_within_latin_text_are_not_mirrored():
    line = line_of([run("(ןשי) f(x) למנ")], mirrored=True)
    unmirror_signs([line], True)
    assert line.text == "נמל f(x) (ישן)"
