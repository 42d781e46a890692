"""Lets through what the libraries log, which is silent by default."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ..core.errors import LIBRARY_LOGGER


class _Sender(logging.Handler):
    def __init__(self, send: Callable[[str], None]) -> None:
        super().__init__()
        self._send = send

    def emit(self, record: logging.LogRecord) -> None:
        self._send(self.format(record))


@contextmanager
def library_logs_sent_to(send: Callable[[str], None]) -> Iterator[None]:
    """In place of any other receiver, such as the one that a forked worker inherits."""
    logger = logging.getLogger(LIBRARY_LOGGER)
    handlers, propagate, level = logger.handlers, logger.propagate, logger.level
    logger.handlers, logger.propagate = [_Sender(send)], False
    logger.setLevel(logging.DEBUG)
    try:
        yield
    finally:
        logger.handlers, logger.propagate = handlers, propagate
        logger.setLevel(level)
