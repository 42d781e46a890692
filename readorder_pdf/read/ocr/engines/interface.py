"""What an OCR engine does for us: it finds and reads words. Size, weight and layout are measured elsewhere."""

from typing import NamedTuple, Protocol

from ....core.geometry import Box, bounding_box
from ....text.scripts import UNSPACED
from ..picture.filters import Grey

SURE = 70.0  # confidence; on text that lies the wrong way, Tesseract's is about 35
DOUBTFUL = 50.0  # a word with less confidence is more often wrong than right
UPRIGHT = 1.5  # times as high as wide, from which a line of several letters runs up or down


class Word(NamedTuple):
    text: str
    box: Box  # in pixels
    confidence: float  # from 0 to 100


class Row(NamedTuple):
    """What an engine takes for a line. It may cross a gutter."""

    words: list[Word]
    turns: int = 0  # quarter turns clockwise


class EngineFailure(Exception):
    """The engine could not read one picture."""


class Engine(Protocol):
    name: str

    def read(self, picture: Grey, one_column: bool = False) -> list[Row]:
        """The picture is black on white. With `one_column`, it holds nothing but lines under each other."""

    def turns(self, picture: Grey) -> int | None:
        """The quarter turns, clockwise, by which the text is turned; None where the engine cannot tell."""


def spaced_as(text: str, rows: list[Row]) -> list[Row]:
    """Join the words that have no space between them in the engine's plain text.

    Engines make a word of each Korean or Thai character. Chinese and Japanese ones stay apart, as they take no space.
    """
    place, result = 0, []
    for row in rows:
        words: list[Word] = []
        for word in row.words:
            start = text.find(word.text, place)
            if words and start == place and not (UNSPACED.match(word.text) or UNSPACED.match(words[-1].text[-1])):
                words[-1] = _joined(words[-1], word)
            else:
                words.append(word)
            if start >= 0:
                place = start + len(word.text)
        result.append(row._replace(words=words))
    return result


def _joined(first: Word, second: Word) -> Word:
    text = first.text + second.text
    confidence = (first.confidence * len(first.text) + second.confidence * len(second.text)) / len(text)
    return Word(text, bounding_box([first.box, second.box]), confidence)
