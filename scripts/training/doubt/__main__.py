"""Fits the weights of the doubt score and rewrites pipeline/doubt/weights.py. docs/doubt.md describes it."""

import argparse
import tempfile
from collections.abc import Mapping
from pathlib import Path
from random import Random

from readorder_pdf.core.document import DOUBTFUL
from readorder_pdf.pipeline.doubt import weights as shipped

from ..generator import generate
from .fitting import fitted, held_out_doubts, ranked_right, scored
from .judging import JudgedPage, judged_pages


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.training.doubt", description=__doc__)
    parser.add_argument("tagged", type=Path, help="real tagged PDFs, named SOURCE-*.pdf")
    parser.add_argument("--generated", type=Path, help="where generated pages are kept; made if it does not exist")
    parser.add_argument("--count", type=int, default=600, help="of generated documents")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--output", type=Path, default=Path(shipped.__file__))
    arguments = parser.parse_args()
    pages = [page for file in sorted(arguments.tagged.glob("*.pdf")) for page in judged_pages(file, generated=False)]
    if len({page.source for page in pages}) < 2:
        parser.error(f"{arguments.tagged}: it takes tagged PDFs from two sources or more")
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.generated or Path(scratch, "generated")
        if not folder.exists():
            generate(folder, arguments.count, arguments.seed)
        files = sorted(folder.glob("*.pdf"))
        for file in Random(arguments.seed).sample(files, min(len(files), arguments.count)):
            pages += judged_pages(file, generated=True)
    weights = fitted(pages)
    arguments.output.write_text(_module(weights), encoding="utf-8")
    print(f"Wrote {arguments.output}")
    _report("real pages, each source held out", held_out_doubts(pages))
    _report("generated pages, as fitted", scored([page for page in pages if page.generated], weights))


def _module(weights: Mapping[str, float]) -> str:
    rows = "".join(f'    "{name}": {weight},\n' for name, weight in weights.items())
    return f'"""Written by `python -m scripts.training.doubt`."""\n\nWEIGHTS = {{\n{rows}}}\n'


def _report(name: str, doubts: list[tuple[JudgedPage, float]]) -> None:
    wrong, right = ([doubt for page, doubt in doubts if bool(page.faults) == bad] for bad in (True, False))
    if wrong and right:
        found, alarms = (sum(doubt >= DOUBTFUL for doubt in group) for group in (wrong, right))
        print(
            f"{name}: {ranked_right(doubts):.1f}% of pairs ranked right; "
            f"doubtful are {found} of {len(wrong)} wrong pages and {alarms} of {len(right)} right ones"
        )


if __name__ == "__main__":
    main()
