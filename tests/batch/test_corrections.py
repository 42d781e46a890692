"""--corrections: which file serves which PDF, and what is said when none does."""

import json
import os

import jsonschema
import pytest

import readorder_pdf
from readorder_pdf import InputError, Options
from readorder_pdf.groundtruth.pages import known_pages
from tests.batch.harness import command, convert, folder_of, pdf, records
from tests.corrected import harbour, outline, place, saved
from tests.sketch import FIXTURES

PLAIN = readorder_pdf.convert(harbour())
CODE = {"kind": "role", **place(PLAIN, "Buoys"), "role": "code"}


@pytest.fixture
def work(here):
    folder_of(here / "in", "other.pdf")
    (here / "in/harbour.pdf").write_bytes(harbour())
    (here / "saved").mkdir()
    (here / "saved/harbour.corrections.json").write_bytes(saved(harbour(), CODE))
    (here / "saved/notes.json").write_text("{}")
    return here


@pytest.mark.parametrize("corrections", ["saved", "saved/harbour.corrections.json"])
def test_a_batch_finds_each_pdfs_corrections_under_any_name(work, corrections):
    (work / "in/harbour.pdf").rename(work / "in/renamed.pdf")
    result = convert("in", "-o", "out", "--corrections", corrections, "--report", "report")
    assert result.exit_code == 0 and not any(record["warnings"] for record in records(work / "report").values())
    assert "<code" in (work / "out/renamed.xml").read_text() and (work / "out/other.xml").exists()


def test_python_takes_a_file_a_folder_or_content(work):
    for corrections in (work / "saved", "saved/harbour.corrections.json", saved(harbour(), CODE)):
        assert "code Buoys" in outline(readorder_pdf.convert("in/harbour.pdf", Options(corrections=corrections)))
    assert readorder_pdf.convert("in/other.pdf", Options(corrections="saved")).warnings == []
    with pytest.raises(InputError, match=r"other\.pdf: the corrections in .* are for another file, harbour\.pdf"):
        readorder_pdf.convert("in/other.pdf", Options(corrections="saved/harbour.corrections.json"))


def test_corrections_for_another_pdf_are_refused_or_named(work):
    (work / "in/harbour.pdf").write_bytes(pdf(2))
    (work / "old.xml").write_text("kept")
    result = convert("in/harbour.pdf", "-o", "old.xml", "--corrections", "saved/harbour.corrections.json")
    assert result.exit_code == 3 and "are for another PDF of this name" in result.stderr
    assert (work / "old.xml").read_text() == "kept"
    assert (
        "is for another PDF of this name, and is not used" in convert("in/harbour.pdf", "--corrections", "saved").stderr
    )
    assert "holds no corrections for in/other.pdf" in convert("in/other.pdf", "--corrections", "saved").stderr


def test_of_several_saves_the_newest_is_used_and_lost_work_is_named(work):
    aside = {"kind": "role", **place(PLAIN, "Cables"), "role": "aside"}
    os.utime(work / "saved/harbour.corrections.json", (0, 0))
    for corrections, warns in (([CODE, aside], False), ([aside], True)):
        (work / "saved/harbour.corrections (1).json").write_bytes(saved(harbour(), *corrections))
        result = convert("in/harbour.pdf", "--corrections", "saved")
        assert "<aside" in result.stdout and ("only the newest" in result.stderr) == warns


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "the file is empty"),
        (saved(harbour(), CODE)[:-9], "not a corrections file, or damaged"),
        (b"[" * 100_000, "not a corrections file, or damaged"),
        (b'{"format": "readorder-pdf"}', "not a corrections file"),
        (saved(harbour(), version=2), "version 2 is unknown to this release: upgrade"),
        (saved(harbour(), corrections=[CODE, 7]), 'in correction 2, "kind" is missing'),
        (saved(harbour(), CODE | {"kind": "delete"}), '"kind" must be one of move, role'),
        (saved(harbour(), CODE | {"role": "heading", "level": 12}), '"level" must be from 1 to 9'),
        (saved(harbour(), CODE | {"page": True}), '"page" must be a whole number'),
        (saved(harbour(), CODE | {"boxes": [[0, 0, float("nan"), 9]]}), '"boxes" must be a list of'),
        (saved(harbour(), CODE | {"kind": "move"}), '"after" is missing'),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_before_any_work(work, content, cause):
    (work / "saved/harbour.corrections.json").write_bytes(content)
    result = convert("in", "-o", "out", "--corrections", "saved")
    (message,) = result.stderr.splitlines()
    assert result.exit_code == 3 and "harbour.corrections.json: " in message and cause in message
    assert not (work / "out").exists()


def test_the_corrections_are_never_overwritten_and_a_skipped_file_says_that_they_are_newer(work):
    result = convert("in/harbour.pdf", "-o", "saved/harbour.corrections.json", "--corrections", "saved")
    assert "would overwrite an input" in result.stderr
    convert("in", "-o", "out")
    for path, time in (("in/harbour.pdf", 0), ("out/harbour.xml", 9)):
        os.utime(path, (time, time))
    assert "its corrections are newer" in convert("in", "-o", "out", "--corrections", "saved", "--skip-existing").stderr


def test_the_parts_of_a_long_file_get_its_corrections(here):
    folder_of(here, "long.pdf", pages=80)
    heads = [{"kind": "no-furniture", "page": page, "boxes": [[60, 20, 300, 50]]} for page in (3, 77)]
    role = {"kind": "role", "page": 77, "boxes": [[60, 20, 300, 50]], "role": "code"}
    (here / "long.json").write_bytes(saved(pdf(80), *heads, role))
    one, two = (convert("long.pdf", "--corrections", "long.json", "-f", "md", "-j", jobs).stdout for jobs in (1, 2))
    assert one == two and one.count("keeper's log") == 2 and "```\nThe keeper's log" in one


def test_corrected_pages_train_a_model_in_their_order(work):
    (work / "moved.json").write_bytes(saved(harbour(), {"kind": "move", **place(PLAIN, "Cables"), "after": None}))
    convert("in/harbour.pdf", "--corrections", "moved.json", "-f", "page", "-o", "pages/")
    assert command("train", "pages", "-o", "model.json").exit_code == 0
    ((known,), _) = known_pages(work / "pages/harbour-p0001.xml", Options())
    assert [zone.lines[0].text.split()[0] for zone in known.zones[:3]] == ["Cables", "Harbour", "Anchors"]


def test_the_stored_sample_is_valid_and_still_applies():
    sample = FIXTURES / "stored/corrections-v1.json"
    jsonschema.validate(json.loads(sample.read_bytes()), json.loads(command("schema", "--corrections").stdout))
    document = readorder_pdf.convert(FIXTURES / "stored/corrections-v1.pdf", Options(corrections=sample))
    assert not document.warnings and not any(page.marks for page in document.pages)
    assert outline(document)[:4] == ["heading Harbour", "paragraph Buoys", "heading paint", "paragraph Cables"]
    assert [len(table.rows) for table in document.tables()] == [3]
    assert [[item.text for item in page.furniture] for page in document.pages] == [["1", "Draft for the board"], []]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_folder_yields_a_file_that_a_tool_wrote_again_under_another_name(work, encoding):
    members = json.loads(saved(harbour(), *[CODE] * 9), parse_int=float)
    (work / "saved/harbour.corrections.json").unlink()
    (work / "saved/mine.json").write_text(json.dumps(members, indent=4, sort_keys=True), encoding)
    assert "code Buoys" in outline(readorder_pdf.convert("in/harbour.pdf", Options(corrections="saved")))


def test_a_slip_in_the_json_is_told_by_its_place():
    with pytest.raises(InputError, match="line 2, column 11"):
        readorder_pdf.convert(harbour(), Options(corrections=b'{\n"format": none}'))
