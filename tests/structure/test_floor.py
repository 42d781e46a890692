"""The floor under structure: from PDF to blocks, the fixtures come out whole with either front end."""

import pytest

from readorder_pdf import Options, Section, Table, convert
from tests.sketch import BACKENDS, FIXTURES, MANUAL

SERVICE = {
    "heading": ["Servicing the Marlin Hand Pump", "1 Taking it apart", "1.1 The steps", "2 Spare parts", "3 Testing"],
    "paragraph": ["A pump in daily use", "Count the strokes", "Our workshop keeps", "Write the date"],
    "item": ["Tie up the handle", "Lay out the tools", "the spanner", "a jug of clean water", "Draw the rod"],
    "caption": ["Figure 1", "Table 1"],
    "contents": ["1 Taking it apart"],
    "footnote": ["Sandy water"],
    "formula": ["V = 3.14"],
    "code": ["for pump in pumps:\n    if pump"],
    "aside": ["Workshop copy"],
}


@pytest.fixture(scope="module", params=BACKENDS)
def service(request):
    return convert(FIXTURES / "service.pdf", Options(backend=request.param))


@pytest.mark.parametrize("role", SERVICE)
def test_each_block_of_the_service_sheet_has_its_role(service, role):
    texts = [block.text for block in service.blocks() if block.role == role]
    assert len(texts) == len(SERVICE[role]) and all(map(str.startswith, texts, SERVICE[role]))


def test_its_sections_nest_and_its_table_goes_on_over_the_page(service):
    nodes = [node for _, node in service.walk()]
    assert [node.level for node in nodes if isinstance(node, Section)] == [1, 2, 3, 2, 2]
    [table] = [node for node in nodes if isinstance(node, Table)]
    assert [len(row.cells) for row in table.rows] == [3, 3, 3, 3, 3, 3, 2]
    assert [index for index, row in enumerate(table.rows) if row.header] == [0, 4]


@pytest.mark.parametrize("backend", BACKENDS)
def test_the_manual_has_the_paragraphs_that_word_saved(backend):
    saved = [line.strip() for line in (FIXTURES / "manual.txt").read_text("utf-8-sig").splitlines() if line.strip()]
    found = [block.text for block in convert(MANUAL, Options(backend=backend)).blocks()]
    assert [text.split() for text in found] == [text.split() for text in saved]
