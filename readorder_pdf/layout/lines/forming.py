"""Forms lines from runs by geometry alone, whatever order they were drawn in."""

from ...core.geometry import Box
from ...core.layout import TextLine
from ...core.source import DESCENT, Run
from ...text.scripts import RIGHT_TO_LEFT, joins_without_space
from .bidi import in_logical_order
from .direction import is_right_to_left
from .fragments import VerticalRules, chain_close_runs, is_script
from .wide_spaces import bridge_spaces

WORD_GAP = 0.14  # ems; kerning stays below it, and the tightest word space above
LARGE_OPERATORS = "∑∏∫"  # they are larger than the line that they stand in


def form_lines(runs: list[Run], upright_rules: list[Box], mirrored: bool) -> list[TextLine]:
    vertical_rules = VerticalRules(upright_rules) if upright_rules else None
    fragments = bridge_spaces(chain_close_runs(runs, vertical_rules), vertical_rules)
    return [line_of(fragment.runs, mirrored) for fragment in fragments]


def line_of(runs: list[Run], mirrored: bool = False) -> TextLine:
    """A line from runs that follow each other in the frame. The runs get the spaces that lie between them."""
    main, x1, drawn = runs[0], runs[0].x1, runs[0].drawn
    x0, y0, y1 = main.x0, main.y0, main.y1
    if len(runs) == 1:
        text = main.text = main.text.strip(" ")
    else:
        for run in runs[1:]:
            if (run.size > 1.2 * main.size and len(main.text) < 4 and run.text[0] not in LARGE_OPERATORS) or (
                run.x1 - run.x0 > main.x1 - main.x0
                and (
                    run.size > 0.85 * main.size or (len(run.text) > 5 and not is_script(run, main.baseline, main.size))
                )
            ):
                main = run
            x1, drawn = max(x1, run.x1), min(drawn, run.drawn)
        y0, y1 = main.y0, main.y1
        runs = runs[::-1] if mirrored else runs
        _put_in_spaces(runs, mirrored)
        runs[0].text = runs[0].text.lstrip(" ")
        runs[-1].text = runs[-1].text.rstrip(" ")
        text = "".join([run.text for run in runs])
    if not text.isascii() and RIGHT_TO_LEFT.search(text):
        runs = in_logical_order(runs, mirrored or is_right_to_left(text))
        text = "".join([run.text for run in runs])
    return TextLine(runs, text, x0, y0, x1, y1, y1 - DESCENT * main.size, main.size, drawn)


def _put_in_spaces(runs: list[Run], mirrored: bool) -> None:
    before = runs[0]
    reach = -before.x0 if mirrored else before.x1
    for run in runs[1:]:
        start, end = (-run.x1, -run.x0) if mirrored else (run.x0, run.x1)
        gap = (start - reach) / max(before.size, run.size)
        drawn_space = before.text[-1] == " " or run.text[0] == " "
        run.text = run.text.lstrip(" ")
        if before.text[-1] != " " and (
            drawn_space or (gap > WORD_GAP and (gap > 0.9 or not joins_without_space(before.text, run.text)))
        ):
            before.text += " "
        before, reach = run, max(reach, end)
