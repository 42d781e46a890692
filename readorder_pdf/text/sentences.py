"""Letters, web addresses and the ends of sentences."""

import re

LETTER = re.compile(r"[^\W\d_]")
SENTENCE_ENDS = tuple(".!?:。！？：؟")
LINK = re.compile(r"\S*(?:@|www\.|\.\w{2,3}/)\S*\w")  # a web or mail address
MAIL_ADDRESSES = re.compile(
    r"(?:(?:[{(\[][^@]+|[\w.+-]+)@[\w-]+(?:\.[\w-]+)+(?:[,; ]+|$))+"
)  # as in "{ann, ben}@a.org"
OPENING_QUOTES = "\"'“‘«„「"
CLOSING_QUOTES = "\"'”’»“」』"
WEB_ADDRESS = ("http", "www.")

_OPEN_WORDS = {
    *("of", "the", "for", "to", "in", "with", "and", "or", "by", "from"),
    *("der", "des", "für", "von", "und", "de", "du", "del"),
}
# These never end a sentence.
_OPEN_ABBREVIATIONS = ("Fig.", "Figs.", "Eq.", "Eqs.", "Ref.", "e.g.", "i.e.", " cf.", " vs.", " pp.", "z.B.", "bzw.")
_CLOSERS = CLOSING_QUOTES + ")]）"


def ends_in_open_word(text: str) -> bool:
    """Whether its last word is an article, a preposition or "and", after which more must follow."""
    before, _, word = text.rpartition(" ")
    return bool(before) and word.lower() in _OPEN_WORDS


def may_go_on(text: str) -> bool:
    """Whether it starts with a small letter, or one of a script that has no capitals."""
    return text[0].isalpha() and not text[0].isupper()


def ends_sentence(text: str) -> bool:
    """A quotation mark or a bracket may follow the stop."""
    return text.rstrip(_CLOSERS).endswith(SENTENCE_ENDS) and not text.endswith(_OPEN_ABBREVIATIONS)
