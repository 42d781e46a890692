"""Measures the type of recognised words in the picture: baseline, size and weight."""

from ..engines.interface import Row
from ..picture import Picture
from .lookalikes import mend_lookalikes
from .phrases import Phrase, phrases_of
from .sizes import set_sizes
from .spurious import drop_drawings, drop_inkless_signs, drop_solid_shapes, join_parted_words, part_joined_words
from .weights import set_weights


def measured(rows: list[Row], picture: Picture) -> list[Phrase]:
    phrases = phrases_of(rows, picture)
    for phrase in phrases:
        drop_solid_shapes(phrase, picture.blobs)
    phrases = [phrase for phrase in phrases if phrase.words]
    set_sizes(phrases, picture)
    for phrase in phrases:
        if not phrase.turns:
            join_parted_words(phrase)
            part_joined_words(phrase, picture)
            drop_inkless_signs(phrase, picture.blobs)
            drop_drawings(phrase)
    phrases = [phrase for phrase in phrases if phrase.words]
    upright = [phrase for phrase in phrases if not phrase.turns]
    set_weights(upright, picture)
    mend_lookalikes(upright, picture)
    return phrases
