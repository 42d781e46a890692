"""What the pool does on other systems is simulated here, by the name of the platform."""

import errno
import os
import subprocess
import sys
from contextlib import closing
from multiprocessing.connection import wait
from types import SimpleNamespace

import pytest

from readorder_pdf.batch.executors import pool
from readorder_pdf.batch.executors.interface import Call
from readorder_pdf.core.errors import explained
from tests.batch.harness import have_ended, needs_fork, wait_for
from tests.sketch import ROOT

PARENT = """
import os, pathlib, sys, time, types
from readorder_pdf.batch.executors import orphans, pool
from readorder_pdf.batch.executors.interface import Call

orphans.sys = types.SimpleNamespace(platform=sys.argv[1])

def work(path):
    path.with_suffix(".tmp").write_text(str(os.getpid()))
    path.with_suffix(".tmp").rename(path)
    exec(sys.argv[2])

workers = pool.Pool(1)
workers.submit(0, Call("a.pdf", work, (pathlib.Path(sys.argv[3]),)))
print(workers.wait()[1].error)
"""
STUCK_IN_C = "import ctypes; ctypes.PyDLL(None).sleep(60)"  # it keeps Python's lock


@needs_fork
@pytest.mark.parametrize(
    ("system", "work"), [("linux", STUCK_IN_C), ("darwin", STUCK_IN_C), ("win32", "time.sleep(60)")]
)
def test_a_busy_worker_ends_with_its_killed_parent(tmp_path, system, work):
    with subprocess.Popen([sys.executable, "-c", PARENT, system, work, tmp_path / "pid"], cwd=ROOT) as parent:
        try:
            wait_for((tmp_path / "pid").exists)
        finally:
            parent.kill()
    assert have_ended(tmp_path / "pid")


@needs_fork
def test_the_watching_shell_does_not_hide_a_crash(tmp_path):
    command = [sys.executable, "-c", PARENT, "darwin", "os._exit(7)", tmp_path / "pid"]
    assert b"crashed (exit code 7)" in subprocess.run(command, cwd=ROOT, capture_output=True, timeout=60).stdout


@needs_fork
def test_windows_never_waits_on_more_handles_than_it_can(monkeypatch):
    def wait_on_few(connections, timeout):
        assert len(connections) <= 2
        return wait(connections, timeout)

    monkeypatch.setattr(pool, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(pool, "WINDOWS_HANDLES", 2)
    monkeypatch.setattr(pool, "wait", wait_on_few)
    with closing(pool.Pool(5)) as workers:
        for ticket in range(5):
            workers.submit(ticket, Call("a.pdf", abs, (-ticket,)))
        replies = dict(workers.wait() for _ in range(5))
    assert {ticket: reply.value for ticket, reply in replies.items()} == {number: number for number in range(5)}


@needs_fork
@pytest.mark.parametrize(("limit", "exit_code"), [(500 << 20, 5), (-1, 1)])
def test_a_library_that_exits_under_a_memory_limit_ran_out_of_it(monkeypatch, limit, exit_code):
    monkeypatch.setattr("resource.getrlimit", lambda kind: (limit, limit))
    with closing(pool.Pool(1)) as workers:
        workers.submit(0, Call("a.pdf", os._exit, (1,)))
        assert workers.wait()[1].error.exit_code == exit_code


def test_no_room_to_load_a_library_is_out_of_memory():
    assert explained(ImportError("lib.so: failed to map segment from shared object"), "a.pdf").exit_code == 5
    assert explained(OSError(errno.ENOMEM, "no room"), "a.pdf").exit_code == 5
    assert explained(ImportError("No module named lap"), "a.pdf").exit_code == 1
