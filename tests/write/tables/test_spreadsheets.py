import csv
import io

import openpyxl
import pytest

from readorder_pdf import LimitError, Row, Span, dumps
from tests.write.documents import article, block, cell, document, files, table
from tests.write.odd_documents import OddDocument, unique_words

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "-cmd|'/c x'!A1", "{=A1}", " =A1"]
VALUES = [
    "-5",
    "007",
    "+3.5%",
    "-1 234,50",
    "-",
    "1e5",
    "3/4",
    "Café “Zoë”",
    'a,"b"\nc',
    "<r>x&</r>",
    "https://example.org",
]


def column_of(texts):
    return document(table(*([text] for text in texts), head=0))


def csv_rows(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def sheets(made):
    return openpyxl.load_workbook(io.BytesIO(dumps(made, "xlsx"))).worksheets


def test_csv_keeps_values_and_disarms_formulas():
    (content,) = files(column_of(VALUES + FORMULAS), "csv")
    assert content.startswith(b"\xef\xbb\xbf")  # which tells Excel that it is UTF-8
    disarmed = [text if text[0] == "{" else "'" + text.strip() for text in FORMULAS]
    assert [text for (text,) in csv_rows(content)] == VALUES + disarmed


def test_csv_is_a_rectangle_for_each_table_with_one_head():
    long = table(["Part"], ["cup"], Row([cell("Part", 0)], True, True), ["rod"])
    assert [*map(csv_rows, files(document(*article().body, long), "csv"))] == [
        [["Port", "Height", ""], ["", "Low", "High"], ["Hull", "-5", "007"]],
        [["Part"], ["cup"], ["rod"]],
    ]


def test_a_raised_or_struck_number_does_not_read_as_another():
    cells = [cell("12.51", 0, spans=[Span(4, 5, superscript=True)]), cell("10 20", 1, spans=[Span(0, 2, struck=True)])]
    assert dumps(document(table(Row(cells))), "csv") == "12.5¹,[-10-] 20\r\n"


def test_a_sheet_has_the_caption_the_page_the_head_and_the_merged_cells():
    (sheet,) = sheets(article())
    assert [[each.value for each in row if each.value] for row in sheet.rows] == [
        *(["Table 1: Heights."], ["Page 1"], []),
        *(["Port", "Height"], ["Low", "High"], ["Hull", "-5", "007"]),
    ]
    assert sorted(map(str, sheet.merged_cells.ranges)) == ["A4:A5", "B4:C4"]
    assert (sheet.title, sheet.freeze_panes, sheet["B5"].font.b, sheet["B6"].font.b) == ("Table 1", "A6", True, False)


def test_every_cell_of_a_workbook_is_text():
    (sheet,) = sheets(column_of(VALUES + FORMULAS))
    assert [(each.value, each.data_type) for each in sheet["A"][3:]] == [
        (text.strip(), "s") for text in VALUES + FORMULAS
    ]


def test_a_cell_that_excel_would_cut_short_is_refused():
    with pytest.raises(LimitError, match=r"log\.pdf: table 1 is too large"):
        dumps(column_of(["x" * 40_000]), "xlsx")


def test_without_a_table_there_is_no_csv_and_the_workbook_says_so():
    assert files(document(block("Prose.")), "csv") == []
    assert [sheet["A1"].value for sheet in sheets(document())] == ["The document has no table."]


def test_odd_tables_lose_no_word():
    for seed in range(25):
        made = OddDocument(seed).document
        cells = [cell.text for each in made.tables() for row in each.rows for cell in row.cells]
        shown = [str(value) for sheet in sheets(made) for row in list(sheet.values)[1:] for value in row]
        assert unique_words(dumps(made, "csv")) == unique_words(" ".join(shown)) == unique_words(" ".join(cells))
