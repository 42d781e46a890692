from readorder_pdf.core.source import Run, SourcePage, Style
from readorder_pdf.layout.lines.visible_runs import visible_runs


def cleaned(*texts):
    runs = [Run(text, 0, 20 * row, 50, 20 * row + 10, 10, Style(), row) for row, text in enumerate(texts)]
    return [run.text for run in visible_runs(SourcePage(1, 600, 800, runs, lambda run: [run]))]


def test_non_joiners_round_spaces_are_dropped():
    assert cleaned("tide\u200c \u200ctable", "\u200c") == ["tide table"]


def test_persian_keeps_its_non_joiners():
    word = "\u0645\u06cc\u200c\u0631\u0648\u062f"
    assert cleaned(word) == [word]
