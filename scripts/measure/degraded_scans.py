"""Scores OCR on the bench's scanned pages: clean, askew, speckled and at 200 dpi. It needs pikepdf and pdftoppm.

python scripts/measure/degraded_scans.py ../shared/bench --every 5 --engine rapidocr --copies clean
"""

import argparse
import io
import json
import os
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

import numpy as np
from PIL import Image

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.pipeline import run
from readorder_pdf.read import painter
from readorder_pdf.write import WriteOptions, render

DPI = 300
UNSCORED = ("nonlatin", "maths")  # as in the bench, which tells Tesseract of English alone


def speckled(page: Image.Image) -> Image.Image:
    """Grain in every pixel, one pixel in 200 black or white, and a larger black speck for every 5,000."""
    chance = np.random.default_rng(0)
    grey = np.asarray(page) + 8 * chance.standard_normal((page.height, page.width), np.float32)
    lot = chance.random(grey.shape, np.float32)
    grey[lot < 0.0025], grey[lot > 0.9975] = 0, 255
    for y, x, side in chance.integers((0, 0, 2), (page.height, page.width, 4), (grey.size // 5000, 3)):
        grey[y : y + side, x : x + side] = 0
    return Image.fromarray(grey.clip(0, 255).astype(np.uint8))


# How to make each copy, and its resolution.
COPIES: dict[str, tuple[Callable[[Image.Image], Image.Image], int]] = {
    "clean": (lambda page: page, DPI),
    "askew": (lambda page: page.rotate(-2, Image.Resampling.BICUBIC, expand=True, fillcolor=255), DPI),
    "speckled": (speckled, DPI),
    "200dpi": (lambda page: page.resize((page.width * 2 // 3, page.height * 2 // 3), Image.Resampling.BOX), 200),
}


def copy_of(scan: Path, kind: str) -> bytes:
    page = Image.open(io.BytesIO(painter(Input.of(scan), Options())(1, None, DPI / 72, "pgm")))
    degrade, dpi = COPIES[kind]
    pdf = io.BytesIO()
    degrade(page).save(pdf, "PDF", resolution=dpi, quality=85)
    return scan.read_bytes() if kind == "clean" else pdf.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path)
    parser.add_argument(
        "--every", type=int, default=1, help="take only one page in so many, in the order of their names"
    )
    parser.add_argument("--engine", default="tesseract", choices=["tesseract", "rapidocr"])
    parser.add_argument("--copies", nargs="+", default=list(COPIES), choices=list(COPIES))
    arguments = parser.parse_args()
    sys.path.insert(0, str(arguments.bench))
    bench, failed = import_module("bench"), import_module("checks").failed
    originals = sorted((arguments.bench.resolve().parent / "corpus" / "everyday").glob("*.pdf"))
    scans = bench.prepared(originals, bench.COPIES["scanned"])
    chosen = [pdf for pdf in originals if not pdf.name.startswith(UNSCORED)][:: arguments.every]
    print(f"{len(chosen)} pages: % of checks, % of pages, and CPU seconds a page in this process and in its children")
    for kind in arguments.copies:
        checks, faults, seconds = 0, [], np.zeros(4)
        for pdf in chosen:
            data, wanted = copy_of(scans / pdf.name, kind), json.loads(pdf.with_suffix(".json").read_text())["checks"]
            started = os.times()[:4]
            conversion = run(Input.of(data), Options(ocr=True, ocr_engine=arguments.engine))
            seconds += np.subtract(os.times()[:4], started) / len(chosen)
            checks += len(wanted)
            faults.append(len(failed(wanted, b"".join(render(conversion, "markdown", WriteOptions())).decode())))
        passed, whole = 100 - 100 * sum(faults) / checks, 100 * faults.count(0) / len(faults)
        print(f"{kind:9} {passed:5.1f} {whole:5.1f} {seconds[:2].sum():6.2f} {seconds[2:].sum():6.2f}", flush=True)


if __name__ == "__main__":
    main()
