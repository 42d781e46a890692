"""The life of a worker process: take a call, run it, reply."""

import os
import signal
import sys
import time
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from functools import partial
from importlib import import_module
from multiprocessing.connection import Connection

from ...core.errors import explained
from ..garbage_collector import collect_seldom
from .interface import Call, Reply
from .orphans import end_with_the_parent
from .wire import send

STARTED = None  # sent as a call begins, so that a worker's own start does not count against the file's time


def serve(connection: Connection, modules: Sequence[str], verbose: bool) -> None:
    """For each call, send STARTED, then any library logs, then the reply."""
    _leave_signals_to_the_parent()
    _redirect_output(verbose)
    end_with_the_parent()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or numpy reserves memory for every core in every worker
    for module in modules:
        import_module(module)
    collect_seldom()
    with suppress(EOFError, ConnectionError), ExitStack() as stack:
        if verbose:
            from ..library_logs import library_logs_sent_to

            stack.enter_context(library_logs_sent_to(partial(send, connection)))
        while True:
            _answer(connection.recv(), connection, verbose)


def _answer(call: Call, connection: Connection, verbose: bool) -> None:
    send(connection, STARTED)
    began = time.monotonic()
    try:
        reply = Reply(call.function(*call.arguments))
    except Exception as error:
        reply = Reply(error=explained(error, call.name))
        if verbose:
            import traceback

            send(connection, traceback.format_exc())
    send(connection, reply._replace(seconds=time.monotonic() - began))


def _leave_signals_to_the_parent() -> None:
    """In a group of its own, a worker gets no Ctrl-C, and can be killed together with its Tesseract."""
    if sys.platform == "win32":
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    else:
        os.setpgid(0, 0)
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)


def _redirect_output(verbose: bool) -> None:
    """Standard output may be the document, so nothing that a library prints may reach it."""
    if not verbose:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
    os.dup2(2, 1)
