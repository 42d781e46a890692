"""Scores the product on tagged PDFs, or on generated pages. It converts with the tags ignored, and they judge."""

import argparse
import sys
import tempfile
from collections import Counter
from pathlib import Path

from readorder_pdf import ReadOrderError
from readorder_pdf.layout.tables.model.network import shipped_network

from .doubt.judging import judged_pages
from .evaluation import found_by, summary, tally
from .pages import pages_of

UNSEEN_SEED = 1000  # the shipped model was trained on the pages of seed 1
WORST_FILES = 5


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.training.score", description=__doc__)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("folder", nargs="?", type=Path, help="tagged PDFs")
    source.add_argument("--generate", type=int, metavar="COUNT", help="documents; needs typst, playwright and Chromium")
    parser.add_argument("--seed", type=int, default=UNSEEN_SEED)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if arguments.folder:
            files = sorted(arguments.folder.glob("*.pdf"))
        else:
            from .generator import generate

            files = generate(Path(scratch), arguments.generate, arguments.seed)
        report = scores(files, generated=not arguments.folder)
    if not report:
        parser.error(f"{arguments.folder or '--generate'}: no PDF has a page whose tags can judge it")
    print(report)


def scores(files: list[Path], generated: bool) -> str:
    faults: dict[str, list[int]] = {}
    tables: Counter[str] = Counter()
    for file in files:
        try:
            faults[file.name] = [page.faults for page in judged_pages(file, generated)]
            for page in pages_of(file, generated):
                tables += tally(page, found_by(shipped_network(), page))
        except ReadOrderError as error:
            print(error, file=sys.stderr)
    pages = [count for own in faults.values() for count in own]
    if not pages:
        return ""
    worst = sorted((name for name in faults if any(faults[name])), key=lambda name: -sum(faults[name]))[:WORST_FILES]
    lines = [
        f"{len(pages)} pages judged; {100 * pages.count(0) / len(pages):.1f}% agree with their tags throughout",
        *([f"Lines of tables: {summary(tables)}"] if tables["wanted"] else []),
        *(f"{sum(faults[name]):5} differences in {name}" for name in worst),
    ]
    return "\n".join(lines)


if __name__ == "__main__":
    main()
