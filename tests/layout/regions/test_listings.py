import pytest

from readorder_pdf.layout.regions.listing_rows import is_fixed_pitch
from tests.sketch import Sketch
from tests.structure.pages import line

PROGRAM = ["def fill(tank):", "    level = tank.read()", "    if level < 3:", "        pump.run(5)", "    return level"]
SETTINGS = ["lamp north {", "    wick 12;", "    oil 40;", "    shade none;", "}"]


def listing(sketch, top, rows, font="cour", x=72, size=9):
    for place, row in enumerate(rows):
        indent = len(row) - len(row.lstrip())
        if row:
            sketch.text(x + 0.6 * size * indent, top + 11 * place, row.lstrip(), size, font)


def amid_prose(rows, **settings):
    sketch = Sketch()
    sketch.prose(72, 100, 460, 6)
    listing(sketch, 200, rows, **settings)
    sketch.prose(72, 320, 460, 6)
    return sketch


def blocks(sketch):
    return [(block.role, block.text) for block in sketch.convert().blocks()]


def code(sketch):
    return [text for role, text in blocks(sketch) if role == "code"]


def test_a_listing_keeps_its_indents_and_blank_lines():
    rows = [*PROGRAM[:2], "", *PROGRAM[2:]]
    assert code(amid_prose(rows)) == ["\n".join(rows)]


def test_a_page_of_nothing_but_a_program_is_one_listing():
    sketch = Sketch()
    listing(sketch, 100, PROGRAM * 8)
    assert blocks(sketch) == [("code", "\n".join(PROGRAM * 8))]


def test_a_typewritten_page_is_prose():
    sketch = Sketch(font="cour")
    sketch.prose(72, 100, 460, 8)
    assert [role for role, _ in blocks(sketch)] == ["paragraph"]


def test_statements_in_a_proportional_font_are_a_listing():
    [text] = code(amid_prose(SETTINGS, font="helv"))
    assert [row.strip() for row in text.splitlines()] == [row.strip() for row in SETTINGS]


def test_clauses_that_end_in_semicolons_are_no_listing():
    clauses = [f"the keeper shall trim and wind the lamp as set out in part ({number});" for number in range(4)]
    assert code(amid_prose(clauses, font="helv")) == []


def test_comments_that_line_up_stay_in_their_rows():
    sketch = amid_prose(PROGRAM[:2])
    listing(sketch, 200, ["# fills it", "# in hands"], x=300)
    [text] = code(sketch)
    assert [row.split()[-1] for row in text.splitlines()] == ["it", "hands"]


def test_a_framed_listing_in_small_type_at_the_foot_of_a_page_is_no_footnote():
    sketch = Sketch()
    sketch.prose(72, 100, 460, 40)
    sketch.page.draw_rect((68, 628, 536, 692), width=0.5)
    listing(sketch, 640, PROGRAM, size=8)
    assert [role for role, _ in blocks(sketch)] == ["paragraph", "code"]


def test_a_label_in_the_frame_is_a_caption():
    sketch = amid_prose(PROGRAM)
    sketch.text(280, 189, "Example", 9, "cour")
    for start, end in ((68, 276), (322, 536)):
        sketch.rule(start, 186, end, 186)
    assert blocks(sketch)[1:3] == [("caption", "Example"), ("code", "\n".join(PROGRAM))]


def test_a_line_in_another_font_on_the_tint_of_a_listing_is_part_of_it():
    sketch = amid_prose([*PROGRAM[:2], "", *PROGRAM[2:]])
    sketch.page.draw_rect((68, 188, 536, 262), color=None, fill=(0.9, 0.9, 0.9))
    sketch.text(93.6, 222, "wait for the tide", 9, "tiit")
    [text] = code(sketch)
    assert text.splitlines()[2].strip() == "wait for the tide"


@pytest.mark.parametrize("top", [200, 205])
def test_the_listings_of_two_columns_are_two(top):
    sketch = Sketch()
    for x, y in ((72, 200), (320, top)):
        sketch.prose(x, 100, 220, 7)
        listing(sketch, y, PROGRAM, x=x)
        sketch.prose(x, 280, 220, 7)
    assert code(sketch) == ["\n".join(PROGRAM)] * 2


@pytest.mark.parametrize(
    ("text", "expected"), [("a) 灯台の油;", False), ("灯台 ........ 3", False), ("fill(tank) # 油", True)]
)
def test_japanese_in_a_font_of_fixed_pitch_is_program_text_only_amid_latin_words(text, expected):
    assert is_fixed_pitch(line("code:" + text, 0, 10)) == expected


def test_mail_addresses_in_a_typewriter_s_font_are_no_listing():
    assert code(amid_prose(["{ann, ben}@example.org", "cy@example.org"])) == []


def test_the_small_numbers_of_a_short_listing_are_furniture():
    sketch = amid_prose(PROGRAM, x=90)
    for place in range(len(PROGRAM)):
        sketch.text(78, 200 + 11 * place, str(place + 1), 5, "helv")
    document = sketch.convert()
    assert [block.text for block in document.blocks() if block.role == "code"] == ["\n".join(PROGRAM)]
    assert [item.role for item in document.pages[0].furniture] == ["line-number"] * len(PROGRAM)


def test_a_typewritten_postal_address_is_no_listing():
    assert not code(amid_prose(["Ann Keeper", "12 Harbour Street", "Far Head, ME 04101"]))
