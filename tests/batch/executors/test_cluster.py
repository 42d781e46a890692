"""A real Dask scheduler and workers, on loopback."""

import json
import os
import pickle
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack, closing, contextmanager, suppress
from importlib.util import find_spec

import pytest

from readorder_pdf.batch.executors import cluster
from readorder_pdf.core.errors import MissingPartError
from tests.batch.harness import contents, convert, folder_of, needs_fork, pdf, records, wait_for
from tests.corrected import saved
from tests.sketch import ROOT

needs_dask = pytest.mark.skipif(not find_spec("distributed"), reason="the dask extra is not installed")
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextmanager
def started(folder, *arguments):
    """A Python process in a folder of its own, where no other's relative path leads anywhere."""
    folder.mkdir(exist_ok=True)
    environment = os.environ | {"PYTHONPATH": str(ROOT), "DASK_TEMPORARY_DIRECTORY": str(folder)}
    with (folder / "log").open("wb") as log:
        process = subprocess.Popen(
            [sys.executable, "-m", *arguments], cwd=folder, env=environment, stderr=log, start_new_session=True
        )
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def address_in(path):
    with suppress(OSError, ValueError):
        return json.loads(path.read_text())["address"]


@needs_fork
@needs_dask
def test_a_cluster_gives_the_same_bytes_though_it_loses_a_worker_and_is_missed_when_it_goes(here):
    folder_of(here / "in", *(f"{number:02}.pdf" for number in range(12)), pages=3)
    (here / "in/broken.pdf").write_text("Dear reader")
    correction = {"kind": "role", "page": 2, "boxes": [[60, 280, 500, 310]], "role": "code"}
    (here / "saved.json").write_bytes(saved(pdf(3), correction))
    convert("in", "-o", "local", "--corrections", "saved.json")
    assert "<code" in (here / "local/00.xml").read_text()
    with ExitStack() as stack:
        dask = ["dask", "scheduler", *LOOPBACK, "--port", "0", "--scheduler-file", "address.json"]
        scheduler = stack.enter_context(started(here / "scheduler", *dask))
        address = wait_for(lambda: address_in(here / "scheduler/address.json"))
        # One worker is as `dask worker` starts it by default: a daemon, under a nanny.
        dask = ["dask", "worker", address, *LOOPBACK, "--nthreads", "1"]
        doomed = stack.enter_context(started(here / "doomed", *dask, "--no-nanny"))
        survivor = stack.enter_context(started(here / "survivor", *dask))
        wait_for(lambda: (here / "scheduler/log").read_text().count("Register worker") == 2)

        # A frozen worker holds on to the files that it is given, so the run cannot end before it is lost.
        doomed.send_signal(signal.SIGSTOP)
        command = ["readorder_pdf", "convert", "in", "--scheduler", address, "--corrections", "saved.json"]
        client = stack.enter_context(started(here, *command, "-o", "remote", "--report", "report.jsonl"))
        wait_for(lambda: any(here.glob("remote/*.xml")))
        assert client.poll() is None
        doomed.kill()
        assert client.wait(120) == 1
        assert contents(here / "remote") == contents(here / "local")
        assert len(contents(here / "remote")) == 12
        assert records(here / "report.jsonl")["broken.pdf"]["exit_code"] == 3
        assert len((here / "log").read_text().splitlines()) == 2

        os.killpg(survivor.pid, signal.SIGSTOP)
        client = stack.enter_context(started(here, *command, "-o", "cut-short", "--report", "begun"))
        wait_for((here / "begun").exists)
        scheduler.kill()
        assert client.wait(120) == 1
        assert "the scheduler was lost" in (here / "log").read_text()
        assert "Traceback" not in (here / "log").read_text()


def test_the_input_and_the_model_travel_as_bytes_and_only_so_many_at_once(here, monkeypatch):
    calls, flying = [], []

    class Recorder:
        remote = True

        def capacity(self):
            return 2

        def submit(self, ticket, call):
            calls.append(pickle.loads(pickle.dumps(call)))
            flying.append(ticket)
            assert len(flying) <= 2

        def wait(self):
            return flying.pop(), cluster.Reply(error=cluster.WorkerError("only recorded"))

        def close(self):
            pass

    monkeypatch.setattr(cluster, "Cluster", lambda *_: Recorder())
    monkeypatch.setattr("readorder_pdf.order.learned.check", lambda options: None)
    (here / "model").write_bytes(b"weights")
    convert(
        folder_of(here / "in", "a.pdf", "b.pdf", "c.pdf"),
        "-o",
        "out",
        "--scheduler",
        "any",
        "--method=learned",
        "--model=model",
    )
    assert [(job.file.content, job.options.model) for call in calls for job in call.arguments] == [
        (pdf(), b"weights")
    ] * 3


def test_a_worker_of_another_release_refuses():
    with pytest.raises(RuntimeError, match="a worker has readorder-pdf"):
        cluster.run_apart("0.0", b"", ((), False))


def test_without_the_extra_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    result = convert("-", "--scheduler", "unused", input=pdf())
    assert result.exit_code == 6
    assert "readorder-pdf[dask]" in result.stderr


@needs_dask
@pytest.mark.parametrize("listens", [False, True], ids=["closed", "silent, as the dashboard's port is"])
def test_a_scheduler_that_does_not_answer_gets_one_line(here, listens):
    program = "from readorder_pdf import cli; import readorder_pdf.batch.executors.cluster as c\n"
    program += "c.CONNECT_WITHIN = 0.2; cli.main()"
    (folder_of(here, "a.pdf") / "report").write_text("earlier")
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        if listens:
            deaf.listen()
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        command = [
            sys.executable,
            "-c",
            program,
            "convert",
            here / "a.pdf",
            "--scheduler",
            address,
            "--report",
            here / "report",
        ]
        result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=120)
    assert (result.returncode, len(result.stderr.splitlines()), (here / "report").read_text()) == (2, 1, "earlier")
    assert "no Dask scheduler answers" in result.stderr


@pytest.fixture
def local(monkeypatch):
    """A scheduler in this process, with no worker yet."""
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "RECOUNT_AFTER", 0.05)
    settings = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 3}
    with distributed.LocalCluster(n_workers=0, processes=False, **settings) as running:
        yield running


def connected(local):
    return closing(cluster.Cluster(local.scheduler_address, None, (), True, lambda message: None))


def test_a_worker_that_joins_late_raises_the_capacity_before_any_file_ends(local):
    with connected(local) as executor:
        assert executor.capacity() == 2
        local.scale(1)
        assert executor.wait() is None
        assert executor.capacity() == 6


def test_a_scheduler_of_another_version_is_named(local):
    local.scheduler.handlers["versions"] = lambda: {"packages": {"distributed": "2020.12.0"}}
    with pytest.raises(MissingPartError, match=r"the scheduler has distributed 2020\.12\.0, and this machine has"):
        connected(local)


def test_a_worker_of_another_version_is_named_even_if_it_dies_at_once(local, monkeypatch):
    monkeypatch.setattr("distributed.worker.get_versions", lambda: {"packages": {"python": "3.8.1.final.0"}})
    with connected(local) as executor:
        for count in (1, 0):
            local.scale(count)
            wait_for(lambda count=count: len(local.scheduler.workers) == count)
        with pytest.raises(MissingPartError, match=r"the worker tcp://\S+ has Python 3\.8, and this machine has"):
            executor.wait()
    with connected(local) as executor:  # a later run is not refused for it
        assert executor.capacity() == 2
