"""Type 3 glyphs that paint in colours of their own, as emoji do. The colour of the text says nothing about them."""

import re
from itertools import islice

from ..entries import Entries
from ..resources import members_of, resources_within

MOST_GLYPHS = 2000  # that are opened for one page
GLYPH_BYTES = 4096  # of a glyph that are searched

_MAY_SET_COLOUR = re.compile(rb"\sd0\b")  # after the alternative, d1, colours are ignored
_SETS_COLOUR = re.compile(rb"\s(?:[gGkK]|rg|RG|scn?|SCN?|sh|Do|BI)\b")


def has_coloured_glyphs(resources: Entries | None) -> bool:
    fonts = (font for own in resources_within(resources) for font in members_of(own, "Font"))
    glyphs = (glyph.data(GLYPH_BYTES) for font in fonts for glyph in members_of(font, "CharProcs"))
    return any(_MAY_SET_COLOUR.search(glyph) and _SETS_COLOUR.search(glyph) for glyph in islice(glyphs, MOST_GLYPHS))
