"""Where the messages of PyMuPDF, pdfminer.six and Tesseract go."""

from collections.abc import Iterable
from itertools import islice

from ..core.errors import LIBRARY_LOGGER

MOST_MESSAGES = 100  # at a time; a damaged page can give one for each of its bytes


def pass_on(library: str, messages: Iterable[str]) -> None:
    """Log at the level INFO, which Python shows only where a program asks for it."""
    for message in islice(dict.fromkeys(messages), MOST_MESSAGES):
        import logging

        # Messages quote the file, so they may hold anything.
        printable = "".join(char if char.isprintable() else "?" for char in message.strip()[:300])
        logging.getLogger(LIBRARY_LOGGER).info("%s: %s", library, printable)
