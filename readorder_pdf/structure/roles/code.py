"""Program text: monospaced lines, whose breaks and indents are their meaning."""

from itertools import pairwise
from statistics import median

from ...core.document import Line
from ...core.layout import TextLine
from ..elements import StyledLine, same_size
from ..paragraphs.line_pairs import is_under

DEEPEST_INDENT = 120  # characters; more is an accident of geometry
BORROWED_SIGNS = ("<", ">", "><", "|", "\\", "{", "}", "~")
CODE_GAP = 4.0  # ems from baseline to baseline that still lie within a listing: two blank lines


def is_monospaced(line: TextLine) -> bool:
    """A sign that the font lacks may be in another."""
    return all(run.style.monospaced or run.text.strip() in BORROWED_SIGNS for run in line.runs)


def aligned_text(line: TextLine) -> str:
    """The text of a line of code, with as many spaces in each gap as fit there."""
    if not line.runs:
        return line.text
    text = line.runs[0].text
    for before, run in pairwise(line.runs):
        pitch = (before.x1 - before.x0) / (len(before.text.strip()) or 1)
        if pitch > 0 and text.endswith(" "):
            text += " " * min(round((run.x0 - before.x1) / pitch) - 1, DEEPEST_INDENT)
        text += run.text
    return text


def continues_listing(last: StyledLine, line: StyledLine) -> bool:
    """Whether two lines of code are of one listing. Two that the layout found whole are apart, but for a new column."""
    if line.text_block is last.text_block and line.text_block.role == "code":
        return True
    if (
        last.font_style.bold != line.font_style.bold
        and line.text_block is not last.text_block
        and 1 in (len(line.text_block.lines), len(last.text_block.lines))
    ):
        return False  # the bold one may be a heading
    if not same_size(last.font_style, line.font_style):
        return False
    if not is_under(last, line):
        return True
    if "code" in (last.text_block.role, line.text_block.role):
        return False
    return line.baseline - last.baseline < CODE_GAP * line.font_style.size


def code_lines(lines: list[StyledLine]) -> list[Line]:
    texts = [line.code or line.text for line in lines]
    pitch = median((line.x1 - line.x0) / len(text) for line, text in zip(lines, texts, strict=True)) or 1.0
    steps = [b.baseline - a.baseline for a, b in pairwise(lines)]
    leading = min((step for step in steps if step > lines[0].font_style.size / 2), default=1.0)
    result: list[Line] = []
    column = 0  # characters in the row so far
    for line, text, margin, step in zip(lines, texts, _margins(lines), [*steps, None], strict=True):
        indent = min(round((line.x0 - margin) / pitch), DEEPEST_INDENT)
        if column:
            indent = max(1, indent - column)
        column += indent + len(text)
        if step is not None and abs(step) >= line.font_style.size / 2:
            column = 0
            text += "\n" * (2 if 1.5 * leading < step < CODE_GAP * line.font_style.size else 1)
        result.append(Line(" " * indent + text, line.text_block.page, line.box, source_id=line.source_id))
    return result


def _margins(lines: list[StyledLine]) -> list[float]:
    """Each line's left margin: that of the part of the listing that is in its column."""
    parts: list[list[StyledLine]] = [[lines[0]]]
    for before, line in pairwise(lines):
        if line.text_block.page != before.text_block.page or line.baseline < before.baseline - line.font_style.size:
            parts.append([])
        parts[-1].append(line)
    first = min(line.x0 for line in parts[0])
    margins: list[float] = []
    for part in parts:
        own = min(line.x0 for line in part)
        # The rest of a listing may be indented throughout; then it stands in the same column of the next page.
        same_column = (
            part[0].text_block.page != lines[0].text_block.page and 0 <= own - first < 8 * part[0].font_style.size
        )
        margins += [first if same_column else own] * len(part)
    return margins
