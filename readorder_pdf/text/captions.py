"""The label that opens a caption, such as "Figure 2:" or "Table A-1"."""

import re

_TABLE = r"tab(?:le|elle|leau|la|ella|ela|el)?\.?|таблица|bảng|表|표"
_OTHER = (
    r"fig(?:ure|ura|uur)?\.?|abb(?:ildung|\.)|bild|chart|diagram|exhibit|graph|illustration|listing|photo|plate"
    r"|scheme|map|рис(?:унок|\.)|rys(?:unek|\.)|hình|図|图|圖|그림"
)
_NUMBER = r"(?:(?:[A-Z]{2,3}[-.]|[A-Z]?[-.]?)\d+(?:[-–.]\d+)*[a-z]?|[IVX]+\b)"
# The number is possessive, so that "Figure 3.1 shows" is not read as "Figure 3." and a title.
_LABEL = re.compile(
    rf"(?:(?i:{_TABLE}|{_OTHER})\s*(?>{_NUMBER})|(?i:example) \d+[-.]\d++)(?:\s*[.:：|–—-]|\s*$|\s*(.))"
)
_NAMES_TABLE = re.compile(f"(?i){_TABLE}")


def opens_caption(text: str) -> bool:
    """Whether it starts as "Figure 2:" or "Figure 2 The" does. "Figure 2 shows" opens a sentence."""
    match = _LABEL.match(text)
    return match is not None and not (match[1] and (match[1].islower() or match[1] in ",;)"))


def is_bare_label(text: str) -> bool:
    """Whether it is "Table 2" and no more, so that the caption's words are on the next line."""
    match = _LABEL.fullmatch(text)
    return match is not None and not match[1]


def has_punctuated_label(text: str) -> bool:
    """Whether a stop, a colon or a dash parts the label from the caption's words."""
    match = _LABEL.match(text)
    return match is not None and not match[1]


def names_table(caption: str) -> bool:
    return _NAMES_TABLE.match(caption) is not None
