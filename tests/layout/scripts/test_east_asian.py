"""Furigana, and lines of Korean and Thai that end inside a word."""

import pytest

from readorder_pdf.structure.tree.hyphenation import Joiner
from tests.read.pdf.made_fonts import composite_font, to_unicode
from tests.read.raw import Raw, both_front_ends

JAPANESE = ["朝早く港を出た船は、沖で網を下ろして", "から、夕方に魚を積んで戻ってきました。"]


def page(pieces):
    """Of (text, x, y, size), in a font whose letters are all one em wide."""
    pdf, codes = Raw(), {char: code for code, char in enumerate(sorted({*"".join(piece[0] for piece in pieces)}), 1)}
    content = "".join(
        f"BT /G {size} Tf {x} {y} Td <{''.join(f'{codes[char]:04x}' for char in text)}> Tj ET "
        for text, x, y, size in pieces
    )
    stated = to_unicode(pdf, {code: char for char, code in codes.items()}, 4)
    return pdf.page(content, fonts=composite_font(pdf, entries=stated, inner=f"/DW 1000/W[{codes.get(' ', 0)}[300]]"))


def blocks(pieces, backend):
    return [block.text for block in page(pieces).convert(backend).blocks()]


@both_front_ends
@pytest.mark.parametrize("vertical", [False, True])
def test_readings_follow_the_text_that_they_would_break_up(backend, vertical):
    pieces = [(line, 0, 22 * row, 12) for row, line in enumerate(JAPANESE)]
    pieces += [("あさ", 0, -11.5, 6), ("みなと", 33, -11.5, 6), ("ゆうがた", 36, 10.5, 6)]
    if vertical:
        pieces = [
            (char, 400 - across, 600 - along - size * (place + 1), size)
            for text, along, across, size in pieces
            for place, char in enumerate(text)
        ]
    else:
        pieces = [(text, 72 + along, 600 - across, size) for text, along, across, size in pieces]
    first, *rest = blocks(pieces, backend)
    assert (first, "".join("".join(rest).split())) == ("".join(JAPANESE), "あさみなとゆうがた")


@both_front_ends
def test_small_kana_that_stand_clear_of_the_text_are_no_reading(backend):
    assert blocks([("おしらせ", 72, 620, 6), (JAPANESE[0], 72, 600, 12)], backend) == ["おしらせ", JAPANESE[0]]


@both_front_ends
@pytest.mark.parametrize(
    "lines",
    [
        ["작은 배는 아침 일찍 항구를 떠나 먼 바", "다에서 그물을 내리고 저녁이 되면 다시 ", "항구로 돌아온다."],
        ["เรอลำเลกออกจากทาแตเชาเพอไปหาปลาในทะเลและกลบ", "มาถงทาเรอในตอนเยนพรอมกบปลาเตมลำเรอทกวน ", "ชาวบานมารอซอปลา"],
    ],
    ids=["Korean", "Thai"],
)
def test_a_line_ends_in_a_space_only_where_one_is_drawn(backend, lines):
    assert blocks([(line, 72, 600 - 13 * row, 10) for row, line in enumerate(lines)], backend) == ["".join(lines)]


@pytest.mark.parametrize(
    ("line", "following", "space"),
    [("배가 떠난 항구", "에서 기다린다", ""), ("아침에 그", "물을 내린다", ""), ("아침에 작은", "배가 떠난다", " ")],
)
def test_where_no_spaces_are_drawn_korean_words_are_known_by_endings_and_by_the_document(line, following, space):
    joiner = Joiner([line, following, "어부가 그물을 올린다"])
    assert joiner.ending(line, following) == (line + space, False)
