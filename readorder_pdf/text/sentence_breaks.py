"""Where one sentence ends and the next begins."""

import re

# A stop may be followed by closing quotes and, after a word, by the number of a footnote.
_STOP = re.compile(r"""(?:(?<!\d)[.!?؟।]\d{1,3}|[.!?؟।])["'”’»)\]]*\s+|[。！？][）」』”]*\s*""")
_ABBREVIATION = re.compile(r"(?:\b[A-Z][a-z]{0,2}|\.[a-z]|\bal|\bvs|\bcf|\bpp?)\.$")  # Dr., J., Fig., e.g., et al.
_LONGEST_ABBREVIATION = 4  # characters


def sentence_starts(text: str) -> list[int]:
    """The offsets of all sentences but the first."""
    return [
        stop.end()
        for stop in _STOP.finditer(text)
        if stop.end() < len(text)
        and not text[stop.end()].islower()
        and not _ABBREVIATION.search(text, max(0, stop.start() - _LONGEST_ABBREVIATION), stop.start() + 1)
    ]
