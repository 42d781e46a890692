"""Writes random documents as tagged PDFs, to train on."""

import argparse
from pathlib import Path

from . import generate


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.training.generator", description=__doc__)
    parser.add_argument("folder", type=Path, help="where the PDFs go")
    parser.add_argument("--count", type=int, default=700, help="how many documents (default: %(default)s)")
    parser.add_argument("--seed", type=int, default=1, help="the same seed gives the same pages (default: %(default)s)")
    arguments = parser.parse_args()
    try:
        files = generate(arguments.folder, arguments.count, arguments.seed)
    except OSError as error:
        parser.exit(1, f"{error}\n")
    print(f"Wrote {len(files)} documents to {arguments.folder}")


if __name__ == "__main__":
    main()
