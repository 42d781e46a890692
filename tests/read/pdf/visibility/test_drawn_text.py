"""Text that is seen although its own colour or mode says otherwise."""

import pytest

from tests.read.raw import Raw, both_front_ends, marks_of, shown, text_of

pytestmark = both_front_ends

BODY = shown("Plain words that outweigh the others on the page", y=400)
GRADIENT = "<</ShadingType 2/ColorSpace/DeviceGray/Coords[0 0 600 0]/Function<</FunctionType 2/Domain[0 1]/N 1>>>>"
RESOURCES = f"/ExtGState<</Clear<</ca 0>>>>/Shading<</S{GRADIENT}>>/Pattern<</P<</PatternType 2/Shading{GRADIENT}>>>>"


def letters(y=700, count=5):
    return [f"{x} {y} m {x} {y + 11} {x + 5} {y + 11} {x + 5} {y} c h " for x in range(72, 72 + 6 * count, 6)]


def page_with(content):
    return Raw().page(content + BODY, resources=RESOURCES)


@pytest.mark.parametrize("unseen", ["/Clear gs", "3 Tr"])
@pytest.mark.parametrize("between", ["", "f "], ids=["one path", "a path a letter"])
def test_transparent_text_over_its_outlines_is_ordinary_text(backend, unseen, between):
    pdf = page_with(f"q 1 0 0 rg {between.join(letters())} f {unseen} {shown('Skills')} Q ")
    page = pdf.source(backend).page(1)
    assert (page.runs[0].text, page.runs[0].invisible, page.runs[0].style.colour) == ("Skills", False, 0xFF0000)
    assert not page.shapes
    assert marks_of(pdf.convert(backend)) == [[]]


def test_one_path_may_hold_the_outlines_of_several_lines(backend):
    outlines = "".join(letters() + letters(y=686))
    pdf = page_with(f"q {outlines} f /Clear gs {shown('Skills')} {shown('Tools', y=686)} Q ")
    assert pdf.words(backend)[:2] == ["Skills", "Tools"]


@pytest.mark.parametrize(
    "drawing",
    ["20 600 m 20 790 300 790 300 600 c f", "72 698 m 102 698 l S", letters(count=1)[0] + "f"],
    ids=["a chart", "an underline", "an icon"],
)
def test_other_drawing_does_not_show_transparent_text(backend, drawing):
    assert "Skills" not in text_of(page_with(f"q {drawing} /Clear gs {shown('Skills')} Q ").convert(backend))


@pytest.mark.parametrize(
    "content",
    [
        f"/Pattern cs /P scn {shown('Skills')}",
        f"7 Tr {shown('Skills')} /S sh",
        f"7 Tr {shown('Skills')} 0 0 1 rg 60 690 200 30 re f",
        f"7 Tr {shown('Skills')} 200 0 0 30 60 690 cm /I Do",
        f"/Clear gs 2 Tr {shown('Skills')}",
        f"/Clear gs 1 Tr {shown('Skills')}",
    ],
    ids=["a pattern", "a gradient", "a colour", "a picture", "a stroke round a clear fill", "a stroke"],
)
def test_text_is_seen_whatever_paints_it(backend, content):
    assert text_of(page_with(f"q {content} Q ").convert(backend)).split().count("Skills") == 1


def test_text_that_clips_nothing_is_not_seen(backend):
    assert "Skills" not in text_of(page_with(f"q 7 Tr {shown('Skills')} Q 0 0 9 9 re f ").convert(backend))


def test_text_in_a_mask_is_seen(backend):
    pdf = Raw()
    mask = pdf.form("1 g " + shown("Skills"), entries="/Group<</S/Transparency/CS/DeviceGray>>")
    pdf.page("/M gs 60 690 200 30 re f", resources=f"/ExtGState<</M<</SMask<</S/Luminosity/G {mask}>>>>>>")
    assert pdf.words(backend) == ["Skills"]


@pytest.mark.parametrize(("start", "seen"), [("1000 0 d0 1 0 0 rg", True), ("1000 0 0 0 900 800 d1 1 0 0 rg", False)])
def test_a_glyph_with_its_own_colour_is_seen_in_white_text(backend, start, seen):
    pdf = Raw()
    font = pdf.add(
        f"<</Type/Font/Subtype/Type3/CharProcs<</A {pdf.stream(start + ' 100 0 m 900 0 l 500 800 l f')}>>"
        "/Encoding<</Differences[65/A]>>/FirstChar 65/LastChar 65/Widths[1000]"
        "/FontBBox[0 0 1000 800]/FontMatrix[.001 0 0 .001 0 0]>>"
    )
    assert ("A" in pdf.page(f"{BODY} 1 g {shown('A', font='E')}", fonts=f"/E {font}").words(backend)) == seen
