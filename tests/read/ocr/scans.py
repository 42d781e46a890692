"""Small scans for the tests of OCR."""

import shutil

import numpy as np
import pymupdf
import pytest

from readorder_pdf.read.ocr.engines import rapid
from readorder_pdf.read.ocr.picture.filters import POINT
from tests.sketch import Sketch

needs_tesseract = pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")
needs_rapidocr = pytest.mark.skipif(not rapid.is_installed(), reason="the extra ocr is not installed")
both_engines = pytest.mark.parametrize(
    "engine", [pytest.param("tesseract", marks=needs_tesseract), pytest.param("rapidocr", marks=needs_rapidocr)]
)
ITEMS = ["Coil the ropes on the deck", "Light the lamp at dusk", "Count the barrels in the hold"]
CELLS = [["Boat", "Crew", "Berth"], ["Heron", "4", "North quay"], ["Petrel", "7", "South quay"]]


def grey_of(data, degrees=0.0):
    matrix = pymupdf.Matrix(POINT, POINT).prerotate(degrees)
    pixels = pymupdf.open(stream=data)[0].get_pixmap(matrix=matrix, colorspace=pymupdf.csGRAY)
    grey = np.frombuffer(pixels.samples, np.uint8).reshape(pixels.height, pixels.width)
    return grey[: pixels.height // 2 * 2, : pixels.width // 2 * 2].copy()


def in_points(boxes):
    return sorted(tuple(round(edge / POINT) for edge in box) for box in boxes)


def notice():
    """A title, a bold heading of the body's size, a list, and a ruled table with white text on its dark head."""
    sketch = Sketch(size=11, font="helv", width=300, height=290)
    sketch.text(20, 50, "Harbour Notice", size=20)
    sketch.text(20, 76, "The keeper of the harbour asks that every boat")
    sketch.text(20, 89, "follows these rules during the winter months.")
    sketch.text(20, 116, "Duties of the watch", font="hebo")
    for row, item in enumerate(ITEMS):
        sketch.page.draw_circle((26, 130.5 + 15 * row), 1.8, color=None, fill=0)
        sketch.text(38, 134 + 15 * row, item)
    sketch.page.draw_rect((20, 185, 260, 205), color=None, fill=0.25)
    for step in range(4):
        sketch.rule(20, 185 + 20 * step, 260, 185 + 20 * step)
        sketch.rule(20 + 80 * step, 185, 20 + 80 * step, 245)
    for row, cells in enumerate(CELLS):
        for column, cell in enumerate(cells):
            sketch.text(26 + 80 * column, 199 + 20 * row, cell, color=(0, 0, 0) if row else (1, 1, 1))
    return sketch.bytes()


def one_line(text="The harbour lamp is lit at dusk"):
    sketch = Sketch(size=14, width=240, height=60)
    sketch.text(20, 35, text)
    return sketch.bytes()
