"""The table model as data, and what overrules it."""

from contextlib import closing
from importlib.resources import files
from io import BytesIO

import numpy as np
import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.geometry import Box
from readorder_pdf.layout import sheet_of
from readorder_pdf.layout.tables import take_tables
from readorder_pdf.layout.tables.model import features, network
from readorder_pdf.layout.tables.precheck import may_have_table
from readorder_pdf.read import open_pdf
from tests.layout.tables.test_grids import HARBOURS, page, write


def sheet(sketch):
    with closing(open_pdf(Input.of(sketch.bytes()), Options())) as source:
        return sheet_of(source.page(1), "auto")


def shapes(sketch, **stated):
    take_tables(found := sheet(sketch), **stated)
    return [(table.cells[-1].row + 1, table.cells[-1].column + 1) for table in found.layout.regions]


def two_columns():
    sketch = page()
    sketch.prose(72, 150, 220, 12)
    sketch.prose(312, 150, 220, 12)
    return sketch


def test_the_weights_are_small_plain_arrays():
    data = files(network.__package__).joinpath(network.WEIGHTS).read_bytes()
    assert len(data) < 1_000_000
    with np.load(BytesIO(data), allow_pickle=False) as stored:
        assert {stored[name].dtype.kind for name in stored} == {"f", "i"}


def test_weights_for_other_features_are_refused(monkeypatch):
    network.save_network({}, file := BytesIO())
    monkeypatch.setattr(features, "VERSION", features.VERSION + 1)
    with pytest.raises(ValueError, match="train it again"):
        network.load_network(BytesIO(file.getvalue()))


def test_columns_of_prose_need_no_model_but_a_table_under_them_does():
    sketch = two_columns()
    assert not may_have_table(sheet(sketch))
    write(sketch, HARBOURS, 320)
    assert may_have_table(sheet(sketch))


def test_a_rule_in_the_gutter_needs_no_model_but_rules_across_it_do():
    sketch = two_columns()
    sketch.rule(302, 140, 302, 300)
    sketch.rule(60, 140, 60, 300)
    assert not may_have_table(sheet(sketch))
    for y in (138, 220, 302):
        sketch.rule(60, y, 540, y)
    assert may_have_table(sheet(sketch))


@pytest.mark.parametrize(("step", "needed"), [(14, True), (200, False)])
def test_pairs_of_lines_need_the_model_only_if_they_stand_near_each_other(step, needed):
    sketch = page()
    for row, (number, title) in enumerate([("1.1", "Moorings"), ("1.2", "Harbour dues")]):
        sketch.text(72, 150 + row * step, number)
        sketch.text(140, 150 + row * step, title)
    assert may_have_table(sheet(sketch)) is needed


def test_a_stated_box_overrules_the_model():
    sketch = two_columns()
    write(sketch, HARBOURS, 320)
    assert shapes(sketch) == [(6, 4)]
    assert shapes(sketch, no_tables=[Box(60, 305, 420, 400)]) == []
    assert [columns for _, columns in shapes(sketch, tables=[Box(60, 135, 550, 290)])] == [2, 4]
