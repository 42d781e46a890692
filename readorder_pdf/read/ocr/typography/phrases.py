"""Parts an engine's rows into phrases: words that stand close together, and so share a baseline and a size."""

from dataclasses import dataclass
from statistics import median

from ....core.geometry import Box, area, bounding_box
from ..engines.interface import DOUBTFUL, SURE, Row
from ..ink import blobs_by_word, blobs_of_words
from ..picture import Picture
from ..picture.blobs import Numbers

PHRASE_GAP = 1.3  # times the height of its words; a wider gap may be a gutter
LONGEST_DIRT = 2  # letters
LIKE_HEIGHT = 0.7
DENSE = 0.4  # the share of its box that an icon's ink fills, and a word's does not


@dataclass(slots=True, eq=False)
class PrintedWord:
    text: str
    box: Box  # round its ink
    confidence: float
    blobs: Numbers
    bold: bool = False


@dataclass(slots=True, eq=False)
class Phrase:
    """In pixels."""

    words: list[PrintedWord]  # from left to right, unless it is turned
    turns: int = 0
    baseline: float = 0.0
    size: float = 0.0

    @property
    def box(self) -> Box:
        return bounding_box(word.box for word in self.words)

    @property
    def letters(self) -> int:
        return sum(len(word.text) for word in self.words)


def phrases_of(rows: list[Row], picture: Picture) -> list[Phrase]:
    words = [word for row in rows for word in row.words]
    shares = iter(blobs_by_word(blobs_of_words(words, picture), len(words)))
    phrases = []
    for row in rows:
        printed = [
            PrintedWord(text, picture.blobs.box_round(own) if len(own) else box, confidence, own)
            for (text, box, confidence), own in zip(row.words, shares, strict=False)
        ]
        sure = [word.box.height for word in printed if word.confidence >= SURE]
        phrases += [
            phrase
            for phrase in ([Phrase(printed, row.turns)] if row.turns else _parted(printed))
            if not all(map(_may_be_dirt, phrase.words)) or (sure and _looks_like_print(phrase, median(sure), picture))
        ]
    return phrases


def _looks_like_print(phrase: Phrase, height: float, picture: Picture) -> bool:
    """As high as the sure words of its row, and no denser than letters: a misread cell is better than a lost one."""
    box, ink = phrase.box, sum(picture.blobs.area[word.blobs].sum() for word in phrase.words)
    has_letters = any(char.isalnum() for word in phrase.words for char in word.text)
    return has_letters and LIKE_HEIGHT < box.height / max(height, 1) < 1 / LIKE_HEIGHT and 0 < ink < DENSE * area(box)


def _may_be_dirt(word: PrintedWord) -> bool:
    """Engines make short words of stains, icons and the strokes of drawings."""
    return word.confidence < DOUBTFUL and word.text.isascii() and sum(map(str.isalnum, word.text)) <= LONGEST_DIRT


def _parted(words: list[PrintedWord]) -> list[Phrase]:
    words.sort(key=lambda word: word.box.x0)
    height = median(word.box.height for word in words)
    phrases = [Phrase(words[:1])]
    for word in words[1:]:
        if word.box.x0 - phrases[-1].words[-1].box.x1 > PHRASE_GAP * height:
            phrases.append(Phrase([]))
        phrases[-1].words.append(word)
    return phrases
