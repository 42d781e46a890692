import pytest

from readorder_pdf.core.geometry import bounding_box
from readorder_pdf.read.pdf.fonts.symbols import symbol_codes
from tests.read.raw import Raw, both_front_ends, marks_of, shown, text_of

pytestmark = both_front_ends


def mapped_font(pdf, name, characters):
    """A font whose codes from "a" on are stated to be these characters."""
    pairs = " ".join(f"<{0x61 + code:x}> <{ord(char):04x}>" for code, char in enumerate(characters))
    space = "1 begincodespacerange <00> <ff> endcodespacerange"
    cmap = pdf.stream(f"begincmap {space} {len(characters)} beginbfchar {pairs} endbfchar endcmap")
    widths = f"/FirstChar 97/LastChar 122/Widths[{'600 ' * 26}]"
    return f"/G <</Type/Font/Subtype/TrueType/BaseFont/{name}/Encoding/WinAnsiEncoding{widths}/ToUnicode {cmap}>>"


def test_accents_drawn_apart_join_their_letters(backend):
    strings = "[(caf) -111 (\\264) 444 (e G) -111 (\\250) 444 (odel garc) 416 (\\270) -83 (on it\\264s)] TJ"
    assert text_of(Raw().page(f"BT /F 12 Tf 72 700 Td {strings} ET").convert(backend)) == "café Gödel garçon it´s"


def test_ligatures_and_combining_marks_become_plain_letters(backend):
    pdf = Raw()
    pdf.page(shown("abcd", font="G"), fonts=mapped_font(pdf, "Serif", "ﬁne\u0301"))
    assert text_of(pdf.convert(backend)) == "finé"


def test_words_of_a_tightly_justified_line_stay_apart(backend):
    sentence = "the search space is narrowed by graphs of distances"
    strings = " -120 ".join(f"({word})" for word in sentence.split())
    assert text_of(Raw().page(f"BT /F 12 Tf 72 700 Td [{strings}] TJ ET").convert(backend)) == sentence


@pytest.mark.parametrize(
    ("font", "stated", "meant"),
    [
        ("ABCDEF+SymbolMT", "\uf0b7\uf061\uf0b3", "•α≥"),
        ("Wingdings-Regular", "\uf0a7\uf0fc\uf0d8", "▪✓➢"),
        ("Wingdings", "§ü", "▪✓"),
        ("SegoeUISymbol", "ab§", "ab§"),
    ],
)
def test_symbol_fonts_give_unicode(backend, font, stated, meant):
    pdf = Raw()
    pdf.page(shown("abc"[: len(stated)], font="G"), fonts=mapped_font(pdf, font, stated))
    assert "".join(pdf.words(backend)) == meant
    assert not pdf.source(backend).page(1).marks


@pytest.mark.parametrize(("font", "codes", "meant"), [("Symbol", "a\\263b", "α≥β"), ("ZapfDingbats", "4l", "✔●")])
def test_the_standard_symbol_fonts_give_unicode(backend, font, codes, meant):
    pdf = Raw().page(shown(codes, font="G"), fonts=f"/G <</Type/Font/Subtype/Type1/BaseFont/{font}>>")
    assert "".join(pdf.words(backend)) == meant


def test_a_font_with_no_unicode_map_is_marked(backend):
    system = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
    inner = f"<</Type/Font/Subtype/CIDFontType2/BaseFont/Mystery{system}/FontDescriptor<</FontName/Mystery/Flags 4>>>>"
    font = f"/G <</Type/Font/Subtype/Type0/BaseFont/Mystery/Encoding/Identity-H/DescendantFonts[{inner}]>>"
    content = shown("Legible") + "BT /G 12 Tf 72 680 Td <000c000d000e000f0010> Tj ET"
    document = Raw().page(content, fonts=font).page(shown("Fine")).convert(backend)
    assert marks_of(document) == [["unmapped-font"], []]
    assert "--ocr" in document.pages[0].marks[0].message
    assert text_of(document).split() == ["Legible", "\ufffd" * 5, "Fine"]


def test_a_font_that_numbers_its_glyphs_as_they_come_is_marked(backend):
    nonsense = Raw().page(shown("!\"#$%&#'\\(\\)*+%,#-$&!\"'.#%$"))
    code = Raw().page(shown("if (!name && $count % 2) { print \"#\" . 'done' }"))
    assert (marks_of(nonsense.convert(backend)), marks_of(code.convert(backend))) == ([["unmapped-font"]], [[]])


@pytest.mark.parametrize("name", ["", "/Name/T1"])
@pytest.mark.parametrize(("matrix", "size"), [(0.01, 12), (1, 0.12), (0.001, 120)])
def test_type_3_text_has_the_size_that_it_is_seen_at(backend, matrix, size, name):
    pdf = Raw()
    glyph = pdf.stream("50 0 0 0 45 70 d1 0 0 45 70 re f")
    font = pdf.add(
        f"<</Type/Font/Subtype/Type3/FontBBox[0 0 50 70]/FontMatrix[{matrix} 0 0 {matrix} 0 0]/FirstChar 97/LastChar 99"
        f"{name}/Widths[50 50 50]/Encoding<</Differences[97/a/b/c]>>/CharProcs<</a {glyph}/b {glyph}/c {glyph}>>>>"
    )
    content = shown("cab", font="G", size=size) + shown("abba", x=94, font="G", size=size)
    pdf.page(content, fonts=f"/G {font}")
    assert text_of(pdf.convert(backend)) == "cab abba"
    assert pdf.source(backend).page(1).runs[0].size == pytest.approx(12, abs=0.5)


@pytest.mark.parametrize(("drawn", "actual"), [("X", "ten"), ("Druk", "Druck"), ("xxxxxxxx", "two words")])
def test_actual_text_stands_in_for_its_glyphs(backend, drawn, actual):
    content = f"BT /F 12 Tf 72 700 Td (Say ) Tj /Span <</ActualText({actual})>> BDC ({drawn}) Tj EMC ( now) Tj ET"
    assert text_of(Raw().page(content).convert(backend)) == f"Say {actual} now"


def test_dingbats_are_known_by_the_names_of_their_glyphs(backend):
    codes = [code for code, char in symbol_codes("ZapfDingbats").items() if char != " "]
    content = "".join(shown(f"\\{code:03o}", 20 + code % 16 * 30, 700 - code // 16 * 30, font="G") for code in codes)
    pdf = Raw().page(content, fonts="/G <</Type/Font/Subtype/Type1/BaseFont/ZapfDingbats>>")
    assert pdf.words(backend) == [symbol_codes("ZapfDingbats")[code] for code in codes]


@pytest.mark.parametrize(
    ("widths", "held", "monospaced"),
    [("500 " * 26, "", True), ("500 " * 12 + "800 " * 14, "", False), ("500 " * 26, "/CharSet(/a/b)", False)],
)
def test_a_font_of_one_width_is_monospaced_though_it_does_not_say_so(backend, widths, held, monospaced):
    descriptor = f"/FontDescriptor<</FontName/Gothic/Flags 32{held}>>"
    font = f"/G <</Type/Font/Subtype/Type1/BaseFont/Gothic/FirstChar 97/LastChar 122/Widths[{widths}]{descriptor}>>"
    page = Raw().page(shown("abba", font="G"), fonts=font).source(backend).page(1)
    assert page.runs[0].style.monospaced == monospaced


def in_a_vertical_font(content):
    pdf = Raw()
    space = "1 begincodespacerange <0000> <ffff> endcodespacerange"
    cmap = pdf.stream(f"begincmap {space} 1 beginbfrange <0020> <007e> <0020> endbfrange endcmap")
    system = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
    inner = f"<</Type/Font/Subtype/CIDFontType2/BaseFont/Tall{system}/FontDescriptor<</FontName/Tall/Flags 4>>>>"
    font = f"/G <</Type/Font/Subtype/Type0/Encoding/Identity-V/DescendantFonts[{inner}]/ToUnicode {cmap}>>"
    return pdf.page(f"BT /G 10 Tf 72 400 Td {content} ET", fonts=font)


def test_vertical_text_hangs_from_its_starting_point(backend):
    runs = in_a_vertical_font("<004100420043> Tj").source(backend).page(1).runs
    assert (runs[0].turns, *bounding_box(runs)) == pytest.approx((1, 67, 392.5, 77, 422.5), abs=0.7)


def test_a_level_line_in_a_font_for_vertical_writing_is_level(backend):
    sentence = "All rights are reserved"
    letters = "".join(f"<{ord(letter):04x}> Tj {2.5 if letter in 'il ' else 5.5} 0 Td " for letter in sentence)
    assert text_of(in_a_vertical_font(letters).convert(backend)) == sentence


def test_spaces_on_either_side_of_the_least_word_gap_all_count(backend):
    strings = "(the) -140 (searching) -140 (spaces) -160 (are) -140 (narrowed) -160 (by) -140 (it)"
    document = Raw().page(f"BT /F 12 Tf 72 700 Td [{strings}] TJ ET").convert(backend)
    assert text_of(document) == "the searching spaces are narrowed by it"


def test_an_accent_finds_its_letter_wherever_it_is_drawn(backend):
    content = shown("\\264", 89.3) + shown("Far away", y=500) + shown("cafe noir")
    assert text_of(Raw().page(content).convert(backend)) == "café noir Far away"


def test_a_space_inside_a_ligature_leaves_its_word_whole(backend):
    font = "/G <</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding<</Differences[30/fi/fl]>>>>"
    content = "BT /G 12 Tf 72 700 Td [(a \\036) 278 ( ne \\037) 278 ( oat off shore)] TJ ET"
    assert text_of(Raw().page(content, fonts=font).convert(backend)) == "a fine float off shore"


@pytest.mark.parametrize("spacing", [0, 6])
def test_a_font_whose_widths_are_all_zero_keeps_its_letters_and_spaces(backend, spacing):
    font = f"/G <</Type/Font/Subtype/Type1/BaseFont/Flat/FirstChar 32/LastChar 122/Widths[{'0 ' * 91}]>>"
    pdf = Raw().page(f"{spacing} Tc " + shown("good seas ahead", font="G"), fonts=font)
    assert text_of(pdf.convert(backend)) == "good seas ahead"


def test_the_stroke_of_not_joins_the_relation_after_it(backend):
    font = "/G <</Type/Font/Subtype/Type1/BaseFont/Signs/FirstChar 54/LastChar 55/Widths[0 500]"
    font += "/Encoding<</Differences[54/negationslash]>>>>"
    content = shown("x", 72) + shown("6", 81.5, font="G") + shown("= 0", 81.5)
    assert text_of(Raw().page(content, fonts=font).convert(backend)) == "x ≠ 0"


def test_a_justified_typewriter_line_is_one_run(backend):
    font = "/G <</Type/Font/Subtype/Type1/BaseFont/Courier>>"
    page = (
        Raw().page("BT /G 10 Tf 72 700 Td [(wide ) -300 (word ) -300 (gaps)] TJ ET", fonts=font).source(backend).page(1)
    )
    assert [run.text for run in page.runs] == ["wide word gaps"]
