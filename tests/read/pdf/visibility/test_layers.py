import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.read import painter
from tests.read.raw import Raw, both_front_ends, marks_of, shown, text_of

RULES = {
    "{on}": True,
    "{off}": False,
    "<</Type/OCMD/OCGs[{on} {off}]>>": True,
    "<</Type/OCMD/OCGs {off}>>": False,
    "<</Type/OCMD/OCGs[null]/P/AllOn>>": True,
    "<</Type/OCMD/OCGs[{on} {off}]/P/AllOn>>": False,
    "<</Type/OCMD/OCGs[{on} {off}]/P/AnyOff>>": True,
    "<</Type/OCMD/OCGs[{on}]/P/AnyOff>>": False,
    "<</Type/OCMD/OCGs[{on} {off}]/P/AllOff>>": False,
    "<</Type/OCMD/OCGs[{off}]/P/AllOff>>": True,
    "<</Type/OCMD/OCGs[{on}]/VE[/Not {on}]>>": False,
    "<</Type/OCMD/VE[/And {on}[/Or {off}[/Not[/Not[/Not {off}]]]]]>>": True,
    "<</Type/OCMD/VE[/And {on}[/Or {off}[/Not[/Not[/Not {on}]]]]]>>": False,
}
VIEW, PRINT = "/AS[<</Event/View/Category[/View/Zoom]/OCGs[{0}]>>]", "/AS[<</Event/Print/Category[/Print]/OCGs[{0}]>>]"
LAYERS = [
    ("", "/BaseState/OFF", False),
    ("", "/BaseState/OFF/ON[{0}]", True),
    ("/Usage<</View<</ViewState/ON>>>>", "/OFF[{0}]" + VIEW, True),
    ("/Usage<</View<</ViewState/ON>>>>", "/OFF[{0}]", False),
    ("/Usage<</View<</ViewState/OFF>>>>", VIEW, False),
    ("/Usage<</Print<</PrintState/ON>>>>", "/OFF[{0}]" + PRINT, False),
    ("/Usage<</Print<</PrintState/OFF>>>>", PRINT, True),
    ("/Usage<</View<</ViewState/ON>>/Zoom<</min 4>>>>", VIEW, False),
    ("/Usage<</Zoom<</min 0.5/max 2>>>>", "/OFF[{0}]" + VIEW, True),
    ("/Intent/Design", "/OFF[{0}]", True),
    ("/Intent/Design", "/OFF[{0}]/Intent/All", False),
]


def layered(pdf, rule, place="content"):
    words, plain = shown("layered"), shown("plain", y=400)
    if place == "content":
        return pdf.page(f"{plain}/OC /L BDC {words} EMC", resources=f"/Properties<</L {rule}>>")
    if place == "form":
        inner = pdf.form(words, entries=f"/OC {rule}")
        return pdf.page(f"{plain}/X Do", objects=f"/X {pdf.form('/Y Do', objects=f'/Y {inner}')}")
    return pdf.page(plain, f"/Annots[<</Subtype/Stamp/Rect[0 0 612 792]/OC {rule}/AP<</N {pdf.form(words)}>>>>]")


def with_rule(rule, place="content"):
    pdf = Raw()
    on, off = pdf.add("<</Type/OCG/Name(a)>>"), pdf.add("<</Type/OCG/Name(b)>>")
    pdf.catalog = f"/OCProperties<</OCGs[{on} {off}]/D<</OFF[{off}]>>>>"
    return layered(pdf, rule.format(on=on, off=off), place)


@both_front_ends
@pytest.mark.parametrize("place", ["content", "form", "annotation"])
@pytest.mark.parametrize("rule", RULES)
def test_policies_and_expressions_decide(backend, rule, place):
    assert with_rule(rule, place).words(backend) == ["plain", "layered"][: 1 + RULES[rule]]


@both_front_ends
@pytest.mark.parametrize(("entries", "settings", "seen"), LAYERS)
def test_a_layer_is_as_a_viewer_opens_it(backend, entries, settings, seen):
    pdf = Raw()
    layer = pdf.add(f"<</Type/OCG/Name(a){entries}>>")
    pdf.catalog = f"/OCProperties<</OCGs[{layer}]/D<<{settings.format(layer)}>>>>"
    assert layered(pdf, layer).words(backend) == ["plain", "layered"][: 1 + seen]


@both_front_ends
@pytest.mark.parametrize("place", ["content", "form"])
def test_the_text_of_a_hidden_layer_is_counted(backend, place):
    (mark,) = with_rule("{off}", place).convert(backend).pages[0].marks
    assert "(7 characters)" in mark.message


@both_front_ends
def test_an_expression_that_holds_itself_ends(backend):
    pdf = with_rule("<</Type/OCMD/VE 9 0 R>>")
    assert pdf.add("[/And 9 0 R 9 0 R 9 0 R]") == "9 0 R"
    document = pdf.convert(backend)
    assert (text_of(document), marks_of(document)) == ("layered plain", [[]])


def test_a_painted_page_shows_the_same_layers():
    def picture(rule):
        return painter(Input.of(with_rule(rule).bytes()), Options())(1, None, 0.5, "pgm")

    assert picture("<</Type/OCMD/VE[/Not {on}]>>") == picture("{off}") != picture("{on}")
