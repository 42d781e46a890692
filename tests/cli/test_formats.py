"""How the command chooses a format and names its files, and our own files as its input."""

import json
import os
import shutil

import pytest

from readorder_pdf import dumps
from readorder_pdf.write import FORMATS
from tests.batch.harness import command, contents, convert
from tests.sketch import MANUAL
from tests.write.documents import article, block, document, table


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in").mkdir()
    (tmp_path / "in/one.json").write_text(dumps(article(), "json"), "utf-8")
    (tmp_path / "in/two.xml").write_text(dumps(document(table(["a"]), table(["b"]))), "utf-8")
    (tmp_path / "in/none.xml").write_text(dumps(document(block("Prose."))), "utf-8")
    return tmp_path


@pytest.mark.parametrize(
    ("flags", "start"),
    [
        ("-o o.CSV", b"\xef\xbb\xbfPort"),
        ("-o o.xlsx", b"PK"),
        ("-o o.jsonl", b'{"format": "readorder-pdf-chunks"'),
        ("-o o.xhtml", b'<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE html>'),
        ("-o o.docx -f md --page-markers", b"<!-- page 1 -->\n\n# Tides"),
        ("-o o -f txt", b"Tides"),
        ("-o o", b"<?xml"),
    ],
)
def test_the_ending_or_the_name_chooses_the_format(here, flags, start):
    result = convert("in/one.json", *flags.split())
    assert result.stderr == "" and (here / flags.split()[1]).read_bytes().startswith(start)


def test_an_unknown_ending_gets_xml_and_a_warning_but_a_folder_has_no_ending(here):
    result = convert("in/one.json", "-o", "o.docx")
    assert result.exit_code == 0 and "o.docx: no format has the ending .docx" in result.stderr
    assert b"urn:readorder-pdf:1" in (here / "o.docx").read_bytes()
    assert convert("in/one.json", "-o", "v1.2/").stderr == ""


def test_a_run_says_when_one_name_becomes_several_files_or_none(here):
    assert "2 files, one for each table: o-t001.csv to o-t002.csv" in convert("in/two.xml", "-o", "o.csv").stderr
    assert "skipped" in convert("in/two.xml", "-o", "o.csv", "--skip-existing").stderr
    assert "2 files, one for each page: o-p0001.svg to o-p0002.svg" in convert("in/one.json", "-o", "o.svg").stderr
    assert "no table, so nothing is written" in convert("in/none.xml", "-o", "o.csv").stderr
    assert "has no table" in convert("in/none.xml", "-o", "o.xlsx").stderr
    assert not (here / "o.csv").exists()
    refused = convert("in/two.xml", "-f", "csv")
    assert (refused.exit_code, refused.stdout) == (2, "") and "one file a table" in refused.stderr


@pytest.mark.parametrize("form", FORMATS)
def test_a_folder_of_stored_results_is_a_batch_in_every_format(here, form):
    (here / "in/settings.json").write_text('{"format": "other"}')
    result = convert("in", "-o", "out", "-f", form, "-j", 2)
    assert "converted 3 of 3 files" in result.stderr
    assert {name[:3] for name in contents(here / "out")} >= {"one", "two"}


def test_beside_a_pdf_stored_results_are_left_alone(here):
    shutil.copy(MANUAL, "in")
    convert("in", "-o", "out")
    assert list(contents(here / "out")) == ["manual.xml"]


def test_a_stored_result_has_no_pages_to_choose_or_to_paint():
    assert convert("in/one.json", "--pages", "1").exit_code == 2
    assert "no picture is saved" in convert("in/one.json", "--images", "figures").stderr


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ('"colspan":2', '"colspan":2000000000'),
        ('"rowspan":2', '"rowspan":0'),
        ('"level":4', '"level":0'),
        ('"end":4', '"end":400'),
        ('"page":2', '"page":7'),
        ('"number":2', '"number":1'),
        ("250", "NaN"),
        ('"body"', '"bo'),
    ],
)
def test_a_damaged_stored_result_gets_one_line(here, good, bad):
    (here / "bad.json").write_text(dumps(article(), "json").replace(good, bad), "utf-8")
    result = convert("bad.json", "-f", "tei")
    (message,) = result.stderr.splitlines()
    assert result.exit_code == 3 and "bad.json" in message and "damaged" in message


def test_skip_existing_warns_of_an_input_that_is_newer(here):
    convert("in", "-o", "out", "-f", "text")
    os.utime("out/two.txt", (0, 0))
    result = convert("in", "-o", "out", "-f", "text", "--skip-existing", "--report", "report")
    assert result.stderr.count("newer") == 1 and "two.xml: it is newer than" in result.stderr
    assert os.stat("out/two.txt").st_mtime == 0 and "newer" in (here / "report").read_text()


def test_the_chunk_size_is_passed_on_and_checked():
    lines = convert("in/one.json", "-f", "chunks", "--chunk-size", 40).stdout.splitlines()
    assert max(len(json.loads(line)["text"]) for line in lines) <= 40
    assert convert("in/one.json", "-f", "chunks", "--chunk-size", 0).exit_code == 2
    assert json.loads(command("schema", "--chunks").stdout)["properties"]["version"] == {"const": 1}
