import pytest

from tests.read.raw import Raw, both_front_ends, shown

pytestmark = both_front_ends

BOX = "60 690 200 30 re f "
WORD, WHITE_WORD = "0 g " + shown("secret"), "1 g " + shown("secret")
PICTURE = "q 200 0 0 30 60 690 cm /I Do Q "
GRADIENT = "<</ShadingType 2/ColorSpace/DeviceGray/Coords[0 0 600 0]/Function<</FunctionType 2/Domain[0 1]/N 1>>>>"
SPOT = "[/Separation/Ink/DeviceGray<</FunctionType 2/Domain[0 1]/N 1/C0[1]/C1[0]>>]"

HIDDEN = {
    "white on paper": WHITE_WORD,
    "white on a white box on a dark one": f"0 g {BOX} 1 g {BOX} {WHITE_WORD}",
    "white over a rule": f"60 704 200 0.5 re f {WHITE_WORD}",
    "black on black": f"0 g {BOX} {WORD}",
    "under a white box": f"{WORD} 1 g {BOX}",
    "under a box on a picture": f"{PICTURE} {WORD} 0 g {BOX}",
    "clipped": f"q 0 0 50 50 re W n {WORD} Q",
    "outside its form": "/Narrow Do",
    "off the page": shown("secret", x=700),
    "transparent": f"q /Clear gs {WORD} Q",
    "unpainted": f"q 3 Tr {WORD} Q",
}
SEEN = {
    "white on a panel": f"0.2 g {BOX} {WHITE_WORD}",
    "white on a polygon": f"20 650 m 200 650 l 90 780 l f {WHITE_WORD}",
    "white on a picture": PICTURE + WHITE_WORD,
    "white under a scan": WHITE_WORD + PICTURE,
    "white on a gradient": f"q 60 690 200 30 re W n /Gradient sh Q {WHITE_WORD}",
    "white on thin bars": "".join(f"{60 + x} 690 1 30 re f " for x in range(99)) + WHITE_WORD,
    "white on a thick line": f"30 w 60 705 m 260 705 l S {WHITE_WORD}",
    "white on a pattern": f"/Pattern cs /Tiles scn {BOX} {WHITE_WORD}",
    "white on a spot colour": f"/Spot cs 1 scn {BOX} {WHITE_WORD}",
    "white with an outline": f"q 2 Tr {WHITE_WORD} Q",
    "in a spot colour": f"/Spot cs 1 scn {shown('secret')}",
    "on a box drawn first": f"1 1 0 rg {BOX} {WORD}",
    "under a clear box": f"{WORD} q /Half gs 1 g {BOX} Q",
    "under a highlighter": f"{WORD} q /Multiply gs 1 1 0 rg {BOX} Q",
    "under a masked box": f"{WORD} q /Masked gs 1 g {BOX} Q",
    "in the hole of a frame": f"{WORD} 50 680 220 50 re 60 690 200 30 re f*",
    "beside a clipped box": f"{WORD} q 200 690 60 30 re W n 1 g {BOX} Q",
    "beside a box in a triangle": f"{WORD} q 60 690 m 260 690 l 260 720 l W n 1 g {BOX} Q",
    "half under a box": f"{WORD} 1 g 60 690 200 13 re f",
    "under a box under a scan": f"{WORD} 1 g {BOX} {PICTURE}",
}


def page_of(content):
    pdf = Raw()
    tiles = pdf.stream("0 0 9 9 re f", "/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 9 9]/XStep 9/YStep 9")
    mask = pdf.form("", entries="/Group<</S/Transparency/CS/DeviceGray>>")
    states = f"/Clear<</ca 0>>/Half<</ca 0.5>>/Multiply<</BM/Multiply>>/Masked<</SMask<</S/Luminosity/G {mask}>>>>"
    resources = f"/ExtGState<<{states}>>/Shading<</Gradient{GRADIENT}>>/Pattern<</Tiles {tiles}>>"
    narrow = pdf.form(WORD, box="0 0 50 50")
    return pdf.page(content, resources=f"{resources}/ColorSpace<</Spot{SPOT}>>", objects=f"/Narrow {narrow}")


def words_of(content, backend):
    return page_of(content).words(backend)


@pytest.mark.parametrize("case", HIDDEN)
def test_text_that_nobody_sees_is_left_out(backend, case):
    assert words_of(shown("plain", y=400) + HIDDEN[case], backend) == ["plain"]


@pytest.mark.parametrize("case", SEEN)
def test_text_that_may_be_seen_stays(backend, case):
    assert words_of(SEEN[case], backend) == ["secret"]


def test_a_box_hides_only_the_words_under_it(backend):
    assert words_of(shown("Paid to Quill today") + "111 695 27 16 re f", backend) == ["Paid", "to", "today"]


def test_text_typed_over_a_blanked_word_replaces_it(backend):
    assert words_of(f"{WORD} 1 g {BOX} 0 g {shown('public')}", backend) == ["public"]


def test_a_white_number_on_a_black_dingbat_stays(backend):
    assert words_of(shown("\\225", x=60, y=685, size=60) + "1 g " + shown("7", x=67), backend) == ["•", "7"]


@pytest.mark.parametrize("case", HIDDEN)
def test_what_is_left_out_is_counted_in_a_mark(backend, case):
    (mark,) = page_of(shown("Plain words that outweigh it", y=400) + HIDDEN[case]).convert(backend).pages[0].marks
    assert (mark.kind, mark.message[-14:]) == ("hidden-text", "(6 characters)")


def test_a_slug_outside_the_crop_box_is_counted_on_a_long_page(backend):
    rows = "".join(shown("Plain words in a row", y=y, size=4) for y in range(50, 650, 5))
    (mark,) = Raw().page(rows + shown("Proof", y=770), "/CropBox[0 0 612 700]").convert(backend).pages[0].marks
    assert "(5 characters)" in mark.message


def test_clipped_text_is_counted_on_a_long_page(backend):
    rows = "".join(shown("Plain words in a row", y=y, size=4) for y in range(50, 650, 5))
    (mark,) = page_of(f"0 0 612 343.5 re W n {rows}").convert(backend).pages[0].marks
    assert f"({61 * 16} characters)" in mark.message
