import pymupdf
import pytest

from readorder_pdf.core.files.input import Input
from readorder_pdf.core.options import Options
from readorder_pdf.read import open_pdf
from tests.read.raw import Raw, shown


@pytest.mark.parametrize("name", ["set_small_glyph_heights", "set_subset_fontnames", "unset_quad_corrections"])
def test_what_a_host_program_has_set_in_pymupdf_changes_nothing_and_is_kept(name):
    pdf = Raw()
    widths = f"/FirstChar 32/LastChar 126/Widths[{'600 ' * 95}]"
    font = pdf.add(f"<</Type/Font/Subtype/Type1/BaseFont/ABCDEF+Plain{widths}/Encoding/WinAnsiEncoding>>")
    pdf.page(f"{shown('two words', font='G')} .7 .7 -.7 .7 400 0 cm {shown('slanted', y=300)}", fonts=f"/G {font}")

    def read():
        source = open_pdf(Input.of(pdf.bytes()), Options())
        page = source.page(1)
        return [repr(word) for run in page.runs for word in page.words(run)]

    usual, switch = read(), getattr(pymupdf.TOOLS, name)
    switch(True)
    try:
        assert (read(), switch()) == (usual, True)
    finally:
        switch(False)
