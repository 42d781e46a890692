import pytest

from tests.read.raw import Raw, both_front_ends, shown

pytestmark = both_front_ends


@pytest.mark.parametrize(
    ("entries", "size", "start"),
    [
        ("/MediaBox[0 0 300 800]/UserUnit 2", (600, 1600), (144, 200, 24)),
        ("/MediaBox[50 600 450 900]", (400, 300), (22, 200, 12)),
        ("/MediaBox[400 800 -100 -50]", (500, 850), (172, 100, 12)),
    ],
)
def test_boxes_are_points_of_the_page_that_a_viewer_shows(backend, entries, size, start):
    page = Raw().page(shown("Valve"), entries).source(backend).page(1)
    assert (page.width, page.height) == size
    assert (page.runs[0].x0, page.runs[0].baseline, page.runs[0].size) == pytest.approx(start, abs=0.01)


def test_layers_that_are_switched_off_are_left_out(backend):
    pdf = Raw()
    on, off = (pdf.add(f"<</Type/OCG/Name({name})>>") for name in ("English", "German"))
    rule = pdf.add(f"<</Type/OCMD/OCGs[{off}]/P/AnyOn>>")
    pdf.catalog = f"/OCProperties<</OCGs[{on} {off}]/D<</OFF[{off}]>>>>"
    layered = [("On", "valve", 700), ("Off", "Ventil", 680), ("Rule", "Hahn", 660)]
    content = "".join(f"/OC /{layer} BDC {shown(word, y=y)} EMC " for layer, word, y in layered)
    form = pdf.form(shown("Pumpe", y=640), entries=f"/OC {off}")
    resources = f"/Properties<</On {on}/Off {off}/Rule {rule}>>"
    pdf.page(content + "/X Do " + shown("pump", y=600), objects=f"/X {form}", resources=resources)
    assert pdf.words(backend) == ["valve", "pump"]


def test_links_outline_and_labels_are_read(backend):
    pdf = Raw().page(shown("One")).page(shown("Two"))
    one, two = pdf.pages
    links = ["/A<</S/URI/URI(https://example.org/a)>>", f"/Dest[{two}/Fit]", "/A<</S/GoTo/D(start)>>", "/Dest(nowhere)"]
    pdf.page("", f"/Annots[{''.join(f'<</Subtype/Link/Rect[72 692 172 712]{link}>>' for link in links)}]")
    root, first, child = (f"{len(pdf.objects) + step} 0 R" for step in (1, 2, 3))
    pdf.add(f"<</First {first}/Last {first}>>")
    pdf.add(f"<</Title(Pumps)/Parent {root}/Dest(start)/First {child}/Last {child}>>")
    pdf.add(f"<</Title<FEFF00D6006C>/Parent {first}/Dest[{two}/Fit]>>")
    labels = "/PageLabels<</Kids[<</Nums[0<</S/r/St 3>>2<</S/D/P(A-)>>]>>]>>"
    pdf.catalog = f"/Outlines {root}/Names<</Dests<</Names[(start)[{one}/Fit]]>>>>{labels}"
    source = pdf.source(backend)
    assert source.outline() == [(1, "Pumps", 1), (2, "Öl", 2)]
    assert [source.page(number).label for number in (1, 2, 3)] == ["iii", "iv", "A-1"]
    assert source.page(3).links == [((72, 80, 172, 100), to) for to in ("https://example.org/a", "#page=2", "#page=1")]


@pytest.mark.parametrize(("entry", "word"), [("/NeedsRendering true", "XFA"), ("/Collection<<>>", "portfolio")])
def test_a_pdf_whose_content_is_not_in_its_pages_gets_a_warning(backend, entry, word):
    pdf = Raw().page(shown("Please wait"))
    pdf.catalog = entry
    assert word in pdf.convert(backend).warnings[0]


def test_a_thick_line_is_a_panel_of_its_painted_size(backend):
    page = Raw().page("22 w 34 500 m 204 500 l S 3 w 34 300 m 204 300 l S").source(backend).page(1)
    assert (page.panels, page.rules) == ([(34, 281, 204, 303)], [pytest.approx((34, 492, 204, 492), abs=1.5)])


def test_a_thin_picture_is_a_rule_unless_it_is_a_strip_of_a_larger_one(backend):
    page = Raw().page("q 200 0 0 0.5 50 500 cm /I Do Q q 0.5 0 0 90 50 300 cm /I Do Q").source(backend).page(1)
    assert (page.rules, page.pictures) == ([(50, 291.75, 250, 291.75), (50.25, 402, 50.25, 492)], [])
    strips = "".join(f"q 612 0 0 1 0 {y} cm /I Do Q " for y in range(792))
    assert [mark.kind for mark in Raw().page(strips).source(backend).page(1).marks] == ["no-text"]


def test_a_page_of_very_many_rectangles_keeps_its_fills_and_its_text(backend, monkeypatch):
    monkeypatch.setattr("readorder_pdf.read.pdf.mupdf.page.MANY_RECTANGLES", 40)
    dots = "".join(f"{100 + 8 * index} 300 2 2 re f " for index in range(50))
    pdf = Raw().page(f"{dots} 0 0 0.5 rg 60 690 200 30 re f 1 g {shown('Valve')}", "/MediaBox[0 0 600 800]")
    page = pdf.source(backend).page(1)
    assert [run.text for run in page.runs] == ["Valve"]
    assert (len(page.shapes), page.panels) == (50, [(60, 80, 260, 110)])
