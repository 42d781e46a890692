"""The command line. Each command is a module, and imports what it needs only when it runs."""

import gc
import sys

from ..batch.garbage_collector import collect_seldom
from .stopping import stopping_cleanly


def main() -> None:
    with stopping_cleanly():
        collect_seldom()
        from .commands import app_for
        from .streams import prepare_streams

        prepare_streams()
        try:
            # On Windows, Typer would expand $, %, ~ and [ in every argument, a password too.
            app_for(sys.argv[1:])(prog_name="readorder-pdf", windows_expand_args=False)
        finally:
            gc.freeze()  # or the interpreter walks every object once more as it exits
