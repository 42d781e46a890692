"""What several stages need to know about writing systems."""

import re
import unicodedata

RIGHT_TO_LEFT = re.compile("[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
# Chinese and Japanese, with their punctuation. Korean is not here: it spaces its words.
UNSPACED = re.compile("[\u2e80-\u30ff\u3190-\u9fff\uf900-\ufaff\ufe10-\ufe4f\uff00-\uff9f\U00020000-\U0003ffff]")
# The scripts of India and South-East Asia, whose glyphs are not drawn one for each character and in turn.
CLUSTERED = re.compile("[\u0900-\u109f\u1780-\u17ff]")
# Thai, Lao, Tibetan, Burmese and Khmer put a space between phrases, but none between words.
SPACED_BY_PHRASE = re.compile("[\u0e00-\u109f\u1780-\u17ff]")
HANGUL = re.compile("[\uac00-\ud7a3]")
# A line of these may end inside a word, so a space that is drawn at its end is kept.
BREAKS_ANYWHERE = re.compile(f"{SPACED_BY_PHRASE.pattern}|{HANGUL.pattern}")
# Full-width marks, whose ink leaves much of their square white.
WIDE_PUNCTUATION = frozenset("、。，．：；！？（）「」『』【】〈〉《》〔〕・")


def joins_without_space(before: str, after: str) -> bool:
    """Whether two pieces of text meet between Chinese or Japanese characters."""
    return bool(UNSPACED.match(before[-1:]) and UNSPACED.match(after[:1]))


def with_marks(text: str) -> list[str]:
    """The characters of a text, each with the marks that are drawn over or under it."""
    characters: list[str] = []
    for char in text:
        if characters and is_mark(char):
            characters[-1] += char
        else:
            characters.append(char)
    return characters


def is_mark(text: str) -> bool:
    """Whether a text starts with a mark that takes no room of its own."""
    return text >= "\u0300" and unicodedata.category(text[0]) in ("Mn", "Me")
