"""The local executor. Unlike the standard pools, it can stop one call, and it outlives a worker that crashes."""

import math
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection, wait

from ...core.errors import LimitError, ReadOrderError, WorkerError
from .interface import Call, Reply
from .wire import receive
from .worker import STARTED, serve

CAN_FORK = sys.platform == "linux"  # macOS's own libraries do not survive a fork
LONGEST_WAIT = 3600.0  # seconds; the system's own wait overflows on a limit of months
WINDOWS_HANDLES = 60  # one wait there takes 63 at most, and Python adds its own
GLANCE = 0.005  # seconds of waiting on each group of handles, where there are several
LAST_BREATH = 5.0  # seconds that a busy machine may take to end a worker whose pipe has closed


def core_count() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Up to `size` workers, each started when it is first needed. They import `modules` before any call's time runs."""

    remote = False

    def __init__(self, size: int, modules: Sequence[str] = (), verbose: bool = False, fork: bool = CAN_FORK) -> None:
        self._size, self._modules, self._verbose, self._fork = size, modules, verbose, fork
        self._idle: list[_Worker] = []
        self._busy: dict[int, _Worker] = {}

    def capacity(self) -> int:
        return self._size

    def submit(self, ticket: int, call: Call) -> None:
        while self._idle and not self._idle[-1].process.is_alive():
            self._idle.pop().kill()
        self._busy[ticket] = self._idle.pop() if self._idle else _Worker(self._modules, self._verbose, self._fork)
        self._busy[ticket].give(call)

    def wait(self) -> tuple[int, Reply]:
        while True:
            patience = min(worker.deadline for worker in self._busy.values()) - time.monotonic()
            ready = _ready([worker.connection for worker in self._busy.values()], max(0, min(patience, LONGEST_WAIT)))
            for ticket, worker in self._busy.items():
                if reply := worker.check(worker.connection in ready):
                    del self._busy[ticket]
                    if not worker.connection.closed:
                        self._idle.append(worker)
                    return ticket, reply

    def close(self) -> None:
        for worker in [*self._busy.values(), *self._idle]:
            worker.kill()
        self._busy, self._idle = {}, []


def _ready(connections: list[Connection], timeout: float) -> list[object]:
    """Those that have news. It may return none before the time is up."""
    if sys.platform != "win32" or len(connections) <= WINDOWS_HANDLES:
        return list(wait(connections, timeout))
    groups = (connections[start : start + WINDOWS_HANDLES] for start in range(0, len(connections), WINDOWS_HANDLES))
    ready: list[object] = []
    for group in groups:
        ready += wait(group, 0 if ready else min(timeout, GLANCE))
    return ready


class _Worker:
    """The parent's handle on one worker process."""

    def __init__(self, modules: Sequence[str], verbose: bool, fork: bool) -> None:
        if fork:
            for module in modules:  # once, for all workers
                import_module(module)
        context = multiprocessing.get_context("fork") if fork else multiprocessing.get_context("spawn")
        try:
            self.connection, theirs = context.Pipe()
            self.process = context.Process(target=serve, args=(theirs, modules, verbose), daemon=True)
            self.process.start()
        except OSError as error:
            raise WorkerError(f"a worker cannot be started ({error.strerror}): try fewer --jobs") from error
        theirs.close()

    def give(self, call: Call) -> None:
        self._call, self._began, self.deadline = call, time.monotonic(), math.inf
        self._library_logs: list[str] = []
        with suppress(OSError):  # it has died, which `check` will find
            self.connection.send(call)

    def check(self, has_news: bool) -> Reply | None:
        """The reply, if the call has come to an end of any kind."""
        name, timeout = self._call.name, self._call.timeout
        try:
            message = receive(self.connection) if has_news else ""
        except (EOFError, OSError):
            self.process.join(LAST_BREATH)  # its own exit code says more than ours would
            return self._fail(_death(name, self.process.exitcode))
        if isinstance(message, Reply):
            return message._replace(library_logs=self._library_logs)
        if message is STARTED:
            self._began = time.monotonic()
            self.deadline = self._began + (timeout or math.inf) - self._call.spent
        else:
            self._library_logs += str(message).splitlines()
        if time.monotonic() >= self.deadline:
            return self._fail(LimitError(f"{name}: past the time limit ({timeout:g} s): raise it with --timeout"))
        return None

    def _fail(self, error: ReadOrderError) -> Reply:
        self.kill()
        return Reply(error=error, seconds=time.monotonic() - self._began, library_logs=self._library_logs)

    def kill(self) -> None:
        """Workers write no file, so there is nothing to let them finish."""
        self.process.kill()
        if sys.platform != "win32" and self.process.pid:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.join()
        self.connection.close()


def _death(name: str, exit_code: int | None) -> ReadOrderError:
    """C libraries such as OpenBLAS exit or abort when they get no memory, which a limit on it makes likely."""
    if sys.platform != "win32" and exit_code in (1, -signal.SIGABRT):
        import resource

        limits = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
        if limit := min((limit for limit in limits if limit != resource.RLIM_INFINITY), default=0):
            return LimitError(f"{name}: out of memory: a library gave up under the limit of {limit >> 20} MB (ulimit)")
    return WorkerError(f"{name}: the conversion crashed ({_cause(exit_code)})")


def _cause(exit_code: int | None) -> str:
    if exit_code is None or exit_code >= 0:
        return f"exit code {exit_code}"
    if sys.platform != "win32" and exit_code == -signal.SIGKILL:
        return "killed, perhaps for want of memory"
    return (signal.strsignal(-exit_code) or f"signal {-exit_code}").lower()
