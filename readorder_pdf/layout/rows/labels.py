"""Joins the parts of a label that a tab has parted: a word and its colon, "Section 4" and its title."""

from ...core.layout import TextLine
from ...text.section_numbers import is_section_label
from ..lines.neighbours import append, are_level, prepend
from ..regions.prose import is_long_line
from ..sheet import Sheet


def join_separators(sheet: Sheet) -> None:
    """A colon or a bar that stands alone between a label and its value ends the label."""
    if signs := {line for line in sheet.lines if line.text in (":", "：", "|")}:
        labels = {
            sign: label
            for label, sign in sheet.right.items()
            if sign in signs and label not in signs and are_level(label, sign)
        }
        for sign, label in labels.items():
            append(_end_of_label(label, sign, sheet), sign)
        sheet.remove(labels)


def _end_of_label(label: TextLine, sign: TextLine, sheet: Sheet) -> TextLine:
    """The sign stands in the first row of a label that goes on under it."""
    block = next((block for block in sheet.ruled_text_blocks if label in block), [label])
    for line in block[block.index(label) + 1 :]:
        beside = sheet.right.get(line)
        if not line.text[0].islower() or line.x1 > sign.x0 or (beside and beside.text == sign.text):
            break
        label = line
    return label


def join_section_labels(sheet: Sheet) -> None:
    """A bold "Section 4" opens the bold title in its row, however far off that stands."""
    labels = [line for line in sheet.lines if is_section_label(line.text) and line.bold]
    joined = []
    for label in labels:
        title = sheet.right.get(label)
        alike = title and title.bold and abs(title.size - label.size) < 0.5 and are_level(label, title)
        if (
            title
            and alike
            and title not in labels
            and title not in sheet.right
            and not _has_text_under(label, title, sheet)
        ):
            prepend(label, title)
            joined.append(label)
    sheet.remove(joined)


def _has_text_under(label: TextLine, title: TextLine, sheet: Sheet) -> bool:
    """Running text that stops short of the title shows that the two head different columns."""
    under = [line for line in sheet.lines if 0 < line.baseline - label.baseline < 4 * label.size]
    return any(is_long_line(line) and line.x0 < label.x1 and line.x1 < title.x0 for line in under)
