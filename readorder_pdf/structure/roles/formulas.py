"""Display formulas. Their pieces lie on many baselines, and are kept together as one block."""

import re
from functools import lru_cache

from ...core.layout import TextLine
from ...text.formulas import RELATION_SIGNS
from ...text.markers import BULLETS
from ..elements import StyledLine

DISPLAY_INDENT = 1.4  # ems; a display stands further in than a paragraph's first line
WIDEST_SCRAP = 6  # ems; a narrower text block is part of a matrix or a fraction, and no column
PIECE_REACH = 2.6  # ems between the baselines of two pieces of one display

_MATH_FONT = re.compile(r"(?i)math|^(CM|LM)(MI|SY|EX|BSY)|^MS[AB]M|^MT-?(MI|SY|EX)|^r?[tp]x(mi|sy|ex)|^Symbol|^Euclid")
_RELATION = re.compile(f"[{RELATION_SIGNS}√∂∇±↦]")
_WORD = re.compile(r"[^\W\d_\u0370-\u03ff\U0001d400-\U0001d7ff]{4,}|[\u2e80-\u9fff]")
_SHORT_WORD = re.compile(r"(?!(?:sin|cos|tan|log|ln|exp|lim|m(?:in|ax)|sup|inf|det|arg) )[a-zäöü]{2,} ")
_FUNCTIONS = frozenset(["sinh", "cosh", "tanh", "coth", "const", "argmax", "argmin", "diag", "arctan"])
_EQUATION_NUMBER = re.compile(r"\((?:[A-Z]\.?)?\d{1,3}(?:[.-]\d{1,3})?[a-z]?\)$")


def is_mathematical(line: TextLine) -> bool:
    """Whether a line is signs and variables, with few words."""
    if len(line.runs) == 1:
        return _is_math_font(line.runs[0].style.font) and len(line.text) > 1
    relation = _RELATION.search(line.text)
    if not relation and not any(_is_math_font(run.style.font) for run in line.runs[len(line.runs[0].text) < 3 :]):
        return False
    if not any(run.style.italic or _is_math_font(run.style.font) for run in line.runs):
        return False
    upright = "".join(
        run.text if not run.style.italic and not _is_math_font(run.style.font) else " " for run in line.runs
    )
    return _letters_in_words(upright) < 0.2 * len(line.text) and _letters_in_words(line.text) < 0.6 * len(line.text)


@lru_cache(maxsize=1024)
def _is_math_font(font: str) -> bool:
    return bool(_MATH_FONT.search(font))


def _letters_in_words(text: str) -> int:
    return sum(len(word) for word in _WORD.findall(text) if word not in _FUNCTIONS)


def displays(lines: list[StyledLine]) -> dict[StyledLine, StyledLine]:
    """Each line that is part of a display, with the display's first line."""
    found: dict[StyledLine, StyledLine] = {}
    done = 0
    for index, line in enumerate(lines):
        if (
            (line.mathematical or ("=" in line.text and _awaits_fraction(line)))
            and index >= done
            and _is_displayed(line)
            and not (index and _is_open_call(lines[index - 1], line))
        ):
            first = last = index
            while first > done and _is_piece(lines[first - 1], lines[first : index + 1]):
                first -= 1
            while last + 1 < len(lines) and _is_piece(lines[last + 1], lines[max(first, last - 20) : last + 1]):
                last += 1
            pieces, done = lines[first : last + 1], last + 1
            if any(_RELATION.search(piece.text) or _EQUATION_NUMBER.search(piece.text) for piece in pieces):
                found.update(dict.fromkeys(pieces, pieces[0]))
    return found


def _is_open_call(last: StyledLine, line: StyledLine) -> bool:
    """The arguments in a function's signature are italic, and have equals signs."""
    is_named = last.text_block is line.text_block and any(span.monospace for span in last.spans[:2])
    return is_named and last.text.count("(") > last.text.count(")")


def _awaits_fraction(line: StyledLine) -> bool:
    return len(line.text_block.lines) == 1 and line.text.endswith(("=", "("))


def _is_item(line: StyledLine) -> bool:
    """A bullet makes an item. So does a number before words, where before signs alone it numbers an equation."""
    if line.marker is None:
        return False
    if not line.marker.places:
        return line.marker.apart or line.marker.text in BULLETS
    return line.marker.style != "1" and _letters_in_words(line.text) > 0


def _is_displayed(line: StyledLine) -> bool:
    if _is_item(line):
        return False
    text_block, size = line.text_block, line.font_style.size
    is_scrap = text_block.extent.width < WIDEST_SCRAP * size and all(
        other.mathematical or len(other.text) < 4 for other in text_block.lines
    )
    return line.x0 - text_block.left > DISPLAY_INDENT * size or len(text_block.lines) == 1 or is_scrap


def _is_beside(line: StyledLine, piece: StyledLine) -> bool:
    """A fraction beside its equals sign belongs to the formula, even if it is in words."""
    size, box = piece.font_style.size, line.text_block.extent
    level = line.text_block.page == piece.text_block.page and abs(line.baseline - piece.baseline) < size
    return level and -size / 2 < box.x0 - piece.text_block.extent.x1 < size


def _opens_with_word(line: StyledLine) -> bool:
    """Whether it starts with a short upright word, as "and x > 0" does. A variable would be italic."""
    upright = not line.spans or line.spans[0].start > 1
    return upright and _SHORT_WORD.match(line.text) is not None


def _is_piece(line: StyledLine, pieces: list[StyledLine]) -> bool:
    """A numerator, a limit, a further row or the equation's number."""
    if _is_item(line):
        return False
    if len(line.text_block.lines) <= 2 and any(_is_beside(line, piece) for piece in pieces[-20:]):
        return True
    if line.mathematical or (len(line.text) < 30 and not _letters_in_words(line.text)):
        in_prose = line.text_block.lines[0] is not line and _letters_in_words(line.text_block.lines[0].text) > 0
        in_prose = in_prose or (line.x0 < pieces[0].x0 and _opens_with_word(line))
        ends_prose = in_prose and line.x0 - line.text_block.left < line.font_style.size / 2
        reach = PIECE_REACH * max(line.font_style.size, pieces[0].font_style.size)
        return not ends_prose and any(
            piece.text_block.page == line.text_block.page and abs(piece.baseline - line.baseline) < reach
            for piece in pieces[-20:]
        )
    return False
