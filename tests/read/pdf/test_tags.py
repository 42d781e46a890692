import pytest

from readorder_pdf.core.frame import Frame
from readorder_pdf.core.tags import ARTIFACT, tags_of_lines
from readorder_pdf.layout.page_lines import sheet_of
from readorder_pdf.read.pdf.tags.tree import StructureTree
from tests.read.raw import Raw, both_front_ends, shown
from tests.read.tagged import Node, Part, add_tree, marked

pytestmark = both_front_ends

KEY = "/StructParents 0"


def lines(*texts):
    return "".join(marked(number, text, y=700 - 30 * number) for number, text in enumerate(texts))


def tags_by_text(pdf, backend, number=1):
    page = pdf.source(backend).page(number)
    tags = tags_of_lines(page.runs, page.tags(), Frame(page.width, page.height))
    return {run.text.strip(): tag for run, tag in zip(page.runs, tags, strict=True)}


def roles_by_text(pdf, backend):
    return {text: tag and tag.role for text, tag in tags_by_text(pdf, backend).items()}


@pytest.mark.parametrize("parent_tree", [True, False])
def test_pieces_come_in_the_order_of_the_tree_with_their_blocks(backend, parent_tree):
    pdf = Raw().page(lines("after", "link", "before", "Head"), KEY)
    section = Node("Sect", Node("H1", 3), Node("P", 2, Node("Link", 1), 0))
    pieces = add_tree(pdf, Node("Document", section), parent_tree=parent_tree).source(backend).page(1).tags().pieces
    assert [(round(piece.box.y1), piece.tag.role, piece.inline) for piece in pieces] == [
        (185, "H1", ()),
        (155, "P", ()),
        (125, "P", ("Link",)),
        (95, "P", ()),
    ]
    assert len({piece.tag for piece in pieces[1:]}) == 1
    assert pieces[0].tag.ancestors == ("Document", "Sect")
    assert pieces[0].box == pytest.approx((72, 172.6, 100.7, 184.6), abs=0.2)


def test_an_untagged_file_and_untagged_text_have_no_tags(backend):
    assert not Raw().page(lines("Alpha")).source(backend).page(1).tags().pieces
    pdf = add_tree(Raw().page(lines("Alpha", "Bravo") + shown("Loose", y=300), KEY), Node("P", 0))
    assert roles_by_text(pdf, backend) == {"Alpha": "P", "Bravo": None, "Loose": None}


def test_content_that_runs_over_two_columns_does_not_take_in_what_lies_between(backend):
    wrapped = "/P<</MCID 0>>BDC BT /F 12 Tf 72 100 Td (foot) Tj 300 600 Td (top) Tj ET EMC "
    pdf = add_tree(Raw().page(wrapped + shown("between", 200, 400), KEY), Node("P", 0))
    assert roles_by_text(pdf, backend) == {"foot": "P", "top": "P", "between": None}


def test_roles_are_mapped_to_standard_ones(backend):
    pdf = Raw().page(lines("chain", "circle", "named", "math"), KEY)
    standard, math = pdf.add("<</NS(http://iso.org/pdf2/ssn)>>"), pdf.add("<</NS(http://www.w3.org/1998/Math/MathML)>>")
    own = pdf.add(f"<</NS(urn:example)/RoleMapNS<</P[/Title {standard}]>>>>")
    nodes = Node("Kopf#E4", 0), Node("A", 1), Node("P", 2, entries=f"/NS {own}"), Node("math", 3, entries=f"/NS {math}")
    add_tree(pdf, *nodes, entries="/RoleMap<</Kopf#E4/Head/Head/H2/A/B/B/A>>")
    assert roles_by_text(pdf, backend) == {"chain": "H2", "circle": "", "named": "Title", "math": "Formula"}


def test_cells_are_placed_round_spans_and_over_pages(backend):
    pdf = Raw().page(lines("tall", "wide", "left", "inner"), KEY).page(lines("next"), "/StructParents 1")
    head = Node("TR", Node("TH", 0, entries="/A<</O/Table/RowSpan 2>>"), Node("TD", Node("P", 1), entries="/C/Wide"))
    inner = Node("Table", Node("TR", Node("TD", 3)))
    body = Node("TR", Node("TD", 2), Node("TD", inner)), Node("TR", Node("TD"), Node("TD", Part(0, page=1)))
    add_tree(pdf, Node("Table", Node("THead", head), *body), entries="/ClassMap<</Wide<</O/Table/ColSpan 2>>>>")
    cells = {text: tag.cell for number in (1, 2) for text, tag in tags_by_text(pdf, backend, number).items()}
    assert {text: cell[1:] for text, cell in cells.items()} == {
        "tall": (0, 0, 2, 1, True),
        "wide": (0, 1, 1, 2, True),
        "left": (1, 1, 1, 1, False),
        "inner": (0, 0, 1, 1, False),
        "next": (2, 1, 1, 1, False),
    }
    assert cells["tall"].table == cells["next"].table != cells["inner"].table


def test_a_figure_has_its_box_and_its_alternative_text(backend):
    drawing = "q 100 0 0 50 72 600 cm /I Do Q q 0 0 300 792 re W n 200 560 400 30 re f Q"
    pdf = Raw().page(f"/Figure<</MCID 0>>BDC {drawing} EMC", KEY)
    (figure,) = add_tree(pdf, Node("Figure", 0, entries="/Alt(A pump)")).source(backend).page(1).tags().figures
    assert (figure.alt, figure.box) == ("A pump", pytest.approx((72, 142, 300, 232), abs=0.5))


@pytest.mark.parametrize(
    ("mark", "kind"),
    [
        ("BMC", ""),
        ("<</Type/Pagination/Subtype/Header/Attached[/Top]>>BDC", "Header"),
        ("<</Type/Layout/MCID 7>>BDC", "Layout"),
        ("/Foot BDC", "Footer"),
    ],
)
def test_an_artifact_has_its_subtype(backend, mark, kind):
    content = f"/Artifact {mark} {shown('head', y=760)} EMC {lines('body')}"
    pdf = Raw().page(content, KEY, resources="/Properties<</Foot<</Type/Pagination/Subtype/Footer>>>>")
    tags = tags_by_text(add_tree(pdf, Node("P", 0)), backend)
    assert (tags["head"].role, tags["head"].artifact, tags["body"].artifact) == (ARTIFACT, kind, None)


def test_marks_are_found_in_forms_by_name_and_round_other_marks(backend):
    pdf = Raw()
    form = pdf.form(marked(0, "form", y=500), entries="/StructParents 1")
    replaced = f"/P /Own BDC /Span<</ActualText(fi)>>BDC {shown('x')} EMC {shown('rest', y=600)} EMC /X Do"
    pdf.page(replaced, KEY, objects=f"/X {form}", resources="/Properties<</Own<</MCID 0>>>>")
    pdf.pages.append(form)
    add_tree(pdf, Node("H1", 0), Node("Caption", Part(0, page=1))).pages.pop()
    assert roles_by_text(pdf, backend) == {"fi": "H1", "rest": "H1", "form": "Caption"}


def test_reading_tags_leaves_the_page_as_it_was(backend):
    source = add_tree(Raw().page(lines("Alpha"), KEY), Node("P", 0)).source(backend)
    first, second = source.page(1).tags(), source.page(1)
    assert ([run.text for run in second.runs], second.tags()) == (["Alpha"], first)


def test_lines_get_their_tags_on_a_turned_page(backend):
    pdf = add_tree(Raw().page(lines("Head", "Body"), KEY + "/Rotate 90"), Node("H1", 0), Node("P", 1))
    page = pdf.source(backend).page(1)
    sheet = sheet_of(page, "auto")
    assert [tag.role for tag in tags_of_lines(sheet.lines, page.tags(), sheet.layout.frame)] == ["H1", "P"]


def test_a_sound_tree_is_not_walked(backend, monkeypatch):
    monkeypatch.delattr(StructureTree, "_walk")
    assert roles_by_text(add_tree(Raw().page(lines("Alpha"), KEY), Node("P", 0)), backend) == {"Alpha": "P"}


@pytest.mark.parametrize("fault", ["parent loop", "child loop", "wrong page", "wrong parent tree"])
def test_a_faulty_tree_still_gives_its_tags(backend, fault):
    pdf = Raw().page(lines("Alpha", "Bravo"), KEY).page("")
    add_tree(pdf, section := Node("Sect", head := Node("H1", 0), body := Node("P", 1)))
    if fault == "parent loop":
        pdf.edit(section.reference, "/P ", f"/P {head.reference}/Old ")
    elif fault == "child loop":
        pdf.edit(head.reference, "/K[0", f"/K[0 {section.reference}")
    elif fault == "wrong page":
        pdf.edit(head.reference, f"/Pg {pdf.pages[0]}", f"/Pg {pdf.pages[1]}")
    else:
        pdf.edit(f"{len(pdf.objects)} 0 R", head.reference, body.reference)
    assert roles_by_text(pdf, backend) == {"Alpha": "H1", "Bravo": "P"}


def test_what_lies_too_deep_has_no_tag(backend):
    deep = Node("P", 1)
    for _ in range(210):
        deep = Node("Div", deep)
    pdf = add_tree(Raw().page(lines("Alpha", "Bravo"), KEY), Node("P", 0), deep)
    assert roles_by_text(pdf, backend) == {"Alpha": "P", "Bravo": None}
