import shutil
from collections import Counter

import pikepdf
import pymupdf
import pytest

pytest.importorskip("typst", reason="Typst is not installed")
pytest.importorskip("playwright", reason="Playwright is not installed")

from scripts.training.generator import generate
from scripts.training.generator.compose import compose
from scripts.training.generator.families import FAMILIES
from scripts.training.generator.model import Grid

needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
SEED, COUNT = 1, 12


def grids(blocks):
    for block in blocks:
        if isinstance(block, Grid):
            yield block
            for _, _, cell in block.placed():
                yield from grids(cell.blocks)


def elements(node, *roles):
    """The outermost structure elements under `node` that have one of the roles."""
    kids = node.get("/K", [])
    for kid in [kids] if isinstance(kids, pikepdf.Dictionary | int) else kids:
        if isinstance(kid, pikepdf.Dictionary):
            yield from [kid] if kid.get("/S") in roles else elements(kid, *roles)


def spans(cell):
    attributes = cell.get("/A", [])
    owners = [attributes] if isinstance(attributes, pikepdf.Dictionary) else attributes
    merged = {key: value for owner in owners for key, value in owner.items()}
    return merged.get("/RowSpan", 1), merged.get("/ColSpan", 1)


def tagged_tables(file):
    with pikepdf.open(file) as pdf:
        return [
            [[spans(cell) for cell in elements(row, "/TD", "/TH")] for row in elements(table, "/TR")]
            for table in elements(pdf.Root.StructTreeRoot, "/Table")
        ]


def words(file):
    with pymupdf.open(file) as pdf:
        return [page.get_text("words") for page in pdf]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return generate(tmp_path_factory.mktemp("generated"), COUNT, SEED)


@needs_chromium
def test_both_typesetters_tag_every_table_with_its_spans_and_nothing_else_as_one(files):
    seen = set()
    for index, file in enumerate(files):
        document = compose(SEED, index)
        tables = [grid for grid in grids(document.blocks) if grid.is_table]
        assert file.name.startswith(document.family + "-")
        assert tagged_tables(file) == [[[(c.rowspan, c.colspan) for c in row] for row in t.rows] for t in tables]
        seen |= {(document.typesetter, grid.is_table) for grid in grids(document.blocks)}
    assert len(seen) == 4  # tables and look-alikes, by each typesetter


@needs_chromium
def test_the_same_seed_prints_the_same_pages(files, tmp_path):
    again = generate(tmp_path, 3, SEED)
    assert {compose(SEED, index).typesetter for index in range(3)} == {"chromium", "typst"}
    assert [words(file) for file in again] == [words(file) for file in files[:3]]


def test_another_seed_gives_another_document():
    assert compose(1, 0) == compose(1, 0) != compose(2, 0)


def test_every_family_is_drawn_and_its_cells_fill_their_grids():
    documents = [compose(SEED, index) for index in range(250)]
    assert {document.family for document in documents} == set(FAMILIES)
    for grid in (grid for document in documents for grid in grids(document.blocks)):
        covered = Counter(
            (y + j, x + i) for y, x, cell in grid.placed() for j in range(cell.rowspan) for i in range(cell.colspan)
        )
        assert covered == Counter((y, x) for y in range(len(grid.rows)) for x in range(len(grid.widths)))
