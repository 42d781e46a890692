"""What a spreadsheet shows for a cell."""

from dataclasses import replace

from ...core.document import Block, Line
from ..escaping import inert
from ..text import plain

_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


def value_of(block: Block) -> str:
    return inert(plain([_with_raised_digits(line) for line in block.lines])).strip()


def _with_raised_digits(line: Line) -> Line:
    """An exponent or a footnote's mark after a number stays raised, or 12.5¹ would read as 12.51."""
    text = line.text
    for start, end, *_ in (span for span in line.spans if span.superscript):
        if text[:start][-1:].isdigit():
            text = text[:start] + text[start:end].translate(_RAISED) + text[end:]
    return line if text is line.text else replace(line, text=text)
