"""Keeps an executor busy with jobs, and shares a long file between workers that would otherwise stand idle."""

import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from ..core.errors import InputError
from ..core.files.input import Input
from . import parts
from .executors.interface import Call, Executor, Reply
from .job import Job, convert_file

USUAL_PAGES = 15  # in a file that is still waiting, to judge how long it will keep a worker busy


@dataclass(eq=False)
class _Work:
    """A file in progress. It takes one call, or three steps: find it long, lay out its parts, join them."""

    job: Job
    began: float | None = None  # known with the first reply
    awaited: int = 0
    replies: dict[int, Reply] = field(default_factory=dict)  # to the calls of this step, by ticket
    library_logs: list[str] = field(default_factory=list)

    @property
    def spent(self) -> float:
        return 0.0 if self.began is None else time.monotonic() - self.began


class Schedule:
    def __init__(self, jobs: Sequence[Job], executor: Executor, timeout: float | None) -> None:
        self._executor, self._timeout = executor, timeout
        self._waiting = deque(jobs)
        self._queued: deque[tuple[_Work, Callable[..., Any], tuple[Any, ...]]] = deque()
        self._running: dict[int, _Work] = {}
        self._done: deque[tuple[Job, Reply]] = deque()
        self._tickets = count()

    def __iter__(self) -> Iterator[tuple[Job, Reply]]:
        """Each job as it ends. Its reply holds a `Result` or an error."""
        while True:
            self._fill()  # first, so that the workers go on while the caller writes
            while self._done:
                yield self._done.popleft()
            if not self._running:
                return
            if ended := self._executor.wait():
                self._take(*ended)

    def _fill(self) -> None:
        while len(self._running) < self._executor.capacity():
            if self._queued:
                work, function, arguments = self._queued.popleft()
                self._running[ticket := next(self._tickets)] = work
                self._executor.submit(ticket, Call(work.job.file.name, function, arguments, self._timeout, work.spent))
            elif self._waiting:
                self._begin(_Work(self._waiting.popleft()))
            else:
                return

    def _begin(self, work: _Work) -> None:
        job, others = work.job, self._executor.capacity() - 1
        if self._executor.remote:
            try:
                self._queue(work, convert_file, job._replace(file=Input(job.file.name, job.file.read())))
            except InputError as error:
                self._done.append((job, Reply(error=error)))
        elif others:
            long = parts.worth_sharing(job.options) + USUAL_PAGES * len(self._waiting) // others
            self._queue(work, parts.convert_unless_long, job, long)
        else:
            self._queue(work, convert_file, job)

    def _queue(self, work: _Work, function: Callable[..., Any], *arguments: Any) -> None:
        work.awaited += 1
        self._queued.append((work, function, arguments))

    def _take(self, ticket: int, reply: Reply) -> None:
        work = self._running.pop(ticket)
        work.replies[ticket] = reply
        work.library_logs += reply.library_logs
        work.awaited -= 1
        if work.began is None:
            work.began = time.monotonic() - reply.seconds
        if reply.error:
            self._queued = deque(step for step in self._queued if step[0] is not work)
            work.awaited = sum(other is work for other in self._running.values())
        if not work.awaited:
            self._advance(work)

    def _advance(self, work: _Work) -> None:
        job, replies = work.job, [work.replies.pop(ticket) for ticket in sorted(work.replies)]
        # The earliest part's error is the one that a single worker would have met.
        reply = next((reply for reply in replies if reply.error), replies[0])
        if isinstance(reply.value, parts.Long):
            for numbers in parts.divide(reply.value.numbers, self._executor.capacity(), job.options):
                self._queue(work, parts.lay_out_part, job, numbers)
        elif isinstance(reply.value, parts.Part):
            self._queue(work, parts.join_parts, job, [reply.value for reply in replies])
        else:
            self._done.append((job, reply._replace(seconds=work.spent, library_logs=work.library_logs)))
