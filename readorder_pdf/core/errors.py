"""The errors that a caller can expect. Each carries the exit code of the command line."""

import errno
from typing import ClassVar

LIBRARY_LOGGER = "readorder_pdf.libraries"  # gets the complaints of libraries, which are no errors of ours

# What the dynamic loader says when memory runs out.
_NO_ROOM_TO_LOAD = ("failed to map segment", "cannot map zero-fill pages", "Cannot allocate memory")


class ReadOrderError(Exception):
    """Base of all our errors. The message is one line that names the file and the cause."""

    exit_code: ClassVar[int] = 1


class UsageError(ReadOrderError, ValueError):
    """An option or an argument makes no sense."""

    exit_code = 2


class InputError(ReadOrderError):
    """The input is missing, empty, damaged or of a kind that we do not read."""

    exit_code = 3


class PasswordError(ReadOrderError):
    """The file is locked, and the password is missing or wrong."""

    exit_code = 4


class LimitError(ReadOrderError):
    """The input is past one of the limits."""

    exit_code = 5


class MissingPartError(ReadOrderError):
    """An optional program, language or package is not installed."""

    exit_code = 6


class OutputError(ReadOrderError):
    """The result could not be written."""

    exit_code = 1


class DiskFullError(OutputError):
    """There is no room for the result, nor will there be for the next."""


class WorkerError(ReadOrderError):
    """A conversion ended in a way that nobody foresaw, or its process or cluster was lost."""


def _is_out_of_memory(error: Exception) -> bool:
    """Heavy libraries are loaded late, so an import can be the first thing to find no room."""
    if isinstance(error, ImportError):
        return any(words in f"{error} {error.__cause__}" for words in _NO_ROOM_TO_LOAD)
    return isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno == errno.ENOMEM)


def explained(error: Exception, name: str) -> ReadOrderError:
    """Any exception as one of ours. `name` is the file, or the command, that was in hand."""
    if isinstance(error, ReadOrderError):
        return error
    if _is_out_of_memory(error):
        return LimitError(f"{name}: out of memory")
    cause = f"{type(error).__name__}: {error}".removesuffix(": ")[:200]
    return WorkerError(f"{name}: unexpected error ({cause}); --verbose shows where")
