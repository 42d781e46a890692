"""Measures the rules of `--method allen` as Aiello and Smeulders do, on folders of PAGE files with a known order.

The rules see each page's regions as they are, with no types, separators or mending. Prints a Markdown table.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean, median

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.options import Rule
from readorder_pdf.core.ordering import Problem
from readorder_pdf.order.allen import THICKNESS, rectangle_relations
from readorder_pdf.order.allen.admissible import MOST_ORDERS, admissible_orders, is_admissible
from readorder_pdf.order.allen.rules import RULES, transitions
from readorder_pdf.order.matrices import in_ems
from readorder_pdf.pipeline.zones.arrange import is_bare_picture, problem_of
from readorder_pdf.pipeline.zones.view import view_of
from readorder_pdf.read.page_formats import read_segmented

COLUMNS = ["Folder", "Rule", "Thickness", "Recall", "Precision", "Pages with an order", "Median orders", "At the cap"]


def pages_in(folder: Path) -> Iterator[Problem]:
    """Each page of two regions or more, with its boxes in the true order."""
    for path in sorted(folder.glob("*.xml")):
        for page in read_segmented(Input.of(path), Options()).pages:
            zones = [zone for zone in page.zones if not is_bare_picture(zone)]
            if len(zones) > 1:
                yield problem_of(zones, page, view_of(page, "auto"))


def measures(pages: list[Problem], rule: Rule, thickness: float) -> list[str]:
    hits, counts = [], []
    for page in pages:
        allowed = transitions(rule, *rectangle_relations(in_ems(page.boxes, page), thickness))
        hits.append(is_admissible(range(len(page.boxes)), allowed))
        counts.append(sum(1 for _ in admissible_orders(allowed)))
    some = [count for count in counts if count]
    return [
        f"{100 * fmean(hits):.1f}",
        f"{100 * fmean(1 / count if hit else 0 for hit, count in zip(hits, counts, strict=True)):.1f}",
        f"{len(some)} of {len(pages)}",
        f"{median(some):g}" if some else "none",
        str(counts.count(MOST_ORDERS)),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--thickness", nargs="+", type=float, default=[0.0, THICKNESS], help="in line heights")
    parser.add_argument("--rules", nargs="+", choices=RULES, default=list(RULES))
    args = parser.parse_args()
    print("|", " | ".join(COLUMNS), "|\n" + "|---" * len(COLUMNS) + "|")
    for folder in args.folders:
        if not (pages := list(pages_in(folder))):
            parser.error(f"{folder}: no PAGE file with two regions or more")
        for rule in args.rules:
            for thickness in args.thickness:
                print("|", " | ".join([str(folder), rule, f"{thickness:g}", *measures(pages, rule, thickness)]), "|")


if __name__ == "__main__":
    main()
