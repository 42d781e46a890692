"""Text that lines up as a table does, from the PDF to its roles."""

from tests.sketch import Sketch


def blocks(sketch):
    return [(block.role, block.text) for block in sketch.convert().blocks()]


def test_a_listing_that_lines_up_is_code():
    sketch = Sketch()
    sketch.prose(72, 100, 460, 6)
    for row, (kind, name) in enumerate([("int", "depth;"), ("char", "name;"), ("long", "strokes;")]):
        sketch.text(72, 200 + 12 * row, kind, font="cour")
        sketch.text(120, 200 + 12 * row, name, font="cour")
    assert blocks(sketch)[1:] == [("code", "int     depth;\nchar    name;\nlong    strokes;")]


def test_a_contents_page_is_one_block_with_an_entry_a_line():
    sketch = Sketch()
    entries = [("1", "Care", "3"), ("2", "Oil and grease", "7"), ("3", "Faults", "12"), ("4", "Spare parts", "15")]
    for row, (number, title, page) in enumerate(entries):
        for x, text in ((72, number), (90, title), (530 - sketch.width(page), page)):
            sketch.text(x, 100 + 14 * row, text)
    assert blocks(sketch) == [("contents", "\n".join(map(" ".join, entries)))]


def test_side_headings_head_their_paragraphs():
    sketch = Sketch()
    for top, title in ((100, "Care"), (180, "Faults")):
        sketch.text(72, top, title, font="tibo")
        sketch.prose(170, top, 360, 5)
    assert [role for role, _ in blocks(sketch)] == ["heading", "paragraph"] * 2


def test_the_boxes_at_the_head_of_a_form_are_no_table():
    sketch = Sketch()
    rows = [{72: "Form 7", 160: "Mooring permit", 440: "Year 2024"}, {72: "Your name", 300: "Your boat"}]
    for top, row in zip((100, 130), rows, strict=True):
        for (x, text), right in zip(row.items(), [*list(row)[1:], 540], strict=True):
            sketch.page.draw_rect((x, top, right, top + 30), width=0.6)
            sketch.text(x + 4, top + 12, text)
    roles, texts = zip(*blocks(sketch), strict=True)
    assert set(roles) == {"paragraph"}
    assert " ".join(texts) == " ".join(text for row in rows for text in row.values())
