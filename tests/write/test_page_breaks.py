from readorder_pdf import Code, Furniture, Line, Row
from tests.write.documents import BOX, block, cell, document, listed, section, table, text_of


def marked(made, form="markdown", **options):
    return text_of(made, form, page_markers=True, **options)


def test_every_page_is_marked_once_also_an_empty_one():
    made = document(block("One."), section("Three", on=3), pages=4)
    assert (
        marked(made) == "<!-- page 1 -->\n\nOne.\n\n<!-- page 2 -->\n\n<!-- page 3 -->\n\n# Three\n\n<!-- page 4 -->\n"
    )
    assert marked(made, "text") == "[page 1]\nOne.\n[page 2]\n[page 3]\nThree\n[page 4]\n"
    assert "page" not in text_of(made, "markdown") + text_of(made, "text")


def test_a_break_inside_a_paragraph_leaves_it_and_its_words_whole():
    made = document(block([Line("Begin the reassem", 1, BOX, hyphenated=True), Line("bly now.", 2, BOX)]), pages=2)
    assert marked(made).endswith("\nBegin the reassembly <!-- page 2 --> now.\n")
    assert marked(made, "text").endswith("\nBegin the reassembly [page 2] now.\n")


def test_a_break_ends_no_list_no_table_and_no_listing():
    items = listed("cup", "rod")
    items.items[1].lines[0].page = 2
    rows = table(["Part"], ["cup"], Row([cell("Part", 0, on=3)], True, True), Row([cell("rod", 0, on=3)]))
    code = block([Line("a\n", 3, BOX), Line("b", 4, BOX)], Code)
    assert marked(document(items, rows, code, pages=4)).split("\n\n")[1:] == [
        "- cup\n  <!-- page 2 -->\n- rod",
        "| Part |\n| --- |\n| cup |\n| <!-- page 3 --> rod |",
        "```\na\nb\n```",
        "<!-- page 4 -->\n",
    ]


def test_furniture_stays_on_its_page():
    made = document(block("One."), block("Two.", on=2), pages=2)
    made.pages[0].furniture, made.pages[1].furniture = (
        [Furniture("footer", "Foot", BOX)],
        [Furniture("header", "Head", BOX)],
    )
    assert marked(made, "text", keep_furniture=True) == "[page 1]\nOne.\nFoot\n[page 2]\nHead\nTwo.\n"
