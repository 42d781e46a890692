"""Sorts the lines of a tagged table into its cells. Cells that stand close have come as one line."""

from collections import defaultdict
from dataclasses import replace
from itertools import groupby, islice

from ...core.frame import Frame
from ...core.geometry import Box
from ...core.layout import TextLine
from ...core.source import Run
from ...core.tags import PageTags, Tag, tags_of_lines
from .grid import Cells


def lines_by_cell(lines: list[TextLine], tags: PageTags, frame: Frame) -> Cells:
    """`tags` are those of the one table, and each line has one of them."""
    words = {line: [word for run in line.runs for word in _words(run)] for line in lines}
    boxes = [Box(word.x0, line.y0, word.x1, line.y1) for line in lines for word in words[line]]
    found = iter(tags_of_lines(boxes, tags, frame))
    cells: Cells = defaultdict(list)
    for line in lines:
        for part in _parted(line, words[line], list(islice(found, len(words[line])))):
            if part.tag and part.tag.cell:
                cells[part.tag.cell].append(part)
    return cells


def _words(run: Run) -> list[Run]:
    """Their places are estimated from their shares of the characters."""
    if " " not in run.text.strip():
        return [run]
    pitch, start = (run.x1 - run.x0) / len(run.text.strip()), 0
    words = []
    for word in run.text.split():
        words.append(replace(run, text=word + " ", x0=run.x0 + start * pitch, x1=run.x0 + (start + len(word)) * pitch))
        start += len(word) + 1
    words[0].text = " " * run.text.startswith(" ") + words[0].text
    words[-1].text = words[-1].text[:-1] + " " * run.text.endswith(" ")
    return words


def _parted(line: TextLine, words: list[Run], tags: list[Tag | None]) -> list[TextLine]:
    """A word with no tag, such as a drawn bullet, goes with the one before it, or else the first that has one."""
    last = next(filter(None, tags), line.tag)
    tags = [last := tag or last for tag in tags]
    groups = [list(own) for _, own in groupby(zip(words, tags, strict=True), key=lambda pair: pair[1] and pair[1].cell)]
    if len(groups) == 1:
        return [line]
    return [_line_of([word for word, _ in group], group[0][1], line) for group in groups]


def _line_of(runs: list[Run], tag: Tag | None, whole: TextLine) -> TextLine:
    runs[0] = replace(runs[0], text=runs[0].text.lstrip())
    runs[-1] = replace(runs[-1], text=runs[-1].text.rstrip())
    x0, x1 = min(run.x0 for run in runs), max(run.x1 for run in runs)
    return replace(whole, runs=runs, text="".join(run.text for run in runs), x0=x0, x1=x1, text_x0=None, tag=tag)
