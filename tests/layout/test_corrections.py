import pymupdf
import pytest

from readorder_pdf import convert
from tests.corrected import corrected, harbour, words_of
from tests.layout.tags.pages import TaggedPage
from tests.layout.tags.test_tagged_tables import BOATS
from tests.read.raw import Raw
from tests.read.tagged import Node


def over(table, kind):
    boxes = [cell.box for row in table.rows for cell in row.cells]
    return {"kind": kind, "page": 1, "boxes": [[*boxes[0][:2], *boxes[-1][2:]]]}


def test_the_last_word_on_a_table_holds():
    (table,) = convert(harbour()).tables()
    none, one = over(table, "no-table"), over(table, "table")
    assert [len([*corrected(harbour(), *said).tables()]) for said in ([none], [none, one], [none, one, none])] == [
        0,
        1,
        0,
    ]


def test_a_box_is_on_the_visible_page_however_that_is_turned():
    pdf = pymupdf.open(stream=harbour())
    pdf[0].set_rotation(90)
    turned = pdf.tobytes()
    document = corrected(turned, {"kind": "no-table", "page": 1, "boxes": [[792 - 380, 72, 792 - 300, 372]]})
    assert any(convert(turned).tables()) and not any(document.tables())
    assert words_of(document) == words_of(convert(turned))


def test_a_user_overrules_the_tags(monkeypatch):
    monkeypatch.setattr(Raw, "convert", lambda raw, backend: raw.bytes())
    page = TaggedPage()
    pdf = page.convert(Node("Table", *page.rows(BOATS, (72, 200, 330))))
    plain = convert(pdf)
    document = corrected(pdf, over(next(plain.tables()), "no-table"))
    assert document.pages[0].tags == "used" and not any(document.tables()) and words_of(document) == words_of(plain)


@pytest.mark.parametrize(
    ("kind", "box", "cause"),
    [("table", [60, 105, 500, 140], "no rows and columns"), ("no-furniture", [0, 0, 9, 9], "there is no text there")],
)
def test_what_has_no_effect_leaves_a_mark_and_all_the_text(kind, box, cause):
    document = corrected(harbour(), {"kind": kind, "page": 1, "boxes": [box]})
    (mark,) = document.pages[0].marks
    assert mark.kind == "correction" and cause in mark.message
    assert words_of(document) == words_of(convert(harbour()))
