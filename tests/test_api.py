import io
import json

import pandas
import pytest

from readorder_pdf import InputError, Options, UsageError, convert, dumps, load
from readorder_pdf.write import FORMATS
from tests.batch import harness
from tests.sketch import FIXTURES, MANUAL
from tests.write.documents import article

STORED = FIXTURES / "stored/document-v1.json"


@pytest.mark.parametrize("form", [name for name, form in FORMATS.items() if form.file_for_each != "page"])
def test_dumps_gives_what_the_command_writes(form):
    made, written = dumps(load(STORED), form), harness.convert(STORED, "-f", form).stdout_bytes
    assert made == (written if form == "xlsx" else written.decode("utf-8-sig"))


def test_dumps_refuses_what_it_cannot_give():
    with pytest.raises(UsageError, match="unknown format 'docx': choose xml"):
        dumps(article(), "docx")
    with pytest.raises(UsageError, match="one file a page"):
        dumps(article(), "alto")
    assert "<alto" in dumps(convert(MANUAL, Options(pages="2")), "alto")


def test_pandas_takes_a_grid():
    (table,) = article().tables()
    assert table.grid() == [["Port", "Height", ""], ["", "Low", "High"], ["Hull", "-5", "007"]]
    *head, row = table.grid(fill_spans=True)
    assert pandas.DataFrame([row], columns=head)["Height", "High"].tolist() == ["007"]


def test_an_open_file_is_read_and_left_open():
    with MANUAL.open("rb") as file:
        assert convert(file) == convert(MANUAL) and not file.closed
    assert load(io.BytesIO(STORED.read_bytes())) == load(STORED)
    with pytest.raises(InputError, match=r"manual\.pdf: cannot be read"):
        convert(file)
    with MANUAL.open() as text, pytest.raises(UsageError, match='"rb"'):
        convert(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_stored_result_converts_to_itself_even_after_another_tool(encoding):
    members = json.loads(dumps(made := article(), "json")) | {"a": "x" * 70_000}
    assert convert(json.dumps(members, sort_keys=True).encode(encoding)) == convert(dumps(made).encode()) == made


def test_the_printed_title_stands_in_where_the_file_states_none(monkeypatch):
    monkeypatch.setattr("readorder_pdf.pipeline.title_of", lambda body: "As printed")
    assert convert(harness.pdf()).metadata.title == "As printed"
    assert convert(FIXTURES / "service.pdf").metadata.title == "Servicing the Marlin Hand Pump"
