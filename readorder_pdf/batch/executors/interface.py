"""The interface behind which a local pool and a cluster look the same."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Protocol

from ...core.errors import ReadOrderError


class Call(NamedTuple):
    """A function to run in a worker. All of it must pickle."""

    name: str  # of the file, for messages
    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    timeout: float | None = None  # seconds for the whole file
    spent: float = 0.0  # of those, by earlier calls


class Reply(NamedTuple):
    """What came of a call. A crash and a time-out are errors like any other."""

    value: Any = None
    error: ReadOrderError | None = None
    seconds: float = 0.0
    library_logs: Sequence[str] = ()  # what libraries logged, and tracebacks; only when verbose


class Executor(Protocol):
    remote: bool  # its workers cannot open our files

    def capacity(self) -> int:
        """How many calls may be in flight."""

    def submit(self, ticket: int, call: Call) -> None: ...

    def wait(self) -> tuple[int, Reply] | None:
        """The next call to end, by its ticket. None if the capacity grows first."""

    def close(self) -> None:
        """Give up the calls in flight, at once."""
