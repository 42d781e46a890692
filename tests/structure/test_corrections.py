import random

import pytest

from readorder_pdf import Section, convert, dumps, load
from readorder_pdf.core.corrections import ROLES
from tests.corrected import corrected, harbour, outline, place, words_of
from tests.sketch import FIXTURES

PLAIN = convert(harbour())
TABLE = {"page": 1, "boxes": [[72, 300, 372, 380]]}


def at(words, page=1):
    return place(PLAIN, words, page)


def after(*corrections, **options):
    document = corrected(harbour(), *corrections, **options)
    assert options or words_of(document) == words_of(PLAIN)
    return document


def first_words(document):
    return " ".join(entry.split()[1] for entry in outline(document))


def misfits(document):
    return [mark.message for page in document.pages for mark in page.marks]


def test_no_correction_changes_nothing():
    assert after().body == PLAIN.body
    assert first_words(PLAIN) == "Harbour Anchors Buoys Cables Draft Dredging Even Fog Gulls"


def test_a_block_moves_after_another_or_to_the_start():
    document = after(
        {"kind": "move", **at("Anchors"), "after": at("Cables")["boxes"]},
        {"kind": "move", **at("Draft"), "after": None},
    )
    assert first_words(document).startswith("Draft Harbour Buoys Cables Anchors Dredging")


def test_a_table_moves_and_is_followed():
    document = after({"kind": "move", **TABLE, "after": None}, {"kind": "move", **at("Buoys"), "after": TABLE["boxes"]})
    assert [block.text[:5] for block in document.blocks()][11:14] == ["90", "Buoys", "Harbo"]


@pytest.mark.parametrize(
    ("move", "order"),
    [
        ({**at("Even"), "after": at("Draft")["boxes"]}, "Draft Even Dredging went Fog Gulls"),
        ({**at("Dredging"), "after": at("Even")["boxes"]}, "Draft Even Dredging went Fog Gulls"),
        ({**at("Even", 2), "after": at("Fog", 2)["boxes"]}, "Even Fog went Gulls"),
        ({**at("Gulls", 2), "after": None}, "Even Gulls went Fog"),
    ],
)
def test_a_move_parts_a_paragraph_that_no_longer_meets_its_rest(move, order):
    assert first_words(after({"kind": "move", **move})).endswith(order)


@pytest.mark.parametrize("role", [role for role in ROLES if role not in ("heading", "title")])
def test_a_block_takes_any_role(role):
    document = after({"kind": "role", **at("Buoys"), "role": role})
    assert f"{role} Buoys" in outline(document)
    assert load(dumps(document).encode()).body == document.body


def test_a_role_reaches_over_the_page_only_if_the_block_did_when_it_was_given():
    aside = {"kind": "role", **at("Even", 2), "role": "aside"}
    assert outline(after(aside))[-4:-2] == ["paragraph Even", "aside went"]
    assert outline(after(aside | {"whole": True}))[-3] == "aside Even"


def test_a_heading_opens_a_section_of_its_level_and_a_title_names_the_document():
    document = after(
        {"kind": "role", **at("Harbour"), "role": "paragraph"},
        {"kind": "role", **at("Draft"), "role": "title"},
        {"kind": "role", **at("Dredging"), "role": "heading", "level": 3},
    )
    levels = [(node.level, node.heading.text[:5]) for _, node in document.walk() if isinstance(node, Section)]
    assert levels == [(1, "Draft"), (3, "Dredg")]
    assert document.metadata.title == "Draft for the board"


def test_blocks_are_split_and_joined_also_over_a_page():
    second = next(line for line in PLAIN.lines() if "the anchors" in line.text)
    line = {"page": 1, "boxes": [second.box]}
    rest = next(line for line in PLAIN.lines() if line.page == 2)
    document = after(
        {"kind": "split", **line},
        {"kind": "join", **line, "next": at("Buoys")},
        {"kind": "split", "page": 2, "boxes": [rest.box]},
        {"kind": "join", **at("Even"), "next": at("Fog", 2)},
    )
    assert first_words(document) == "Harbour Anchors paint Cables Draft Dredging Even went Gulls"
    assert next(block for block in document.blocks() if "Fog" in block.text).pages == [1, 2]


def test_what_is_joined_on_comes_before_the_rest_on_the_next_page():
    document = after({"kind": "join", **at("Even"), "next": at("Draft")})
    assert "Draft for the board went home" in " ".join(dumps(document, "text").split())


def test_furniture_leaves_the_flow_of_its_own_page_only():
    document = after({"kind": "furniture", **at("Even")}, {"kind": "furniture", **TABLE})
    assert first_words(document).endswith("Dredging went Fog Gulls") and not any(document.tables())
    assert {(item.role, item.text[:4]) for item in document.pages[0].furniture} >= {
        ("footer", "Even"),
        ("header", "Fee"),
    }


def test_a_correction_holds_where_a_release_finds_other_blocks():
    one_line = next(line for line in PLAIN.lines() if "the anchors" in line.text)
    two_blocks = [*at("Buoys")["boxes"], *at("Cables")["boxes"]]
    document = after(
        {"kind": "role", "page": 1, "boxes": [one_line.box], "role": "code"},
        {"kind": "role", "page": 1, "boxes": two_blocks, "role": "aside"},
    )
    assert outline(document)[1:5] == ["paragraph Anchors", "code paint", "aside Buoys", "paragraph Draft"]


@pytest.mark.parametrize(
    ("correction", "cause"),
    [
        ({"kind": "furniture", "page": 1, "boxes": [[0, 0, 9, 9]]}, "at 0 0 9 9 no longer fits, and is left out"),
        ({"kind": "split", "page": 1, "boxes": [[0, 0, 9, 9]], "text": "Gone"}, "split correction at “Gone”"),
        ({"kind": "role", **TABLE, "role": "code"}, "now in a table"),
        ({"kind": "join", **at("Draft"), "next": TABLE}, "now in a table"),
        ({"kind": "move", **at("Draft"), "after": [[0, 0, 9, 9]]}, "should follow is gone"),
    ],
)
def test_a_correction_that_no_longer_fits_says_so_and_changes_nothing(correction, cause):
    document = after(correction)
    (message,) = misfits(document)
    assert cause in message and document.body == PLAIN.body


def test_corrections_of_other_pages_wait_and_those_of_no_page_are_named():
    nowhere = {"kind": "furniture", "page": 9, "boxes": [[0, 0, 9, 9]]}
    document = after({"kind": "furniture", **at("Draft")}, nowhere, pages="2")
    assert not misfits(document)
    assert document.warnings == ["the corrections of page 9 are left out: the last page is 2"]


@pytest.mark.parametrize("seed", range(6))
def test_no_run_of_corrections_loses_a_letter(seed):
    pdf, chance = (FIXTURES / "service.pdf").read_bytes(), random.Random(seed)
    plain = convert(pdf)
    lines = list(plain.lines())

    def somewhere(page):
        a, b = (chance.choice([line for line in lines if line.page == page]).box for _ in range(2))
        return [[min(a.x0, b.x0), min(a.y0, b.y0), max(a.x1, b.x1), max(a.y1, b.y1)] if chance.random() < 0.3 else a]

    def correction():
        page, other = chance.choice(lines).page, chance.choice(lines).page
        details = {"role": chance.choice(ROLES), "level": 2, "after": chance.choice([None, somewhere(page)])}
        details["next"] = {"page": other, "boxes": somewhere(other)}
        kind = chance.choice(["move", "role", "join", "split", "furniture"])
        return {"kind": kind, "page": page, "boxes": somewhere(page), **details}

    document = corrected(pdf, *(correction() for _ in range(40)))
    assert sorted("".join(words_of(document).elements())) == sorted("".join(words_of(plain).elements()))
    assert all(dumps(document, form) for form in ("markdown", "jats", "tei", "docbook", "xhtml", "chunks", "html"))
    assert load(dumps(document).encode()).body == document.body
