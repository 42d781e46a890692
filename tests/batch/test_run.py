"""A batch survives its files, and says how it went."""

import multiprocessing
import re
import time
from types import SimpleNamespace

import pytest

from readorder_pdf.batch.executors import pool
from readorder_pdf.cli.messages import page_ranges
from tests.batch.harness import contents, convert, folder_of, have_ended, needs_fork, records

pytestmark = [needs_fork, pytest.mark.usefixtures("faults")]


@pytest.mark.parametrize("jobs", [1, 3])
def test_the_rest_go_on_after_each_kind_of_failure(here, jobs):
    folder_of(here / "in", "a.pdf", "bug.pdf", "crash.pdf", "d.pdf", "greedy.pdf", "z.pdf")
    (here / "in/empty.pdf").touch()
    result = convert("in", "-o", "out", "--jobs", jobs, "--report", "report.jsonl")
    *errors, summary = result.stderr.splitlines()
    assert result.exit_code == 1
    assert sorted(contents(here / "out")) == ["a.xml", "d.xml", "z.xml"]
    assert sorted(errors) == [
        "readorder-pdf: in/bug.pdf: unexpected error (ZeroDivisionError: by nothing); --verbose shows where",
        "readorder-pdf: in/crash.pdf: the conversion crashed (killed, perhaps for want of memory)",
        "readorder-pdf: in/empty.pdf: the file is empty",
        "readorder-pdf: in/greedy.pdf: out of memory",
    ]
    assert re.fullmatch(r"readorder-pdf: converted 3 of 7 files \(3 pages\) in \S+ s, 4 failed", summary)
    codes = {name: record["exit_code"] for name, record in records(here / "report.jsonl").items()}
    assert codes == {"a.pdf": 0, "bug.pdf": 1, "crash.pdf": 1, "d.pdf": 0, "empty.pdf": 3, "greedy.pdf": 5, "z.pdf": 0}
    assert not multiprocessing.active_children()


def test_a_file_past_the_time_limit_is_stopped_with_its_children(here, monkeypatch):
    def clock():
        """It leaps once the file hangs, so the machine's speed does not matter."""
        return time.monotonic() + 1000 * (here / "in/hang.pids").exists()

    monkeypatch.setattr(pool, "time", SimpleNamespace(monotonic=clock))
    monkeypatch.setattr(pool, "LONGEST_WAIT", 0.02)
    folder_of(here / "in", "hang.pdf", "z.pdf")
    result = convert("in", "-o", "out", "--jobs", 1, "--timeout", 500)
    assert (result.exit_code, list(contents(here / "out"))) == (1, ["z.xml"])
    assert "in/hang.pdf: past the time limit (500 s): raise it with --timeout" in result.stderr
    assert have_ended(here / "in/hang.pids")


def test_one_file_past_the_time_limit_has_its_own_exit_code(here):
    folder_of(here, "hang.pdf")
    (here / "out.xml").write_text("earlier")
    result = convert("hang.pdf", "-o", "out.xml", "--timeout", 0.1)
    assert (result.exit_code, len(result.stderr.splitlines()), (here / "out.xml").read_text()) == (5, 1, "earlier")


@pytest.mark.parametrize("seconds", ["0", "inf", "1e12"])
def test_the_time_limit_can_be_lifted(here, seconds):
    assert convert(folder_of(here, "a.pdf") / "a.pdf", "--timeout", seconds).exit_code == 0


@pytest.mark.parametrize("flag", ["--jobs=0", "--timeout=-1", "--timeout=nan", "--report=-", "--output="])
def test_senseless_flags_are_refused(here, flag):
    result = convert(folder_of(here, "a.pdf") / "a.pdf", flag)
    assert (result.exit_code, result.stdout) == (2, "")


def test_a_missing_part_ends_the_batch(here):
    result = convert(folder_of(here / "in", "a.pdf", "needy.pdf", "y.pdf", "z.pdf"), "-o", "out", "--jobs", 1)
    assert result.exit_code == 6
    assert result.stderr.endswith("1 failed, 2 not done\n")


def test_a_missing_model_is_refused_once(here):
    result = convert(folder_of(here / "in", "a.pdf", "b.pdf"), "-o", "out", "--method", "learned", "--model", "gone")
    assert result.exit_code == 3
    assert result.stderr.splitlines() == ["readorder-pdf: gone: no such file or directory"]


@pytest.mark.parametrize(("form", "first"), [("xml", "a.xml"), ("svg", "a-p0002.svg")])
def test_skip_existing_resumes_and_adds_to_the_report(here, form, first):
    flags = ["in", "-o", "out", "-f", form, "--pages", "3,2", "--report", "report.jsonl", "--skip-existing"]
    folder_of(here / "in", "a.pdf", pages=3)
    convert(*flags)
    (here / "out" / first).write_text("kept")
    folder_of(here / "in", "b.pdf", pages=3)
    result = convert(*flags)
    assert (result.exit_code, (here / "out" / first).read_text()) == (0, "kept")
    assert (here / "out" / first.replace("a", "b")).exists()
    assert re.findall(r'"status": "(\w+)"', (here / "report.jsonl").read_text()) == [
        "converted",
        "skipped",
        "converted",
    ]


def test_warnings_take_a_line_for_each_kind(here):
    folder_of(here, "marked.pdf", pages=6)
    result = convert("marked.pdf", "-o", "out.xml", "--report", "report.jsonl")
    assert result.exit_code == 0
    assert result.stderr.splitlines() == [
        "readorder-pdf: marked.pdf: the PDF is damaged",
        "readorder-pdf: marked.pdf: pages 1-3,5-6: a picture: try --ocr",
        "readorder-pdf: marked.pdf: page 2: no Unicode map",
    ]
    record = records(here / "report.jsonl")["marked.pdf"]
    assert record.pop("seconds") > 0
    assert record.pop("doubtful_pages") is not None
    assert record == {
        "version": 1,
        "input": "marked.pdf",
        "status": "converted",
        "outputs": ["out.xml"],
        "pages": 6,
        "warnings": [
            {"kind": "file", "message": "the PDF is damaged", "pages": []},
            {"kind": "scan", "message": "a picture: try --ocr", "pages": [1, 2, 3, 5, 6]},
            {"kind": "font", "message": "no Unicode map", "pages": [2]},
        ],
        "error": None,
        "exit_code": 0,
    }


def test_a_line_names_only_so_many_pages():
    assert page_ranges(range(1, 2000, 2)) == "pages 1,3,5,7,9,11,13,15 and 992 more"


def test_a_batch_ends_with_its_most_doubtful_pages(here):
    folder_of(here / "in", "doubtful-a.pdf", "doubtful-b.pdf", pages=7)
    lines = convert("in", "-o", "out", "--report", "report.jsonl").stderr.splitlines()
    assert lines[1] == "readorder-pdf: 6 pages may need a look, most of all:"
    assert lines[2] == "readorder-pdf:   0.70 in/doubtful-a.pdf, page 7: an L shape; a close cut"
    assert re.findall(r"-(.)\.pdf, page (\d)", "".join(lines)) == list(zip("ababa", "77665", strict=True))
    assert [doubt["page"] for doubt in records(here / "report.jsonl")["doubtful-b.pdf"]["doubtful_pages"]] == [5, 6, 7]


def test_libraries_are_heard_only_when_verbose(here, capfd):
    folder_of(here, "noisy.pdf")
    assert (convert("noisy.pdf").stderr, *capfd.readouterr()) == ("", "", "")
    assert "readorder-pdf: noisy.pdf: bad xref \ufffd[2J\n" in convert("noisy.pdf", "--verbose").stderr
    assert tuple(capfd.readouterr()) == ("", "printed by a library\n")


def test_verbose_shows_where_an_error_arose(here):
    folder_of(here, "bug.pdf")
    assert "in faulty_assemble" in convert("bug.pdf", "--verbose").stderr


@pytest.mark.parametrize("verbose", [False, True])
def test_an_unexpected_error_outside_the_workers_is_one_line_too(here, monkeypatch, verbose):
    monkeypatch.setattr("readorder_pdf.batch.plan.make_plan", lambda request: {}["key"])
    if verbose:
        with pytest.raises(KeyError):
            convert("a.pdf", "--verbose")
    else:
        assert convert("a.pdf").stderr.startswith("readorder-pdf: convert: unexpected error (KeyError")
