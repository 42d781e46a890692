"""Tunes the garbage collector. Only for processes that are ours: the Python API leaves it alone."""

import gc

# Objects made between collections. Ours seldom form cycles, and Python's 700 has it walk them again and again.
THRESHOLD = 200_000


def collect_seldom() -> None:
    gc.freeze()  # what is imported by now stays for good
    gc.set_threshold(THRESHOLD)
