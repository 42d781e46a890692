"""Directions of writing, and the ways in which one word may be drawn in pieces."""

import random

import pymupdf
import pytest

from readorder_pdf import Options, convert
from tests.layout.setter import Setter, Setting
from tests.sketch import BACKENDS

TIMES = Setting("tiro", 10, 1.5, 1.2, False)
HEBREW = ["שלום", "ספר", "נמל", "רוח", "אור", "חבל", "מים", "סירה"]


def glyphs(placed, size=12):
    """A page of single (x, y, letter), drawn in no order."""
    pdf = pymupdf.open()
    page = pdf.new_page()
    writer = pymupdf.TextWriter(page.rect)
    for x, y, letter in random.Random(3).sample(placed, len(placed)):
        writer.append((x, y), letter, fontsize=size)
    writer.write_text(page)
    return pdf.tobytes()


def from_the_right(x, y, words, size=12):
    placed = []
    for word in words:
        for letter in reversed(word) if word.isascii() else word:
            x -= pymupdf.Font("helv").text_length(letter, size)
            placed.append((x, y, letter))
        x -= size / 3
    return placed


@pytest.mark.parametrize("backend", BACKENDS)
def test_hebrew_columns_start_on_the_right_and_numbers_keep_their_order(backend):
    choice, placed, lines = random.Random(1), [], []
    for x in (540, 280):
        for row in range(8):
            words = [*choice.sample(HEBREW, 3), "1948", *choice.sample(HEBREW, 3)]
            placed += from_the_right(x, 100 + 15 * row, words)
            lines.append(" ".join(words))
    document = convert(glyphs(placed), Options(backend=backend))
    assert document.pages[0].direction == "rtl"
    assert [line.text.strip() for line in document.lines()] == lines


def test_arabic_presentation_forms_become_letters():
    document = convert(glyphs(from_the_right(400, 100, ["\ufe91\ufe8e\ufe8f"] * 3)))
    assert next(document.lines()).text.split() == ["\u0628\u0627\u0628"] * 3


@pytest.mark.parametrize("direction", ["auto", "vertical"])
def test_vertical_lines_run_down_and_follow_from_the_right_tier_by_tier(direction):
    choice, placed, text = random.Random(2), [], ""
    for top in (100, 320):
        for column in range(7):
            line = "".join(choice.choices("港の灯は風と波を見る船", k=16))
            placed += [(500 - 19 * column, top + 12 * row, letter) for row, letter in enumerate(line)]
            text += line
    document = convert(glyphs(placed), Options(direction=direction))
    assert document.pages[0].direction == "vertical"
    assert "".join(block.text for block in document.blocks()) == text


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_page_that_shows_sideways_is_read_with_the_head_tilted(degrees):
    page = Setter(TIMES)
    for x, width in page.columns(2):
        page.prose(x, 0, width, 8)
    page.bytes()
    page.page.set_rotation(degrees)
    assert page.read() == " ".join(page.said)


def test_a_drop_cap_opens_its_word():
    page = Setter(TIMES)
    page.text(0, 2.4, "H", 4.3)
    page.text(3.4, 0, "arbours keep the boats of a town safe from the worst of the winter")
    page.prose(3.4, 1.2, 26, 2)
    page.prose(0, 3.6, 30, 3)
    assert page.read().startswith("Harbours keep the boats")


@pytest.mark.parametrize("rise", [0.35, 0.62, -0.2])
def test_raised_and_lowered_marks_stay_in_their_line(rise):
    page = Setter(TIMES._replace(leading=1.6))
    y = page.prose(0, 0, 30, 2)
    page.text(0, y, "It holds ten m")
    page.text(page.measure("It holds ten m"), y - rise, "3", 0.7)
    page.text(page.measure("It holds ten m") + 0.7, y, "of oil.")
    assert page.read().endswith("It holds ten m3 of oil.")


@pytest.mark.parametrize("shuffled", [False, True])
def test_a_letter_spaced_heading_has_whole_words(shuffled):
    page, x = Setter(TIMES, shuffled), 0
    for letter in "TIDE TABLES":
        if letter != " ":
            page.text(x, 0, letter)
        x += page.measure(letter) + 0.3
    page.prose(0, 3, 40, 4)
    assert page.read().startswith("TIDE TABLES A ")


def test_overprinted_text_is_read_once_and_keeps_its_double_letters():
    page = Setter(TIMES)
    for shift in (0, 0.03):
        page.text(shift, 0, "Full tally")
    assert page.read() == "Full tally"


def test_a_leader_joins_an_entry_to_its_page_but_one_dot_joins_nothing():
    page = Setter(TIMES)
    page.text(0, 0, "Tides")
    for step in range(6):
        page.text(4 + 2.8 * step, 0, ".")
    page.text(20, 0, "14")
    page.text(0, 5, "Ropes")
    page.text(5.5, 5, ".")
    assert [line.text.strip() for line in page.convert().lines()] == ["Tides . . . . . . 14", "Ropes", "."]
