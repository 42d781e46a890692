"""The signs that tables set apart from their values."""

import re

CURRENCY = re.compile(r"\(?(?:[A-Z]{1,2})?[$€£¥₹₩]\(?")
TRAILING_CURRENCY = re.compile("[€₽]")
CLOSING_SIGN = re.compile(r"\)%?|%\)?")
MISSING_VALUE = re.compile(r"[-–—]+|\(?[.\d][\d.,]*\)?\W{0,3}\w?\W?")
LEADER = re.compile(r" ?(?:\. ?){4,}| ?(?:… ?){2,}\.*")
# The space between two values that came as one run, or between a value and the next one's currency sign.
VALUE_BREAK = re.compile(r"(?<=[\d)%—–]) (?=[-−(]?[\d$£€—])")
SIGN_BREAK = re.compile(r" (?=[$£€] ?$)")  # the same after words
