"""Measures the type of recognised words in the picture: baseline, size and weight."""

from ..engines.interface import Row
from ..picture import Picture
from .lookalikes import mend_lookalikes
from .phrases import Phrase, phrases_of
from .sizes import set_sizes
from .weights import set_weights


def measured(rows: list[Row], picture: Picture) -> list[Phrase]:
    phrases = phrases_of(rows, picture)
    set_sizes(phrases, picture.blobs)
    upright = [phrase for phrase in phrases if not phrase.turns]
    mend_lookalikes(upright, picture.blobs)
    set_weights(upright, picture)
    return phrases
