"""Bold, italic and monospaced text, however the file makes it so."""

import pytest

from readorder_pdf.read.pdf.fonts.styles import style_of
from tests.read.pdf.made_fonts import composite_font, simple_font, to_unicode, true_type, words_shown
from tests.read.raw import Raw, both_front_ends, shown, text_of


def style(pdf, font, backend, word=b"tide"):
    return pdf.page(words_shown(word), fonts=font).source(backend).page(1).runs[0].style


def bold_text(document):
    return [line.text[span.start : span.end] for line in document.lines() for span in line.spans if span.bold]


@pytest.mark.parametrize(
    ("names", "traits"),
    [
        (
            "CMBX12 cmb10 SFBX1000 SFSX1440 CMSSDC10 LinLibertineTB HiraKakuPro-W6 NimbusRomNo9L-Medi",
            (True, False, False),
        ),
        ("CMTI10 CMMI7 CMSSI10 SFTI1000 LinLibertineTI MinionPro-It", (False, True, False)),
        ("CMBXTI10 CMMIB10 SFBI1000 LinLibertineTBI", (True, True, False)),
        ("CMTT10 SFTT0900 ectt1000 txtt Consolas", (False, False, True)),
        ("CMR10 SFRM1000 CMSS10 LinLibertineT HiraKakuPro-W3 Roboto-Medium MonotypeGaramond", (False, False, False)),
    ],
)
def test_names_tell_the_style(names, traits):
    assert {name: style_of(name, 0)[1:4] for name in names.split()} == dict.fromkeys(names.split(), traits)


@both_front_ends
@pytest.mark.parametrize(
    ("name", "descriptor", "bold", "italic"),
    [
        ("F1", "/FontWeight 700", True, False),
        ("F1", "/FontWeight 400/StemV 150", False, False),
        ("F1", "/StemV 150", True, False),
        ("F1", "/StemV 80/ItalicAngle -12", False, True),
        ("F1", "/StemV 150/FontBBox[0 0 1000 800]", False, False),
        ("Plain-Regular", "/StemV 150", False, False),
        ("CMSY10", "/StemV 150/ItalicAngle -14", False, False),
    ],
)
def test_the_descriptor_tells_the_style_where_the_name_does_not(backend, name, descriptor, bold, italic):
    assert style(Raw(), simple_font(name, descriptor=descriptor), backend)[1:3] == (bold, italic)


@both_front_ends
def test_a_font_program_tells_its_style(backend):
    pdf = Raw()
    font = composite_font(pdf, true_type(["t"], {"t": "t"}, mac_style=3))
    assert style(pdf, font, backend, [1])[1:3] == (True, True)


@both_front_ends
@pytest.mark.parametrize(
    ("letters", "widths", "monospaced"),
    [
        ("iwde", "/DW 600", True),
        ("iwde", "/DW 1000/W[1[549 550] 3 4 550]", True),
        ("iwde", "/DW 600/W[1[250]]", False),
        ("1234", "/DW 600", False),
        ("iw港船", "/DW 1000/W[1 2 500]", False),
    ],
)
def test_a_composite_font_is_monospaced_if_narrow_and_wide_letters_are_alike(backend, letters, widths, monospaced):
    pdf = Raw()
    font = composite_font(pdf, entries=to_unicode(pdf, dict(enumerate(letters, 1)), 4), inner=widths)
    assert style(pdf, font, backend, [1, 2, 3, 4]).monospaced == monospaced


@both_front_ends
def test_pieces_that_are_each_struck_four_times_come_once_and_bold(backend):
    pieces = [("Full ", 72), ("tally", 94.7), ("of 11 boats", 120)]
    strikes = [shown(text, x + dx, 700 + dy) for text, x in pieces for dx in (0.25, 0) for dy in (0.25, 0)]
    document = Raw().page("".join(strikes) + shown("Plain", y=600)).convert(backend)
    assert (text_of(document), bold_text(document)) == ("Full tally of 11 boats Plain", ["Full tally of 11 boats"])


@both_front_ends
@pytest.mark.parametrize(("shift", "bold"), [(0.4, ["Full tally"]), (0, [])])
def test_a_second_strike_makes_text_bold_only_if_it_is_shifted(backend, shift, bold):
    document = (
        Raw().page(shown("Full tally") + shown("Plain", y=600) + shown("Full tally", 72 + shift)).convert(backend)
    )
    assert (text_of(document), bold_text(document)) == ("Full tally Plain", bold)


@both_front_ends
@pytest.mark.parametrize(("stroke", "bold"), [("0 G", ["Full tally"]), ("1 0 0 RG", [])])
def test_an_outline_in_its_own_colour_makes_text_bold(backend, stroke, bold):
    document = Raw().page(f"q {stroke} 2 Tr {shown('Full tally')} Q {shown('Plain', y=600)}").convert(backend)
    assert (text_of(document), bold_text(document)) == ("Full tally Plain", bold)


@both_front_ends
@pytest.mark.parametrize("shift", [1, 3])
def test_a_shadow_is_neither_text_nor_weight(backend, shift):
    document = (
        Raw().page(f".6 g {shown('Full tally', 72 + shift, 700 - shift)} 0 g {shown('Full tally')}").convert(backend)
    )
    assert (text_of(document), bold_text(document)) == ("Full tally", [])
    assert next(document.lines()).box.x0 == pytest.approx(72, abs=0.1)
