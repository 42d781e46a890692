import json

from readorder_pdf.core.document import Line
from readorder_pdf.core.geometry import Box
from readorder_pdf.diff.compare import compare
from readorder_pdf.diff.reference import Reference
from readorder_pdf.diff.report import as_json, text_rows

TEXT = {
    "a": "The keeper trims the lamp at dusk",
    "b": "and winds the clockwork by hand.",
    "c": "Oil comes by boat on each Monday",
    "d": "unless the swell is far too heavy.",
    "e": "Ropes are tarred in the first of May",
    "f": "while the gulls nest on the gallery.",
    "g": "Visitors must sign the leather book",
    "h": "before they climb the iron stairs.",
}


def compared(order, reference=None, page_turns_at=99):
    lines = [
        Line(TEXT.get(name, name), 1 + (place >= page_turns_at), Box(0, 0, 1, 1)) for place, name in enumerate(order)
    ]
    return compare(lines, reference or list(TEXT.values()))


def test_neighbouring_lines_are_one_entry_that_says_where_it_is_and_belongs():
    result = compared("adefghbc", page_turns_at=5)
    assert list(text_rows(result))[1:] == [
        f'  page 2    moved    2 lines: "{TEXT["b"]} {TEXT["c"]}"',
        f'            is after       "{TEXT["h"]}"',
        f'            belongs after  "{TEXT["a"]}" on page 1',
    ]
    data = json.loads(as_json(result))
    assert (data["moved"], [fault["text"] for fault in data["faults"]]) == (2, [TEXT["b"], TEXT["c"]])
    (passage,) = data["passages"]
    assert (passage["lines"], passage["belongs"][0]["before"]) == (2, {"page": 1, "text": TEXT["d"]})


def test_a_column_that_is_mixed_with_another_is_one_entry():
    (passage,) = compared("afbgchde").passages
    assert (passage.count, passage.scattered, passage.belongs[0].after.text) == (3, True, TEXT["e"])
    assert '3 lines, mixed with others: "while the gulls' in list(text_rows(compared("afbgchde")))[1]


def test_neighbours_that_belong_apart_each_get_their_place():
    (passage,) = compared("bcefghda").passages
    assert [(place.text, place.after and place.after.text) for place in passage.belongs] == [
        (TEXT["d"], TEXT["c"]),
        (TEXT["a"], None),
    ]
    assert f'belongs before "{TEXT["b"]}" for "{TEXT["a"]}"' in list(text_rows(compared("bcefghda")))[-1]


def test_short_lines_are_gathered_until_they_can_be_found():
    cells = ["Oak planks", "12 crates", "Iron nails", "40 boxes", "Tar"]
    (passage,) = compared([*cells, *"bcd", "a"], [*cells, *list(TEXT.values())[:4]]).passages
    assert passage.belongs[0].after.text == "12 crates Iron nails 40 boxes Tar"


def test_missing_and_extra_lines_are_gathered_too():
    result = compared(["a", "d", "Sales by region", "North and south", *"efgh"])
    assert [(passage.kind, passage.count) for passage in result.passages] == [("missing", 2), ("extra", 2)]
    assert (result.passages[0].belongs[0].after.text, result.passages[1].after.text) == (TEXT["a"], TEXT["d"])


def test_a_note_does_not_belong_after_the_story_before_it():
    texts = list(TEXT.values())
    (passage,) = compared("abcdef", Reference(texts[:6], [texts[6:]])).passages
    assert passage.belongs[0][1:] == (None, None)


def test_a_line_across_two_columns_is_said_to_be_one():
    rows = list(text_rows(compared(["a", f"{TEXT['b']} {TEXT['f']}", *"cdegh"])))
    assert [row.split()[:2] for row in rows[2:]] == [["is", "after"], ["runs", "across"]]
