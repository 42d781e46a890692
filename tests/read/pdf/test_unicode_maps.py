"""Fonts whose Unicode map is missing, empty or partly wrong."""

import random
import subprocess
import sys
from io import BytesIO

import pytest
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph

from readorder_pdf.read.pdf.fonts.glyph_names import text_of_name
from tests.read.pdf.made_fonts import (
    bitmap_font,
    compact,
    composite_font,
    simple_font,
    to_unicode,
    true_type,
    words_shown,
)
from tests.read.raw import Raw, both_front_ends, marks_of, shown, text_of
from tests.sketch import MANUAL, ROOT

TIDE = true_type(["g1", "g2", "g3", "g4", "g5"], dict(zip("tide", ["g1", "g2", "g3", "g4"], strict=True)))
ROMAN = dict.fromkeys(range(33, 256), 500) | {ord("f"): 306, ord("t"): 389, ord("e"): 444, 11: 583, 12: 556}


def read(pdf, font, backend, *words):
    return text_of(pdf.page(words_shown(*words), fonts=font).convert(backend))


@both_front_ends
@pytest.mark.parametrize(
    "stated",
    [
        None,
        {},
        {1: "t", 4: "e"},
        {1: "t", 2: "\0", 3: "\ue003", 4: "\ufffd"},
        {1: "t", 2: "\r", 3: " ", 4: "e", 5: " "},
    ],
    ids=["missing", "empty", "partial", "nonsense", "spaces"],
)
def test_the_cmap_of_the_font_makes_good_its_map(backend, stated):
    pdf = Raw()
    font = composite_font(pdf, TIDE, "" if stated is None else to_unicode(pdf, stated, 4))
    document = pdf.page(words_shown([1, 2, 3, 4], [4, 3, 2, 1]), fonts=font).convert(backend)
    assert (text_of(document), marks_of(document)) == ("tide edit", [[]])


@both_front_ends
def test_a_map_that_takes_glyph_numbers_for_characters_gives_way_to_the_cmap(backend):
    pdf = Raw()
    assert read(pdf, composite_font(pdf, TIDE, "/ToUnicode/Identity-H"), backend, [1, 2, 3, 4]) == "tide"


@both_front_ends
def test_cids_go_through_the_table_of_glyphs(backend):
    pdf = Raw()
    table = pdf.stream(bytes([0, 0, 0, 4, 0, 3, 0, 2, 0, 1]))
    assert read(pdf, composite_font(pdf, TIDE, inner=f"/CIDToGIDMap {table}"), backend, [1, 2, 3, 4]) == "edit"


@both_front_ends
@pytest.mark.parametrize("by", ["substitution", "name"])
def test_a_ligature_that_no_cmap_lists_is_spelt_out(backend, by):
    rule = "feature liga { sub t i by t_i; } liga;" if by == "substitution" else ""
    program = true_type([*"tide", "t_i"], {char: char for char in "tide"}, rule, keep_names=by == "name")
    pdf = Raw()
    assert read(pdf, composite_font(pdf, program, to_unicode(pdf, {3: "d", 4: "e"}, 4)), backend, [5, 3, 4]) == "tide"


@both_front_ends
def test_an_icon_is_not_read_as_the_word_that_calls_it_up(backend):
    cmap = {char: char for char in "tide"} | {"\ue001": "wave"}
    program = true_type([*"tide", "wave"], cmap, "feature liga { sub t i d e by wave; } liga;")
    pdf = Raw()
    assert read(pdf, composite_font(pdf, program, to_unicode(pdf, {5: "\ue001"}, 4)), backend, [5]) == "\ue001"


@both_front_ends
def test_an_encoding_that_is_a_stream_may_mix_codes_of_one_and_two_bytes(backend):
    pdf, spaces = Raw(), "2 begincodespacerange <00> <7f> <8000> <ffff> endcodespacerange"
    codes = "1 begincidrange <41> <43> 1 endcidrange 1 begincidchar <8001> 4 endcidchar"
    font = composite_font(pdf, TIDE, encoding=pdf.stream(f"begincmap /CMapName/Own def {spaces} {codes} endcmap"))
    assert read(pdf, font, backend, b"AB\x80\x01C") == "tied"


@both_front_ends
def test_a_compact_font_has_an_encoding_of_its_own(backend):
    pdf = Raw()
    file = pdf.stream(compact({12: "fi", 65: "n", 66: "summationtext"}), "/Subtype/Type1C")
    assert read(pdf, simple_font(descriptor=f"/FontFile3 {file}"), backend, b"\x0cA", b"B") == "fin ∑"


@both_front_ends
@pytest.mark.parametrize("stated", [None, {1: "T", 2: "f"}, {1: "\ue001", 2: "ÿ", 3: "\ue003"}])
def test_glyph_names_make_good_ligatures_and_variants(backend, stated):
    pdf = Raw()
    entries = "/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[1/T_h/f_t/seven.oldstyle]>>"
    font = simple_font(entries=entries + (to_unicode(pdf, stated) if stated else ""))
    assert read(pdf, font, backend, b"\1e", b"lo\2", b"\3") == "The loft 7"


@both_front_ends
def test_a_few_misread_glyphs_are_corrected_among_sound_text(backend):
    font = simple_font("CMEX10", "/Encoding<</Differences[0/parenleftbig/parenrightBigg 80/summationdisplay]>>")
    prose = "".join(shown("Sound text", y=600 - 40 * row) for row in range(5))
    document = Raw().page(words_shown(b"\0P\1") + prose, fonts=font).convert(backend)
    assert text_of(document) == "(∑)" + " Sound text" * 5


@both_front_ends
def test_a_sound_map_counts_for_more_than_glyph_names(backend):
    pdf = Raw()
    font = simple_font(entries="/Encoding<</Differences[1/onequarter]>>" + to_unicode(pdf, {1: "="}))
    assert read(pdf, font, backend, b"\1") == "="


@both_front_ends
def test_the_symbols_of_journals_are_not_read_as_latin_letters(backend):
    font = simple_font("ABCDEF+AdvP4C4E74", "/Encoding<</Differences[1/C0/C21 188/onequarter 254/thorn]>>")
    assert read(Raw(), font, backend, b"\xbc", b"\xfe", b"\1", b"\2") == "= + − ≥"


@both_front_ends
@pytest.mark.parametrize(
    ("drawn", "widths", "meant"),
    [
        (b'\\o\x0ber" \x0cne { stra\x19e', ROMAN, "“offer” fine – straße"),
        (b"\x10o\x1ber\x11 \x1cne \x15 stra\xffe", ROMAN, "“offer” fine – straße"),
        (b"\xec\xee\xf0\xe5 abc", ROMAN, "море abc"),
        (b'say {"tide"}', ROMAN, 'say {"tide"}'),
        (b"\x0b\x0c ft", {11: 640, 12: 566, 102: 490, 116: 361}, "αβ ft"),
        (b"2 \x00 \x14", {0: 778, 20: 778, 50: 667}, "∈ − ≤"),
        (b"\x00 X \x01", {0: 458, 1: 458, 88: 1444}, "( ∑ )"),
    ],
    ids=["OT1", "T1", "T2A", "ASCII", "OML", "OMS", "OMX"],
)
def test_a_bitmap_font_is_read_by_the_tex_encoding_that_its_glyphs_fit(backend, drawn, widths, meant):
    pdf = Raw()
    font = bitmap_font(pdf, {code: widths.get(code, 500) for code in drawn if code != 32})
    assert read(pdf, font, backend, *drawn.split(b" ")) == meant


@both_front_ends
def test_a_letter_that_is_mapped_to_a_control_is_kept(backend):
    pdf = Raw()
    font = bitmap_font(pdf, dict.fromkeys(b"acehr", 500), to_unicode(pdf, {ord("c"): "\r"}))
    assert read(pdf, font, backend, b"each", b"race") == "each race"


@both_front_ends
def test_a_word_with_a_letter_that_nothing_names_marks_its_page(backend):
    pdf = Raw()
    font = composite_font(pdf, TIDE)
    pdf.page(words_shown([1, 2, 5, 4], [1, 2, 3, 4]), fonts=font).page(words_shown([5], [1, 2, 3, 4]), fonts=font)
    document = pdf.convert(backend)
    assert (text_of(document), marks_of(document)) == ("ti\ufffde tide \ufffd tide", [["unknown-letters"], []])


@both_front_ends
def test_an_arabic_map_is_checked_against_the_forms_that_the_font_names(backend):
    program = true_type(["g1", "g2", "g3"], {"\ufe91": "g1", "\ufe8e": "g2", " ": "g3"})
    pdf = Raw()
    font = composite_font(pdf, program, to_unicode(pdf, {1: "ب", 2: "خ", 3: "م"}, 4))
    assert read(pdf, font, backend, [2, 1, 3, 2, 1]) == "با با"


@both_front_ends
def test_arabic_letters_that_a_map_calls_spaces_are_not_lost_in_silence(backend):
    pdf = Raw()
    stated = dict.fromkeys(range(1, 7), " ") | {7: "ب", 8: "ر"}
    font = composite_font(pdf, true_type([f"g{n}" for n in range(8)], {}), to_unicode(pdf, stated, 4))
    document = pdf.page(words_shown([4, 8, 7, 1, 8, 7, 7]), fonts=font).convert(backend)
    assert (text_of(document), marks_of(document)) == ("ببر بر\ufffd", [["unknown-letters"]])


@both_front_ends
def test_a_damaged_font_program_spoils_only_its_own_text(backend, capfd):
    choice = random.Random(5)
    for _ in range(25):
        program = bytearray(TIDE)
        for _ in range(12):
            program[choice.randrange(4, len(program))] = choice.randrange(256)
        pdf = Raw()
        pdf.page(shown("Legible", y=600) + words_shown([1, 2, 3, 4]), fonts=composite_font(pdf, bytes(program)))
        assert "Legible" in text_of(pdf.convert(backend))
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("f_f_l.alt", "ffl"),
        ("uni0915094D", "क्"),
        ("Asmall", "a"),
        ("bracketlefttp", "⎡"),
        ("map_marker", ""),
        ("g7", ""),
    ],
)
def test_glyph_names(name, text):
    assert text_of_name(name) == text


def test_sound_fonts_are_read_without_font_tools():
    check = f"import sys, readorder_pdf; readorder_pdf.convert({str(MANUAL)!r}); assert 'fontTools' not in sys.modules"
    assert subprocess.run([sys.executable, "-c", check], cwd=ROOT).returncode == 0


@both_front_ends
def test_the_font_of_a_stamp_is_made_good_too(backend):
    pdf = Raw()
    font = composite_font(pdf, true_type(["a", "b", "c"], {"a": "a", "b": "b", "c": "c"}))
    form = pdf.stream(words_shown([3, 1, 2]), f"/Subtype/Form/BBox[0 0 612 792]/Resources<</Font<<{font}>>>>")
    assert pdf.page("", f"/Annots[<</Subtype/Stamp/Rect[0 0 612 792]/AP<</N {form}>>>>]").words(backend) == ["cab"]


@both_front_ends
def test_a_glyph_that_is_named_by_a_character_and_its_variant_comes_once(backend):
    pdf = Raw()
    texts = {1: "\u2f64用", 2: "了\uf9ba", 3: "\u2f00"}
    font = composite_font(pdf, TIDE, to_unicode(pdf, texts, digits=4))
    assert text_of(pdf.page(words_shown([1, 2, 3, 3]), fonts=font).convert(backend)) == "用了一一"


@both_front_ends
@pytest.mark.parametrize("letters", ["바다새", "ბდზ", "ệộữ"])
def test_words_that_only_gaps_part_are_parted_in_any_script(backend, letters):
    pdf = Raw()
    font = composite_font(pdf, TIDE, to_unicode(pdf, dict(enumerate(letters, 1)), digits=4))
    document = pdf.page(words_shown([1, 2], [3, 1], [2, 3]), fonts=font).convert(backend)
    assert text_of(document) == "{0}{1} {2}{0} {1}{2}".format(*letters)


def test_a_blank_glyph_with_no_name_is_a_space():
    program = TTFont(BytesIO(TIDE))
    program["glyf"][program.getGlyphOrder()[5]] = Glyph()
    program.save(file := BytesIO())
    pdf = Raw()
    font = composite_font(pdf, file.getvalue(), to_unicode(pdf, dict(enumerate("tide", 1)), digits=4))
    document = pdf.page(words_shown([1, 2, 3, 4, 5, 3, 2, 4, 1]), fonts=font).convert("pymupdf")
    assert (text_of(document), marks_of(document)) == ("tide diet", [[]])
