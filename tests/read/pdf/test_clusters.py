"""Scripts whose glyphs are not drawn one for each character and in turn."""

import random
import unicodedata
from itertools import accumulate

import pymupdf
import pytest

from readorder_pdf import Options, convert
from tests.read.pdf.made_fonts import placed
from tests.read.raw import both_front_ends, text_of

pytestmark = both_front_ends
REPH = "र्"


def in_a_row(texts):
    """Glyphs from left to right. Marks and the reph have no width."""
    widths = [0 if text == REPH or unicodedata.category(text[0]) == "Mn" else 0.5 for text in texts]
    return list(zip(texts, accumulate(widths, initial=0), widths, strict=False))


def replaced(text, glyphs):
    return [f"/Span <</ActualText <feff{text.encode('utf-16-be').hex()}>>> BDC", *glyphs, "EMC"]


@pytest.mark.parametrize(
    ("drawn", "meant"),
    [
        ("ि|द|न", "दिन"),
        ("ि|स्|थ|ि|त", "स्थिति"),
        ("ध|ा|ि|म|र्|क", "धार्मिक"),
        ("ि|ज|़|ं|द|ा", "ज\u093cिंदा"),
        ("ে|ক|া|ন", "কোন"),
        ("ெ|க|ா|ட|்|ை|ட", "கொட்டை"),
        ("േ|്ര|പ|മ", "പ്രേമ"),
        ("តែ|េ|្រ|ប", "តែប្រេ"),
        ("న|తే|్య", "నత్యే"),
        ("เ|ก|า|ะ", "เกาะ"),
        ("น|ํ|้|า", "น้ำ"),
        ("ป|\uf705|า", "ป่า"),
        ("ท|่|ี", "ที่"),
        ("द|ि|न| |क|ि", "दिन कि"),
        ("⼤|⻘|⽉", "大青月"),
        ("a| |\u0338|=| |b", "a ≠ b"),
    ],
)
def test_glyphs_are_put_in_the_order_of_writing(backend, drawn, meant):
    assert text_of(placed(in_a_row(drawn.split("|"))).convert(backend)) == meant


def test_the_replacement_text_of_a_cluster_comes_once(backend):
    glyphs = in_a_row(["ि", "म", "ट", "्", "ट", "ी", "क"])
    page = placed([*replaced("मि", glyphs[:2]), *replaced("ट्टी", glyphs[2:6]), glyphs[6]])
    assert text_of(page.convert(backend)) == "मिट्टीक"


def test_a_vowel_under_replacement_text_leaves_no_gap(backend):
    glyphs = in_a_row(["น", "ํ", "้", "า", "ด", "ี"])
    assert text_of(placed([*replaced("น้ำ", glyphs[:4]), *glyphs[4:]]).convert(backend)) == "น้ำดี"


def test_the_replacement_text_of_a_right_to_left_line_is_in_logical_order(backend):
    assert text_of(placed(replaced("باب البيت", in_a_row("xxxxxxxxx"))).convert(backend)) == "باب البيت"


@pytest.mark.parametrize("ligature", ["لا", "\ufefc"])
def test_the_letters_of_a_ligature_keep_their_order(backend, ligature):
    assert text_of(placed(in_a_row(["م", ligature, "س"])).convert(backend)) == "سلام"


@pytest.mark.parametrize("order", ["marks first", "letters first", "logical", "none"])
def test_vowel_marks_stay_on_their_letters_in_any_order_of_drawing(backend, order):
    clusters = ["كُ", "تِ", "بَ", " ", "دَ", "رْ", "سٌ"]
    groups = [
        [(char, -0.6 * place + 0.1 * index, 0 if index else 0.6) for index, char in enumerate(cluster)]
        for place, cluster in enumerate(clusters)
    ]
    glyphs = [glyph for group in (groups[::-1] if order == "letters first" else groups) for glyph in group]
    if order == "none":
        random.Random(4).shuffle(glyphs)
    assert text_of(placed(glyphs[::-1] if order == "marks first" else glyphs).convert(backend)) == "".join(clusters)


@pytest.mark.parametrize(
    "text",
    ["विद्यालय में प्रार्थना की स्थिति", "কোনো মন্দিরে কর্মী", "தோட்டத்தில் பெரிய கை", "ಕರ್ನಾಟಕ ರಾಜ್ಯದ ಕೋಟೆ", "وصل الطلاب (الأوائل)"],
)
def test_shaped_text_with_no_replacement_text_is_read_through_the_font(backend, text):
    pdf = pymupdf.open()
    pdf.new_page().insert_htmlbox((50, 50, 550, 200), f"<p dir='{'rtl' if '(' in text else 'ltr'}'>{text}</p>")
    assert text_of(convert(pdf.tobytes(), Options(backend=backend))) == text
