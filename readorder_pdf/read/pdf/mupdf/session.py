"""MuPDF's settings are global to the process, so ours hold only while we are calling it."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

import pymupdf
from pymupdf import mupdf

from ...library_logs import pass_on

_ONE_AT_A_TIME = threading.RLock()  # PyMuPDF does not support threads
# A host program may have set these. They change the boxes and the font names in a text page.
_TEXT_SWITCHES = (
    pymupdf.TOOLS.set_small_glyph_heights,
    pymupdf.TOOLS.set_subset_fontnames,
    pymupdf.TOOLS.unset_quad_corrections,
)


@contextmanager
def hushed(colour_profiles: bool = False) -> Iterator[None]:
    """Keep MuPDF's messages off standard output. Colour profiles are a quarter of the cost of reading text."""
    with _ONE_AT_A_TIME:
        context = mupdf.internal_context_get()
        shown = pymupdf.JM_mupdf_show_errors, pymupdf.JM_mupdf_show_warnings
        stored, profiles = pymupdf.JM_mupdf_warnings_store, context.icc_enabled
        pymupdf.JM_mupdf_show_errors = pymupdf.JM_mupdf_show_warnings = False
        pymupdf.JM_mupdf_warnings_store = []
        context.icc_enabled = int(colour_profiles and profiles)
        switched_on = [switch for switch in _TEXT_SWITCHES if switch()]
        for switch in switched_on:
            switch(False)
        try:
            yield
        finally:
            said = messages()
            for switch in switched_on:
                switch(True)
            pymupdf.JM_mupdf_show_errors, pymupdf.JM_mupdf_show_warnings = shown
            pymupdf.JM_mupdf_warnings_store, context.icc_enabled = stored, profiles
            pass_on("MuPDF", said)


def messages() -> list[str]:
    """What MuPDF has said since it was hushed."""
    mupdf.ll_fz_flush_warnings()
    return list(pymupdf.JM_mupdf_warnings_store)
