"""The Dask executor. Inputs and results travel as bytes, so the machines need share no file system."""

import logging
import multiprocessing
import pickle
import queue
import threading
import time
import uuid
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from ...core.errors import MissingPartError, WorkerError
from ...version import __version__
from .interface import Call, Reply
from .pool import Pool

CONNECT_WITHIN = 10  # seconds
CALLS_A_THREAD = 2  # one at work and one on its way, so no thread waits for the network
RECOUNT_AFTER = 2.0  # seconds for which the number of threads is trusted; workers come and go
_INSTALL = f"install readorder-pdf {__version__} on the scheduler and on every worker"


class Cluster:
    remote = True

    def __init__(
        self, address: str, limit: int | None, modules: Sequence[str], verbose: bool, say: Callable[[str], None]
    ) -> None:
        """`limit` bounds the calls in flight. Without it, their number follows the cluster's threads."""
        try:
            import distributed
        except ImportError as error:
            raise MissingPartError("--scheduler needs Dask: pip install 'readorder-pdf[dask]'") from error
        from .cluster_versions import check_versions, no_scheduler, scheduler_versions

        if not verbose:
            logging.disable()  # Dask, Tornado and asyncio each have loggers of their own
            warnings.filterwarnings("ignore", module="distributed")
        check_versions(address, "the scheduler", scheduler_versions(address, CONNECT_WITHIN))
        try:
            self._client = distributed.Client(address, timeout=CONNECT_WITHIN, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise no_scheduler(address, str(error)) from error
        self._address, self._limit, self._pool_settings = address, limit, (tuple(modules), verbose)
        self._flying: dict[Any, tuple[int, str]] = {}  # by future
        self._ended: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._threads: dict[str, int] = {}  # by worker
        try:
            self._check_workers(afresh=True)
            self._count_threads()
        except BaseException:
            self.close()
            raise
        if not self._threads:
            say(f"{address}: the cluster has no worker yet; waiting for one with Dask {distributed.__version__}")

    def capacity(self) -> int:
        if time.monotonic() - self._counted > RECOUNT_AFTER:
            self._count_threads()
        return self._last_capacity()

    def _last_capacity(self) -> int:
        return self._limit or CALLS_A_THREAD * max(1, sum(self._threads.values()))

    def submit(self, ticket: int, call: Call) -> None:
        self._check_connection()
        # The bytes stay with the task, so the scheduler can hand it on when a worker is lost.
        future = self._client.submit(
            run_apart, __version__, pickle.dumps(call), self._pool_settings, key=f"readorder-{uuid.uuid4().hex}"
        )
        self._flying[future] = ticket, call.name
        future.add_done_callback(self._ended.put)

    def wait(self) -> tuple[int, Reply] | None:
        capacity = self._last_capacity()
        while True:
            with suppress(queue.Empty):
                future = self._ended.get(timeout=RECOUNT_AFTER)
                ticket, name = self._flying.pop(future)
                return ticket, self._reply(future, name)
            self._count_threads()
            if self._last_capacity() > capacity:
                return None

    def close(self) -> None:
        with suppress(OSError):
            self._client.close(timeout=2)

    def _reply(self, future: Any, name: str) -> Reply:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker

        try:
            reply: Reply = pickle.loads(future.result())
        except KilledWorker:
            self._check_workers()
            return Reply(error=WorkerError(f"{name}: every worker that was given the file was lost"))
        except (CancelledError, OSError) as error:
            raise self._lost() from error
        except Exception as error:
            self._check_workers()
            raise self._cannot_convert(error) from error
        finally:
            future.release()
        return reply

    def _count_threads(self) -> None:
        self._check_connection()
        with suppress(OSError):
            threads = self._client.nthreads()
            if not threads or threads.keys() - self._threads.keys():
                self._check_workers()
            self._threads = threads
        self._counted = time.monotonic()

    def _check_workers(self, afresh: bool = False) -> None:
        from .cluster_versions import check_versions, worker_versions

        try:
            workers = self._client.run_on_scheduler(worker_versions, afresh)
        except OSError as error:
            raise self._lost() from error
        except Exception as error:
            raise self._cannot_convert(error) from error
        for name, versions in workers.items():
            check_versions(self._address, f"the worker {name}", versions)

    def _cannot_convert(self, error: Exception) -> MissingPartError:
        cause = str(error).partition("\n")[0]
        return MissingPartError(f"{self._address}: the cluster cannot convert ({cause}): {_INSTALL}")

    def _check_connection(self) -> None:
        if self._client.status != "running":
            raise self._lost()

    def _lost(self) -> WorkerError:
        return WorkerError(f"{self._address}: the scheduler was lost; --skip-existing resumes the run")


class _ThreadPool(threading.local):
    pool: Pool | None = None
    settings: object = None


_ours = _ThreadPool()


def run_apart(version: str, call: bytes, settings: tuple[Sequence[str], bool]) -> bytes:
    """Run a call on a Dask worker, in a process that each of its threads keeps for the purpose.

    PyMuPDF is not safe in threads, and a thread can neither be stopped nor crash alone.
    """
    if version != __version__:
        raise RuntimeError(f"a worker has readorder-pdf {__version__}")
    if _ours.pool is None or _ours.settings != settings:
        if _ours.pool:
            _ours.pool.close()
        # Dask marks its workers as daemons, which may have no children lest they be orphaned. Ours end with it.
        multiprocessing.current_process().daemon = False
        _ours.pool, _ours.settings = Pool(1, *settings, fork=False), settings
    _ours.pool.submit(0, pickle.loads(call))
    return pickle.dumps(_ours.pool.wait()[1])
