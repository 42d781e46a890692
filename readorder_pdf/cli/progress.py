"""Tells the user how a run goes: each file's warnings, a bar on a terminal, and a summary."""

import heapq
import sys
import time
from collections import Counter
from collections.abc import Iterable
from contextlib import nullcontext
from typing import Any

from ..batch.outcome import Doubt, Outcome
from ..batch.plan import Plan
from ..core.errors import DiskFullError, MissingPartError
from ..write import FORMATS
from .messages import complain, counted, warn

MOST_DOUBTFUL = 5  # pages named at the end: few enough to look at; the report has them all
REASONS_SHOWN = 2  # of each; the report has all


def follow(plan: Plan, outcomes: Iterable[Outcome]) -> int:
    """Show each outcome as it comes. Returns the exit code."""
    if not plan.is_batch:
        (outcome,) = outcomes
        _tell(outcome)
        if outcome.status == "skipped":
            complain(f"{outcome.name}: skipped, since its output exists")
        if names := outcome.numbered:
            unit = FORMATS[plan.request.form].file_for_each
            complain(f"{outcome.name}: wrote {len(names):,} files, one for each {unit}: {names[0]} to {names[-1]}")
        return outcome.error.exit_code if outcome.error else 0
    if plan.companions:
        first, number = plan.companions[0], counted(len(plan.companions), "layout file")
        complain(f"passing over {number} beside a PDF of the same name, such as {first}")
    tally, bar = _Tally(len(plan.tasks) + len(plan.settled)), _bar(len(plan.tasks))
    try:
        for outcome in outcomes:
            tally.add(outcome)
            if outcome.error or outcome.library_logs or outcome.findings.warnings:
                with nullcontext() if bar is None else bar.external_write_mode(sys.stderr):
                    _tell(outcome)
            if isinstance(outcome.error, DiskFullError | MissingPartError):  # the other files would fare no better
                return outcome.error.exit_code
            if bar is not None and tally.counts.total() > len(plan.settled):
                bar.update()
        return 1 if tally.counts["failed"] else 0
    finally:
        if bar is not None:
            bar.close()
        for line in tally.summary() if tally.counts else ():
            complain(line)


def _tell(outcome: Outcome) -> None:
    for line in outcome.library_logs:
        complain(f"{outcome.name}: {line}")
    warn(outcome.name, outcome.findings.warnings)
    if outcome.error:
        message = str(outcome.error)
        complain(message if outcome.name in message else f"{outcome.name}: {message}")


def _bar(total: int) -> Any:
    if not (total and sys.stderr and sys.stderr.isatty()):
        return None
    from threading import RLock

    from tqdm import tqdm

    # One process draws, so it needs no lock between processes; and a thread would make forking unsafe.
    tqdm.set_lock(RLock())
    tqdm.monitor_interval = 0
    return tqdm(total=total, unit="file", leave=False, dynamic_ncols=True, miniters=1, smoothing=0.05)


class _Tally:
    def __init__(self, total: int) -> None:
        self.counts: Counter[str] = Counter()
        self._total, self._began = total, time.monotonic()
        self._pages = self._warned = self._doubtful = 0
        self._worst: list[tuple[str, Doubt]] = []

    def add(self, outcome: Outcome) -> None:
        findings = outcome.findings
        self.counts[outcome.status] += 1
        self._pages += findings.pages
        self._warned += bool(findings.warnings)
        named = {page for notice in findings.warnings for page in notice.pages}  # scans would crowd out the rest
        doubts = [doubt for doubt in findings.doubts if doubt.page not in named]
        self._doubtful += len(doubts)
        candidates = self._worst + [(outcome.name, doubt) for doubt in doubts]
        self._worst = heapq.nsmallest(MOST_DOUBTFUL, candidates, key=lambda pair: (-pair[1].doubt, pair))

    def summary(self) -> list[str]:
        others = {
            "with warnings": self._warned,
            "skipped": self.counts["skipped"],
            "failed": self.counts["failed"],
            "not done": self._total - self.counts.total(),
        }
        lines = [
            f"converted {self.counts['converted']:,} of {counted(self._total, 'file')} "
            f"({counted(self._pages, 'page')}) in {time.monotonic() - self._began:.1f} s"
            + "".join(f", {number:,} {what}" for what, number in others.items() if number)
        ]
        if self._worst:
            first = ", most of all" if self._doubtful > len(self._worst) else ""
            lines.append(f"{counted(self._doubtful, 'page')} may need a look{first}:")
        for name, (page, doubt, reasons) in self._worst:
            lines.append(f"  {doubt:.2f} {name}, page {page}: {'; '.join(reasons[:REASONS_SHOWN])}".removesuffix(": "))
        return lines
