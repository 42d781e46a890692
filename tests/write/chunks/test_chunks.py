import json
from importlib.resources import files

import jsonschema
import pytest

from readorder_pdf import Aside, Box, Code, Line, Row, Span, UsageError, chunks, dumps
from tests.write.documents import BOX, article, block, cell, document, listed, section, table
from tests.write.odd_documents import OddDocument, unique_words

SCHEMA = jsonschema.Draft202012Validator(
    json.loads((files("readorder_pdf") / "schemas/chunks.schema.json").read_bytes())
)


def texts(size, *nodes):
    return [chunk["text"] for chunk in chunks(document(*nodes), size)]


def test_the_lines_are_valid_and_are_what_python_gives():
    records = [json.loads(line) for line in dumps(article(), "chunks").splitlines()]
    for record in records:
        SCHEMA.validate(record)
    assert records == chunks(article())
    assert [(record["id"], record["headings"][1:], record["pages"]) for record in records] == [
        ("log.pdf#1", [], [1]),
        ("log.pdf#2", ["Abstract"], [1]),
        ("log.pdf#3", ["1 Gauges"], [1]),
        ("log.pdf#4", ["1 Gauges", "1.1 Method"], [1]),
        ("log.pdf#5", ["2 Results"], [1, 2]),
        ("log.pdf#6", ["References"], [2]),
    ]


def test_a_heading_with_nothing_under_it_goes_with_the_next():
    made = document(
        section("Pump", section("Cups", block("Oil them."), level=2), section("Rod", level=2)), section("End")
    )
    assert [(chunk["text"], chunk["headings"]) for chunk in chunks(made)] == [
        ("# Pump\n\n## Cups\n\nOil them.", ["Pump", "Cups"]),
        ("## Rod", ["Pump", "Rod"]),
        ("# End", ["End"]),
    ]


def test_it_breaks_between_blocks_then_sentences_then_words():
    assert texts(24, block("Oil it."), block("Dry it."), block("Rub it. Then rest.")) == [
        "Oil it.\n\nDry it.",
        "Rub it. Then rest.",
    ]
    assert texts(28, block("Oil it. Ask Dr. Marsh, e.g. now. Rest.")) == [
        "Oil it.",
        "Ask Dr. Marsh, e.g. now.",
        "Rest.",
    ]
    assert texts(9, block("oil the unreachable")) == ["oil the", "unreachab", "le"]
    assert texts(5, block("潮が来る。船が出る。")) == ["潮が来る。", "船が出る。"]


def test_a_piece_keeps_its_styles_and_has_only_its_own_boxes():
    lines = [Line("Oil the cups. ", 1, BOX), Line("Dry the rod.", 2, Box(1, 2, 3, 4), spans=(Span(8, 11, bold=True),))]
    _, second = chunks(document(block(lines), pages=2), 20)
    assert (second["text"], second["boxes"]) == ("Dry the **rod**.", [{"page": 2, "box": [1, 2, 3, 4]}])


def test_a_long_table_repeats_its_head():
    parts = texts(70, section("Parts", table(["Part", "Life"], *([f"cup {n}", "3"] for n in range(5)))))
    assert parts[0].startswith("# Parts\n\n") and all("| Part | Life |\n| --- | --- |\n| cup" in part for part in parts)
    assert len(parts) == 3 and "".join(parts).count("cup") == 5


def test_rows_that_share_a_cell_stay_together():
    pair = Row([cell("cup", 0, rowspan=2), cell("old", 1)]), Row([cell("new", 1)])
    _, second = texts(140, table(["Part", "Age"], ["rod", "old"], *pair))
    assert all(word in second for word in ("Part", "cup", "old", "new"))


def test_each_piece_is_markdown_of_its_kind():
    assert texts(14, block("a = 1\nb = 2", Code)) == ["```\na = 1\n```", "```\nb = 2\n```"]
    assert texts(14, listed("cup", "rod", "pin", markers=["1.", "2.", "3."])) == ["1. cup\n2. rod", "3. pin"]
    assert texts(12, block("Oil it. Dry it.", Aside, group="g1")) == ["> Oil it.", "> Dry it."]


@pytest.mark.parametrize("size", [60, 300, 2000])
def test_no_word_is_lost_and_no_chunk_is_too_long(size):
    for seed in range(20):
        odd = OddDocument(seed)
        made = chunks(odd.document, size)
        assert all(0 < len(chunk["text"]) <= size and chunk["boxes"] for chunk in made), seed
        heads = (cell.text for each in odd.document.tables() for row in each.rows if row.header for cell in row.cells)
        found = unique_words(" ".join(chunk["text"] for chunk in made))
        assert set(found) == set(odd.words) and set(found - odd.words) <= set(unique_words(" ".join(heads))), seed


def test_any_size_from_one_holds():
    assert "".join(texts(1, section("A*"))).count("A") == 1 == max(map(len, texts(1, *article().body)))
    with pytest.raises(UsageError, match="1 or more"):
        chunks(article(), 0)
