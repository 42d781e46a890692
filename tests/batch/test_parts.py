"""One long file on several cores."""

import os

import pytest

import readorder_pdf
from readorder_pdf import Options, pipeline
from readorder_pdf.batch import parts
from readorder_pdf.batch.executors.interface import Call
from readorder_pdf.batch.executors.pool import Pool
from readorder_pdf.batch.job import Job, convert_file
from readorder_pdf.core.errors import LimitError
from readorder_pdf.core.files.input import Input
from readorder_pdf.write import WriteOptions
from tests.batch.harness import contents, convert, folder_of, needs_fork, pdf
from tests.sketch import BACKENDS


@pytest.fixture
def calls(monkeypatch):
    """The name of each function that is sent to a worker."""
    names, submit = [], Pool.submit
    monkeypatch.setattr(
        Pool, "submit", lambda pool, ticket, call: (names.append(call.function.__name__), submit(pool, ticket, call))
    )
    return names


@pytest.mark.parametrize("backend", BACKENDS)
def test_the_bytes_are_the_same_for_any_number_of_jobs(here, calls, backend):
    folder_of(here, "long.pdf", pages=80)
    flags = ["long.pdf", "--backend", backend, "--pages", "2-30,33-"]
    one, two, three = (convert(*flags, "--jobs", jobs).stdout for jobs in (1, 2, 3))
    assert one == two == three
    assert "On day 80" in one
    assert (calls.count("lay_out_part"), calls.count("join_parts")) == (2 + 3, 2)


def test_long_and_short_files_share_a_batch(here, calls):
    folder_of(folder_of(here / "in", "a.pdf", "y.pdf", "z.pdf"), "long.pdf", "z-long.pdf", pages=80)
    for jobs in (1, 4):
        assert convert("in", "-o", jobs, "--jobs", jobs, "-f", "json").exit_code == 0
    assert contents(here / "1") == contents(here / "4")
    assert calls.count("join_parts") == 2


def test_a_short_file_is_not_shared(here, calls):
    convert(folder_of(here, "a.pdf", pages=7) / "a.pdf", "--jobs", 8)
    assert calls == ["convert_unless_long"]


@needs_fork
def test_the_earliest_error_of_a_shared_file_is_the_one_told(here, monkeypatch):
    def lay_out(source, numbers, options):
        raise LimitError(f"long.pdf: page {numbers[0]}")

    monkeypatch.setattr(pipeline, "lay_out", lay_out)
    monkeypatch.setattr(parts, "LONGEST_PART", 10)
    folder_of(here, "long.pdf", pages=80)
    result = convert("long.pdf", "--jobs", 3)
    assert (result.exit_code, result.stdout, result.stderr) == (5, "", "readorder-pdf: long.pdf: page 1\n")


@pytest.mark.parametrize("damage", [{"warnings": ["repaired"]}, {"has_damaged_page": True}])
def test_damage_that_a_part_finds_has_the_file_read_in_one_go(damage):
    job = Job(Input.of(pdf(3)), "log.pdf", "xml", Options(), WriteOptions(), None)
    damaged = parts.lay_out_part(job, [1])._replace(**damage)
    assert parts.join_parts(job, [damaged]) == convert_file(job)


@pytest.mark.parametrize("total", [48, 49, 399, 3990])
@pytest.mark.parametrize("workers", [2, 3, 64])
def test_parts_hold_every_page_once_and_are_of_a_useful_length(total, workers):
    divided = parts.divide(list(range(total)), workers, Options())
    assert [number for part in divided for number in part] == list(range(total))
    assert len(divided) > 1
    assert all(parts.WORTH_SHARING / 2 <= len(part) <= parts.LONGEST_PART for part in divided)


def test_a_pool_works_without_forking():
    pool = Pool(1, fork=False)
    try:
        pool.submit(7, Call("a.pdf", os._exit, (3,)))
        assert str(pool.wait()[1].error) == "a.pdf: the conversion crashed (exit code 3)"
        pool.submit(8, Call("b.pdf", divmod, (7, 2)))
        ticket, reply = pool.wait()
        assert (ticket, reply.value) == (8, (3, 1))
    finally:
        pool.close()


def test_the_python_api_starts_no_process(monkeypatch):
    monkeypatch.setattr("multiprocessing.process.BaseProcess.start", lambda _: pytest.fail("it started a worker"))
    monkeypatch.setattr("subprocess.Popen", lambda *_, **__: pytest.fail("it started a program"))
    assert len(readorder_pdf.convert(pdf(80)).pages) == 80
