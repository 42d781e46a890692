"""Letters, web addresses and the ends of sentences."""

import re

LETTER = re.compile(r"[^\W\d_]")
SENTENCE_ENDS = tuple(".!?:。！？：؟")
WEB_ADDRESS = ("http", "www.")

_CLOSERS = "\"'”’»)]）」』"


def ends_sentence(text: str) -> bool:
    """A quotation mark or a bracket may follow the stop."""
    return text.rstrip(_CLOSERS).endswith(SENTENCE_ENDS)
