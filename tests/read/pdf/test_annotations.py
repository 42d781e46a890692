import pytest

from tests.read.raw import Raw, both_front_ends, shown, text_of

pytestmark = both_front_ends

LABELS = shown("Name:") + shown("Town:", y=670)
FIELD = "/Subtype/Widget/Rect[112 696 300 712]/DA(/F 12 Tf 0 g)"


def annotated(pdf, *annotations, content=LABELS):
    return pdf.page(content, f"/Annots[{' '.join(pdf.add(f'<</Type/Annot{entries}>>') for entries in annotations)}]")


def appearance(pdf, text):
    return f"/AP<</N {pdf.form(shown(text, 2, 4), box='0 0 188 16')}>>"


def test_a_value_stands_next_to_its_label_as_it_is_shown(backend):
    pdf = Raw()
    annotated(pdf, f"{FIELD}/FT/Tx/V(1200){appearance(pdf, '1,200.00')}")
    assert text_of(pdf.convert(backend)) == "Name: 1,200.00 Town:"


@pytest.mark.parametrize(
    "field",
    [
        "/FT/Tx/V(Ada Quill)",
        "/Parent<</FT/Tx/V(Ada Quill)>>",
        "/FT/Ch/Ff 131072/V(q)/Opt[[(p)(Other)][(q)(Ada Quill)]]",
    ],
)
def test_a_value_with_no_appearance_is_typed(backend, field):
    assert text_of(annotated(Raw(), FIELD + field).convert(backend)) == "Name: Ada Quill Town:"


def test_a_value_replaces_an_appearance_that_the_form_calls_stale(backend):
    pdf = Raw()
    pdf.catalog = "/AcroForm<</Fields[]/NeedAppearances true>>"
    annotated(pdf, f"{FIELD}/FT/Tx/V(Ada){appearance(pdf, 'Old')}")
    assert text_of(pdf.convert(backend)) == "Name: Ada Town:"


@pytest.mark.parametrize("field", ["/F 2/FT/Tx/V(Ada)", "/FT/Tx/Ff 8192/V(Ada)", "/FT/Tx"])
def test_hidden_password_and_empty_fields_give_nothing(backend, field):
    assert annotated(Raw(), FIELD + field).words(backend) == ["Name:", "Town:"]


def test_only_the_ticked_box_has_a_tick(backend):
    pdf = Raw()
    states = f"/AP<</N<</Yes {pdf.form('0 0 m 9 9 l S', box='0 0 10 10')}>>>>"
    boxes = [
        f"/Subtype/Widget/FT/Btn/Rect[58 {y} 68 {y + 10}]/AS/{on}{states}" for y, on in ((699, "Off"), (669, "Yes"))
    ]
    annotated(pdf, *boxes, content=shown("Single") + shown("Married", y=670))
    assert [block.printed for block in pdf.convert(backend).blocks()] == ["Single", "☒ Married"]


@pytest.mark.parametrize("drawn", [True, False])
def test_a_typed_on_annotation_is_body_text(backend, drawn):
    pdf = Raw()
    look = appearance(pdf, "Ada Quill") if drawn else ""
    document = annotated(pdf, f"{FIELD.replace('Widget', 'FreeText')}/Contents(Ada Quill){look}").convert(backend)
    assert (text_of(document), document.pages[0].comments) == ("Name: Ada Quill Town:", [])


def test_comments_are_kept_outside_the_body(backend):
    note = "/Subtype/Text/Rect[300 692 320 712]/T(Bo)/Contents(Which name?)"
    mark = "/Subtype/Highlight/Rect[70 666 105 682]/QuadPoints[70 682 105 682 70 666 105 666]/C[1 1 0]"
    pdf = annotated(Raw(), note, mark + "/RC(<p>Or <b>city</b></p>)", mark)
    document = pdf.convert(backend)
    assert text_of(document) == "Name: Town:"
    comments = document.pages[0].comments
    assert [(comment.author, comment.text) for comment in comments] == [("Bo", "Which name?"), (None, "Or city")]
    assert comments[0].box[:2] == pytest.approx((300, 80), abs=1)
    assert not pdf.source(backend).page(1).panels


def test_a_formatted_value_is_as_its_appearance_shows_it_though_that_is_called_stale(backend):
    pdf = Raw()
    pdf.catalog = "/AcroForm<</Fields[]/NeedAppearances true>>"
    annotated(pdf, f"{FIELD}/FT/Tx/V(0.25)/AA<</F<</S/JavaScript/JS(percent)>>>>{appearance(pdf, '25%')}")
    assert text_of(pdf.convert(backend)) == "Name: 25% Town:"


@pytest.mark.parametrize(
    ("choice", "rows"),
    [
        ("/V(Oak)", "☐ Ash ☒ Oak ☐ Elm"),
        ("/V[(Ash)(e)]/Ff 2097152", "☒ Ash ☐ Oak ☒ Elm"),
        ("/I[0]/TI 1", "☒ Ash ☐ Oak ☐ Elm ☐ Fir"),
        ("/V(Yew)", "☐ Ash ☐ Oak ☐ Elm ☒ Yew"),
    ],
)
def test_a_list_box_gives_the_options_in_view_and_ticks_those_chosen(backend, choice, rows):
    box = "/Subtype/Widget/Rect[112 600 300 642]/DA(/F 12 Tf)/FT/Ch/Opt[(Ash)(Oak)[(e)(Elm)](Fir)(Yew)]"
    assert annotated(Raw(), box + choice, content="").words(backend) == rows.split()
