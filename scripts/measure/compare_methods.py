"""Scores every ordering method on every collection of the acceptance bench, and prints the tables of docs/methods.md.

`readorder-pdf` and `uv` must be on the PATH. Models are trained on each collection's train/, and scored on its test/.
"""

import argparse
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import get_args

from readorder_pdf.core.options import Method

MEASURES = {
    "newspaper": "regions.successors",
    "modern": "regions.exact",
    "books": "regions.exact",
    "abp-tables": "lines.footrule",
    "diaries": "lines.footrule",
    "syriac": "lines.footrule",
    "chinese": "lines.footrule",
}
PAPERS_COLLECTION = "abp-tables"
RECIPES = ["--features paper --flat", "--features paper --hierarchical", "--features context --flat"]
DECODERS = ["greedy", "fdtd", "branch-and-bound"]


def trained(bench: Path, collection: str, model: Path, recipe: str = "") -> str:
    """Train a model, and give the flag that names it."""
    pages = bench.parent / "corpus" / "layouts" / collection / "train"
    command = ["readorder-pdf", "train", str(pages), "-o", str(model), "--validation", "0", *recipe.split()]
    subprocess.run(command, check=True, stdout=sys.stderr)
    return f"--model {shlex.quote(str(model))}"


def scores(bench: Path, collection: str, flags: str) -> dict[str, str]:
    run = f"readorder-pdf convert {{in}} -o {{out}} -f page {flags}"
    command = [str(bench / "bench.py"), "layouts", "--sets", collection, "--run", run]
    rows = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()
    return dict(row.removeprefix(f"{collection}.").split() for row in rows)


def print_row(*cells: str, is_head: bool = False) -> None:
    print("|", " | ".join(cells), "|" + ("\n" + "|---" * len(cells) + "|") * is_head, flush=True)


def print_methods(bench: Path, model: Path) -> None:
    print_row("Collection", "Measure", *get_args(Method), is_head=True)
    for collection, measure in MEASURES.items():
        flag = trained(bench, collection, model)
        flags = [f"--method {method} {flag if method == 'learned' else ''}" for method in get_args(Method)]
        found = [scores(bench, collection, each) for each in flags]
        for name in [measure, "regions.successors"] if collection == "modern" else [measure]:
            print_row(collection, name, *(figures[name] for figures in found))


def print_recipes(bench: Path, model: Path) -> None:
    print_row("Training", *DECODERS, is_head=True)
    for recipe in RECIPES:
        flag = trained(bench, PAPERS_COLLECTION, model, recipe)
        found = [scores(bench, PAPERS_COLLECTION, f"--method learned {flag} --decoder {name}") for name in DECODERS]
        print_row(recipe, *(figures[MEASURES[PAPERS_COLLECTION]] for figures in found))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path, help="the folder of bench.py, with corpus/ beside it")
    bench = parser.parse_args().bench.resolve()
    if not (bench / "bench.py").is_file():
        parser.error(f"{bench}: there is no bench.py in the folder")
    with tempfile.TemporaryDirectory() as folder:
        print_methods(bench, Path(folder, "model.json"))
        print()
        print_recipes(bench, Path(folder, "model.json"))


if __name__ == "__main__":
    main()
