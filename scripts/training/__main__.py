"""Rebuilds the table model: python -m scripts.training TAGGED_FOLDER. docs/tables.md describes it."""

import argparse
import gc
import tempfile
from collections import Counter
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

from readorder_pdf.layout.tables.model import network

from .evaluation import found_by, found_in, summary, tally
from .examples import Example, examples_of
from .generator import generate
from .pages import TaggedPage, tagged_pages
from .trainer import fit

Examples = Sequence[tuple[TaggedPage, list[Example]]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tagged", type=Path, help="real tagged PDFs, named SOURCE-*.pdf")
    parser.add_argument("--generated", type=Path, help="where generated pages are kept; made if it does not exist")
    parser.add_argument("--count", type=int, default=4000, help="of generated documents")
    parser.add_argument("--epochs", type=int, default=50)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--held-out", action="store_true", help="also train on each half of the sources, and score the other"
    )
    parser.add_argument("--beside", type=Path, help="with --held-out, also score this JSON of another release")
    parser.add_argument("--output", type=Path, default=Path(network.__file__).with_name(network.WEIGHTS))
    arguments = parser.parse_args()
    gc.disable()  # millions of small objects, all of which stay alive
    real = list(tagged_pages(arguments.tagged))
    if not real:
        parser.error(f"{arguments.tagged}: no PDF with lines side by side")
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.generated or Path(scratch, "generated")
        if not folder.exists():
            generate(folder, arguments.count, arguments.seed)
        examples = examples_of([*real, *tagged_pages(folder, generated=True)], arguments.seed)
    arguments.output.write_bytes(_trained(examples, arguments))
    print(f"Wrote {arguments.output}, from {len(real)} real pages and generated ones", flush=True)
    if arguments.held_out:
        _score_held_out(real, examples, arguments)


def _trained(examples: Examples, arguments: argparse.Namespace) -> bytes:
    file = BytesIO()
    network.save_network(fit([variants for _, variants in examples], arguments.epochs, arguments.seed), file)
    return file.getvalue()


def _score_held_out(real: list[TaggedPage], examples: Examples, arguments: argparse.Namespace) -> None:
    """Files of one source often share a template, so a source is held out whole."""
    sources = [source for source, _ in Counter(page.source for page in real).most_common()]
    counts: Counter[str] = Counter()
    for half in (sources[::2], sources[1::2]):
        rest = [(page, variants) for page, variants in examples if page.generated or page.source not in half]
        model = network.load_network(BytesIO(_trained(rest, arguments)))
        for page in real:
            if page.source in half:
                counts += tally(page, found_by(model, page))
    print(f"Held out: {summary(counts)}")
    if arguments.beside:
        print(f"Beside:   {summary(sum((tally(page, found_in(arguments.beside, page)) for page in real), Counter()))}")


if __name__ == "__main__":
    main()
