"""How a table is parted into rows and cells."""

from itertools import pairwise

from readorder_pdf import Table
from tests.sketch import Sketch

XS = [50, 100, 300, 360]


def tables(sketch):
    found = [node for _, node in sketch.convert().walk() if isinstance(node, Table)]
    return [[[cell.text for cell in row.cells] for row in table.rows] for table in found]


def tint(sketch, *box):
    sketch.page.draw_rect(box, color=None, fill=(0.8, 0.8, 0.8))


def write_row(sketch, y, *texts):
    for x, text in zip(XS, texts, strict=False):
        sketch.text(x + 5, y, text)


def test_a_tinted_head_and_stub_show_all_the_cells_and_tinted_lines_inside_them_show_none():
    sketch = Sketch()
    for left, right in pairwise(XS):
        tint(sketch, left, 100, right, 120)
    write_row(sketch, 114, "No", "Check", "Since")
    for number, top in enumerate((120, 170), 1):
        tint(sketch, 50, top, 100, top + 50)
        tint(sketch, 300, top, 360, top + 50) if number == 1 else None
        for x in (55, 305)[: 3 - number]:
            tint(sketch, x, top + 19, x + 14, top + 31)
        write_row(sketch, top + 28, str(number), "the lamp is lit and", "May")
        sketch.text(105, top + 16, "See that")
        sketch.text(105, top + 40, "trimmed.")
    check = "See that\nthe lamp is lit and trimmed."
    [rows] = tables(sketch)
    assert [[text.split() for text in row] for row in rows] == [
        [["No"], ["Check"], ["Since"]],
        [["1"], check.split(), ["May"]],
        [["2"], check.split(), ["May"]],
    ]


def test_a_tinted_head_needs_no_rule_under_it():
    sketch = Sketch()
    for left, right in pairwise(XS):
        tint(sketch, left, 100, right, 115)
        sketch.page.draw_rect((left, 100, right, 135))
    write_row(sketch, 111, "No", "Check", "Since")
    write_row(sketch, 127, "1", "Lamp", "May")
    assert tables(sketch) == [[["No", "Check", "Since"], ["1", "Lamp", "May"]]]


def test_column_rules_that_touch_boxed_headings_make_no_table():
    sketch, expected = Sketch(), []
    for column, x in enumerate((40, 220, 400)):
        top = 200 + 110 * column
        expected += sketch.prose(x + 10, 70, 160, 10 + 9 * column)
        sketch.page.draw_rect((x - 8, top, x + 188, top + 24))
        expected += [sketch.text(x + 60, top + 16, f"Harbour {column}"), *sketch.prose(x + 10, top + 44, 160, 12)]
    for x in (220, 400):
        sketch.rule(x, 60, x, 640)
    assert tables(sketch) == []


def test_figures_between_two_rules_keep_their_columns_and_rows():
    sketch = Sketch()
    for y in (100, 116, 160):
        sketch.rule(50, y, 250, y)
    for x in (50, 120, 250):
        sketch.rule(x, 100, x, 160)
    rows = [["Port", "High", "Low"], ["Wick", "3.5", "0.7"], ["Oban", "4.0", "0.8"], ["Uig", "5.3", "0.9"]]
    for y, row in zip((112, 128, 140, 152), rows, strict=True):
        for x, text in zip((55, 130, 200), row, strict=True):
            sketch.text(x, y, text)
    assert tables(sketch) == [rows]


def test_tinted_headings_over_ruled_columns_make_no_table():
    sketch = Sketch()
    for x in (50, 230):
        tint(sketch, x, 60, x + 160, 80)
        sketch.text(x + 50, 74, f"Harbour {x}")
        for y in (100, 220, 340):
            tint(sketch, x + 400, y + x / 9, x + 410, y + x / 9 + 10)
            sketch.prose(x, y, 160, 8)
    sketch.rule(220, 60, 220, 460)
    assert tables(sketch) == []


def test_sparse_columns_between_two_rules_are_told_by_their_heads():
    sketch = Sketch()
    for y in (100, 116, 190):
        sketch.rule(50, y, 280, y)
    for x in (50, 140, 280):
        sketch.rule(x, 100, x, 190)
    rows = [["Measure", "Min", "Typ", "Max"], ["Depth", "1", "4", "7"], ["Lift", "", "5", ""], ["Flow", "", "20", ""]]
    rows += [["Noise", "", "", "60"], ["Life", "", "10", ""]]
    for y, row in zip(range(112, 190, 14), rows, strict=True):
        for x, text in zip((55, 150, 195, 240), row, strict=True):
            sketch.text(x, y + 2 * (y > 112), text)
    assert tables(sketch) == [rows]
