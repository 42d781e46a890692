"""What each part of the ordering is worth on the acceptance bench: measure_parts.py BENCH_FOLDER."""

import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from importlib import import_module
from pathlib import Path
from statistics import mean
from unittest.mock import patch

from bench_corpus import SETS, Bench

from readorder_pdf import Options, layout, pipeline
from readorder_pdf.core.source import SourcePage
from readorder_pdf.layout import Sheet, sheet_of
from readorder_pdf.layout.regions import finding

COPIES = ("untagged", "shuffled")
SETTING_ASIDE = (
    (layout, "take_furniture"),
    (layout, "take_corrected_tables"),
    (finding, "_candidates"),
    (finding, "find_entries"),
)


def unruled_sheet(page: SourcePage, direction: str) -> Sheet:
    page.rules, page.panels = [], []
    return sheet_of(page, direction)


@contextmanager
def nothing_set_aside() -> Iterator[None]:
    with ExitStack() as stack:
        for module, step in SETTING_ASIDE:
            stack.enter_context(patch.object(module, step, lambda *_: []))
        yield


def main() -> None:
    bench = Bench(Path(sys.argv[1]))
    arrange = import_module("readorder_pdf.pipeline.arrange")  # the package's name for it is the function
    variants: dict[str, tuple[Options, AbstractContextManager[object]]] = {
        "Everything": (Options(), nullcontext()),
        "`--method classic`": (Options(method="classic"), nullcontext()),
        "`--method plain`": (Options(method="plain"), nullcontext()),
        "Without rules and tints": (Options(), patch.object(pipeline, "sheet_of", unruled_sheet)),
        "Without setting aside": (Options(), nothing_set_aside()),
        "Without drawing order": (Options(), patch.object(arrange, "with_drawing_order", lambda regions, _: regions)),
        "`--backend pdfminer`": (Options(backend="pdfminer"), nullcontext()),
    }
    print("| |", " | ".join(f"{name}, {copy}" for name in SETS for copy in COPIES), "|")
    print("|---" * (1 + len(SETS) * len(COPIES)) + "|")
    for title, (options, switch) in variants.items():
        scores: dict[tuple[str, str], list[float]] = {(name, copy): [] for name in SETS for copy in COPIES}
        with switch:
            for copy in COPIES:
                for sample in bench.samples(copy):
                    in_order = bench.convert(sample, options)[1]
                    scores[sample.set_name, copy].append(100 * len(in_order) / len(sample.pieces))
        print(f"| {title} |", " | ".join(f"{mean(each):.1f}" for each in scores.values()), "|", flush=True)


if __name__ == "__main__":
    main()
