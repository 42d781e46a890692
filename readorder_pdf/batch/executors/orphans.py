"""Ends a worker when its parent is killed, and so has no chance to stop it."""

import multiprocessing
import os
import signal
import subprocess
import sys

_watchers: "list[subprocess.Popen[bytes]]" = []  # kept, since Python warns of a running child that is let go


def end_with_the_parent() -> None:
    """The parent's sentinel becomes ready when it ends. Outside Windows, the worker must lead its process group."""
    parent = multiprocessing.parent_process()
    if parent is None:
        return
    if sys.platform == "linux":
        _by_the_kernel(parent.sentinel)
    elif sys.platform == "win32":
        _by_a_thread(parent.sentinel)
    else:
        _by_a_shell(parent.sentinel)
    if not parent.is_alive():
        sys.exit()


def _by_the_kernel(sentinel: int) -> None:
    """It sends SIGIO to our group when the pipe closes. That works even while C code is stuck."""
    import fcntl

    signal.signal(signal.SIGIO, signal.SIG_DFL)
    fcntl.fcntl(sentinel, fcntl.F_SETOWN, -os.getpgrp())
    fcntl.fcntl(sentinel, fcntl.F_SETFL, os.O_ASYNC)


def _by_a_shell(sentinel: int) -> None:
    """macOS and the BSDs ignore SIGIO, and a thread cannot run while C code holds Python's lock."""
    script = f"read line; kill -s KILL -- -{os.getpid()}"
    # It must not hold the worker's own pipes open, or the parent would miss a crash.
    _watchers.append(subprocess.Popen(["/bin/sh", "-c", script], stdin=sentinel, close_fds=True))


def _by_a_thread(sentinel: int) -> None:
    """It acts as soon as any call into C has returned."""
    import threading
    from multiprocessing.connection import wait

    def watch() -> None:
        wait([sentinel])
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
