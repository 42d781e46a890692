"""Puts the replacement text of an /ActualText span in the place of its glyphs."""

from ....core.geometry import Box, bounding_box
from ....text.scripts import CLUSTERED, RIGHT_TO_LEFT, is_mark, with_marks
from .characters import as_drawn
from .glyph import Glyph


def with_actual_text(glyphs: list[Glyph], actual: str) -> list[Glyph]:
    """Glyphs that already agree keep their text, and the others share out the rest."""
    if (RIGHT_TO_LEFT.search(actual) or CLUSTERED.search(actual)) and _is_one_row(glyphs):
        # In these scripts, glyphs and characters do not pair off.
        letters = [glyph for glyph in glyphs if glyph.box.width and not is_mark(glyph.text)] or glyphs
        return _spread(letters[0]._replace(box=_row_of(letters)), actual)
    drawn = [glyph.text for glyph in glyphs]
    if "".join("".join(drawn).split()) == "".join(actual.split()):
        return glyphs
    head = _agreeing(drawn, actual)
    tail = _agreeing(drawn[head:][::-1], actual[head:][::-1])
    if head + tail == len(glyphs) and head + tail < len(actual):  # some glyph must carry what is added
        head, tail = (head - 1, tail) if head else (head, tail - 1)
    middle, text = glyphs[head : len(glyphs) - tail], actual[head : len(actual) - tail]
    if middle and text and _is_one_row(middle):
        middle = [middle[0]._replace(box=_row_of(middle))]
    shared = []
    for index, glyph in enumerate(middle):
        if own := text[index * len(text) // len(middle) : (index + 1) * len(text) // len(middle)]:
            shared += _spread(glyph, own)
    return glyphs[:head] + shared + glyphs[len(glyphs) - tail :]


def _agreeing(drawn: list[str], actual: str) -> int:
    pairs = enumerate(zip(drawn, actual, strict=False))
    return next((place for place, (one, other) in pairs if one != other), min(len(drawn), len(actual)))


def _is_one_row(glyphs: list[Glyph]) -> bool:
    return all(abs(glyph.box.y1 - glyphs[0].box.y1) < glyph.size for glyph in glyphs)


def _row_of(glyphs: list[Glyph]) -> Box:
    box = bounding_box(glyph.box for glyph in glyphs)
    return box if glyphs[0].turns else box._replace(y0=glyphs[0].box.y0, y1=glyphs[0].box.y1)


def _spread(glyph: Glyph, text: str) -> list[Glyph]:
    """A glyph for each word and space, so that words can be told apart."""
    if glyph.turns or len(text.split()) < 2:
        return [glyph._replace(text=text.strip() or " ")]
    characters = with_marks(as_drawn(text))
    box, step = glyph.box, glyph.box.width / len(characters)
    return [
        glyph._replace(text=char, box=box._replace(x0=box.x0 + step * place, x1=box.x0 + step * (place + 1)))
        for place, char in enumerate(characters)
    ]
