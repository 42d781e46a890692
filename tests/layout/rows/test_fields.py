from readorder_pdf.core.source import Run, SourcePage, Style
from readorder_pdf.layout import sheet_of
from readorder_pdf.layout.rows.fields import find_choices


def choices(sign, words):
    runs = [
        Run(f"{sign} {word}", 50 + 100 * column, y, 100 + 100 * column, y + 10, 10, Style(), 0)
        for y in (100, 112)
        for column, word in enumerate(words)
    ]
    pairs = find_choices(sheet_of(SourcePage(1, 600, 800, runs, lambda run: [run]), "auto"))
    return [(left.text[2:], right.text[2:]) for left, right in pairs]


def test_a_grid_of_tick_boxes_is_read_across():
    assert choices("☐", ["never", "seldom", "often"]) == [("never", "seldom"), ("seldom", "often")] * 2


def test_three_lists_with_bullets_are_not():
    assert choices("•", ["never", "seldom", "often"]) == []
