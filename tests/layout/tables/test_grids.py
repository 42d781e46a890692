"""Tables as people set them, through the shipped model."""

import pymupdf
import pytest

from readorder_pdf import Table
from tests.sketch import BACKENDS, Sketch

SIZE = 9
HARBOURS = [
    ["Harbour", "Berths", "Calls", "Tonnage"],
    ["North Quay", "12", "340", "18,200"],
    ["Gull Point", "7", "125", "6,450"],
    ["Stone Pier", "21", "508", "31,900"],
    ["Lamp Island", "4", "61", "2,075"],
    ["Rope Wharf", "9", "233", "11,340"],
]


def page():
    sketch = Sketch(size=SIZE, font="helv")
    sketch.prose(72, 80, 460, 4)
    return sketch


def tables(sketch, backend="pymupdf"):
    return [node for _, node in sketch.convert(backend=backend).walk() if isinstance(node, Table)]


def texts(sketch, backend="pymupdf"):
    return [
        [[" ".join(cell.text.split()) for cell in row.cells] for row in table.rows] for table in tables(sketch, backend)
    ]


def flush_right(sketch, x, y, text):
    sketch.text(x - sketch.width(text), y, text)


def write(sketch, rows, top, left=72, rights=(260, 330, 400), pitch=14):
    for index, (label, *values) in enumerate(rows):
        sketch.text(left, top + index * pitch, label)
        for x, value in zip(rights, values, strict=False):
            if value:
                flush_right(sketch, x, top + index * pitch, value)


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_statement_keeps_labels_signs_brackets_and_section_rows(backend):
    sketch = page()
    rows = [
        ["", "2023", "2024"],
        ["Income:", "", ""],
        ["Mooring fees", "$ 14,210", "$ 15,930"],
        ["Fuel and stores", "8,104", "7,655"],
        ["Refunds", "(312)", "(1,048)"],
        ["Costs:", "", ""],
        ["Dredging", "6,020", "9,417"],
        ["Wages of the pilots", "11,375", "11,902"],
        ["Surplus for the year", "$ 4,607", "$ 1,218"],
    ]
    for index, (label, *values) in enumerate(rows):
        y = 150 + 14 * index
        if label:
            sketch.text(72 if label.endswith(":") else 84, y, label)
        for x, value in zip((440, 530), values, strict=True):
            if value.startswith("$"):
                sketch.text(x - 70, y, "$")
            if value:
                flush_right(sketch, x + 3 * value.endswith(")"), y, value.removeprefix("$ "))
    assert texts(sketch, backend) == [rows]


def test_dot_leaders_lead_from_a_label_to_its_row():
    sketch = page()
    write(sketch, [HARBOURS[0], *([label + " " + "." * 36, *values] for label, *values in HARBOURS[1:])], 150)
    assert texts(sketch) == [HARBOURS]


def test_a_wrapped_label_is_one_cell():
    sketch = page()
    write(sketch, HARBOURS[:3], 150, pitch=16)
    sketch.text(72, 198, "Piers that were closed for")
    write(sketch, [["part of the year", "3", "18", "940"], *HARBOURS[3:]], 208.5, pitch=16)
    wrapped = ["Piers that were closed for part of the year", "3", "18", "940"]
    assert texts(sketch) == [[*HARBOURS[:3], wrapped, *HARBOURS[3:]]]


def test_a_head_spans_the_columns_over_which_it_is_ruled():
    sketch = page()
    sketch.rule(72, 138, 480, 138)
    for x, head in ((237, "Arrivals"), (387, "Departures")):
        sketch.text(x + 30, 150, head)
        sketch.rule(x - 12, 154, x + 93, 154)
    rows = [["Harbour", "Day", "Night", "Day", "Night"], *([*row, "14"] for row in HARBOURS[1:])]
    write(sketch, rows, 166, rights=(260, 330, 410, 480))
    sketch.rule(72, 170, 480, 170)
    sketch.rule(72, 242, 480, 242)
    [table] = tables(sketch)
    assert [(cell.text, cell.column, cell.colspan) for cell in table.rows[0].cells if cell.text] == [
        ("Harbour", 0, 1),
        ("Arrivals", 1, 2),
        ("Departures", 3, 2),
    ]
    assert [row.header for row in table.rows[:3]] == [True, True, False]


def test_rows_need_no_rules_between_them_in_a_ruled_frame():
    sketch = page()
    write(sketch, HARBOURS, 150)
    for x in (66, 200, 266, 336, 406):
        sketch.rule(x, 139, x, 226)
    for y in (139, 154, 226):
        sketch.rule(66, y, 406, y)
    assert texts(sketch) == [HARBOURS]


def test_labels_outside_the_rules_open_their_rows():
    sketch = page()
    write(sketch, HARBOURS, 150, left=120)
    for x in (200, 266, 336, 406):
        sketch.rule(x, 140, x, 224)
    for y in range(140, 225, 14):
        sketch.rule(200, y, 406, y)
    assert texts(sketch) == [HARBOURS]


def test_heads_that_run_upwards_head_their_columns():
    sketch = page()
    sketch.text(72, 190, "Harbour")
    for x, head in zip((250, 300, 350), HARBOURS[0][1:], strict=True):
        sketch.text(x, 190, head, rotate=90)
    write(sketch, HARBOURS[1:], 206, rights=(260, 310, 360))
    for x in (66, 215, 265, 315, 365):
        sketch.rule(x, 145, x, 266)
    for y in (145, *range(196, 267, 14)):
        sketch.rule(66, y, 365, y)
    assert texts(sketch) == [HARBOURS]


def test_a_sideways_table_on_an_upright_page_is_read_by_its_own_rows():
    sketch = page()
    sketch.prose(72, 150, 220, 40)
    for index, row in enumerate(HARBOURS):
        for y, text in zip((556, 456, 376, 296), row, strict=True):
            sketch.text(362 + 18 * index, y, text, rotate=90)
    for y in (560, 460, 380, 300, 220):
        sketch.rule(350, y, 458, y)
    for x in range(350, 459, 18):
        sketch.rule(x, 220, x, 560)
    assert texts(sketch) == [HARBOURS]


def test_a_line_of_text_parts_two_tables():
    sketch = page()
    write(sketch, HARBOURS, 150)
    sketch.text(72, 250, "The same harbours were counted again after the winter storms, with these results.")
    write(sketch, HARBOURS, 280)
    assert texts(sketch) == [HARBOURS, HARBOURS]


def test_a_chart_beside_a_table_keeps_its_labels():
    sketch = page()
    write(sketch, HARBOURS, 150, rights=(180, 225, 280))
    sketch.rule(360, 140, 360, 225)
    sketch.rule(360, 225, 530, 225)
    for index in range(5):
        flush_right(sketch, 356, 228 - 21 * index, str(150 * index))
        sketch.page.draw_rect((372 + 32 * index, 200 - 11 * index, 392 + 32 * index, 225), fill=(0.2, 0.3, 0.7))
        sketch.text(372 + 32 * index, 237, str(2020 + index))
    assert texts(sketch) == [HARBOURS]


def test_a_page_of_20000_cells_is_one_table():
    pdf = pymupdf.open()
    sheet, rows, columns = pdf.new_page(width=3100, height=2500), 200, 100
    lines = (
        f"1 0 0 1 {30 + 30 * column} {2460 - 12 * row} Tm ({row * columns + column}) Tj"
        for row in range(rows)
        for column in range(columns)
    )
    sheet.insert_text((0, 0), " ", fontname="helv")
    pdf.update_stream(sheet.get_contents()[0], f"BT /helv 7 Tf {' '.join(lines)} ET".encode())
    sketch = Sketch()
    sketch.pdf = pdf
    assert texts(sketch) == [[[str(row * columns + column) for column in range(columns)] for row in range(rows)]]


def test_a_label_that_runs_up_to_its_first_value_leaves_it_a_cell():
    sketch = page()
    label = "Piers that were closed for part of the year"
    edge = 72 + sketch.width(f"{label} 35")
    write(sketch, [*HARBOURS[:3], [label, "35", "18", "940"], *HARBOURS[3:]], 150, rights=(edge, 330, 400))
    assert texts(sketch) == [[*HARBOURS[:3], [label, "35", "18", "940"], *HARBOURS[3:]]]


def test_heads_that_nearly_touch_are_cells_of_their_own():
    sketch = page()
    rows = [["Harbour", "Arrivals", "Departures", "Tonnage"], *HARBOURS[1:]]
    first = 260 + sketch.width(" Departures")
    write(sketch, rows, 150, rights=(260, first, first + sketch.width(" Tonnage")))
    assert texts(sketch) == [rows]


def test_colons_at_a_tab_stop_stay_with_their_labels():
    sketch = page()
    write(sketch, HARBOURS, 150)
    for index in range(1, len(HARBOURS)):
        sketch.text(170, 150 + 14 * index, ":")
    assert texts(sketch) == [[HARBOURS[0], *([f"{label}:", *values] for label, *values in HARBOURS[1:])]]
