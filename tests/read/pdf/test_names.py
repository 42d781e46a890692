"""A name in a PDF is bytes, and need not be UTF-8."""

import pytest

from readorder_pdf import LimitError, Limits
from tests.read.raw import Raw, both_front_ends, marks_of, shown, text_of

pytestmark = both_front_ends


@pytest.mark.parametrize("name", ["S#ED", "S#C3#AD", "#82#A0"])
def test_any_name_serves_for_a_form_a_font_a_layer_and_a_state(backend, name):
    pdf = Raw()
    layer, form = pdf.add("<</Type/OCG/Name(a)>>"), pdf.form(shown("Bravo", y=370))
    pdf.catalog = f"/OCProperties<</OCGs[{layer}]/D<</OFF[{layer}]>>>>"
    box = pdf.add(f"<</Subtype/Widget/FT/Btn/Rect[58 399 68 409]/V/{name}/AP<</N<</{name} {form}>>>>>>")
    content = f"{shown('Alpha', y=400, font=name)} /{name} Do /OC /{name} BDC {shown('hidden')} EMC"
    pdf.page(content, f"/Annots[{box}]", f"/{name} {pdf.font}", f"/{name} {form}", f"/Properties<</{name} {layer}>>")
    assert sorted(pdf.words(backend)) == ["Alpha", "Bravo", "☒"]


def test_a_font_may_be_called_anything(backend):
    pdf = Raw()
    font = pdf.add("<</Type/Font/Subtype/Type1/BaseFont/#CB#CE#CC#E5/Encoding/WinAnsiEncoding>>")
    document = pdf.page(shown("Alpha", y=400, font="G"), fonts=f"/G {font}").convert(backend)
    assert (text_of(document), marks_of(document)) == ("Alpha", [[]])


def test_such_a_form_counts_towards_the_limits_beside_one_that_looks_alike(backend):
    pdf = Raw()
    pdf.page("/F#E9 Do", objects=f"/F#C3#A9 {pdf.form('')}/F#E9 {pdf.form('q Q ' * 500)}")
    with pytest.raises(LimitError, match="drawing"):
        pdf.convert(backend, limits=Limits(drawing=200))
