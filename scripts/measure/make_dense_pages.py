"""Writes pages that are as dense as real ones get, for the benchmark: `make_dense_pages.py FOLDER`."""

import random
import sys
from collections.abc import Iterable, Iterator
from itertools import product
from pathlib import Path

import pymupdf

SIDE = 2400  # points
ROWS, COLUMNS = 250, 80  # 20,000 words
MARKS = 65_000
WORDS = ("the", "of", "pump", "valve", "pressure", "water", "is", "and", "to", "check", "before", "running")


def text(x: float, y: float, words: object) -> str:
    return f"BT /helv 6 Tf {x:.2f} {y:.2f} Td ({words}) Tj ET"


def pages(chance: random.Random) -> Iterator[tuple[str, Iterable[str]]]:
    def anywhere(count: int) -> list[tuple[float, float]]:
        return [(chance.uniform(20, SIDE - 50), chance.uniform(20, SIDE - 50)) for _ in range(count)]

    xs, ys = range(20, 20 + 29 * COLUMNS, 29), range(120, 120 + 9 * ROWS, 9)
    table = [text(x + 2, y + 2, chance.randint(1, 99_999)) for y, x in product(ys, xs)]
    rules = [f"{x} {ys.start} m {x} {ys.stop} l S" for x in [*xs, xs.stop]]
    rules += [f"{xs.start} {y} m {xs.stop} {y} l S" for y in [*ys, ys.stop]]
    yield "prose", (text(x, y, " ".join(chance.choices(WORDS, k=10))) for x, y in product(xs[::10], ys[::-1]))
    yield "unruled-table", table
    yield "ruled-table", table + rules
    yield "scattered-words", (text(x, y, chance.choice(WORDS)) for x, y in anywhere(ROWS * COLUMNS))
    caption = text(20, SIDE - 20, "Figure 1: Pressure")
    yield "dots", [caption, *(f"{x:.1f} {y:.1f} 2 2 re f" for x, y in anywhere(MARKS))]
    strokes = zip(anywhere(MARKS), chance.choices([(14, 0), (0, 14), (9, 7)], k=MARKS), strict=True)
    yield "strokes", [caption, *(f"{x:.1f} {y:.1f} m {x + dx:.1f} {y + dy:.1f} l S" for (x, y), (dx, dy) in strokes)]


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, operations in pages(random.Random(1)):
        document = pymupdf.open()
        page = document.new_page(width=SIDE, height=SIDE)
        page.insert_text((0, 0), " ", fontname="helv")  # gives the page its font and a stream
        document.update_stream(page.get_contents()[0], "\n".join(operations).encode())
        document.save(folder / f"{name}.pdf", deflate=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
