"""What several stages need to know about writing systems."""

import re

RIGHT_TO_LEFT = re.compile("[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
# Chinese and Japanese, with their punctuation. Korean is not here: it spaces its words.
UNSPACED = re.compile("[\u2e80-\u30ff\u3190-\u9fff\uf900-\ufaff\ufe10-\ufe4f\uff00-\uff9f\U00020000-\U0003ffff]")
# Full-width marks, whose ink leaves much of their square white.
WIDE_PUNCTUATION = frozenset("、。，．：；！？（）「」『』【】〈〉《》〔〕・")


def joins_without_space(before: str, after: str) -> bool:
    """Whether two pieces of text meet between Chinese or Japanese characters."""
    return bool(UNSPACED.match(before[-1:]) and UNSPACED.match(after[:1]))
