import subprocess
import sys

import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.read import open_pdf
from tests.sketch import BACKENDS, MANUAL, Sketch

pytestmark = pytest.mark.parametrize("backend", BACKENDS)


def first_page(sketch, backend):
    return open_pdf(Input.of(sketch.bytes()), Options(backend=backend)).page(1)


def test_words_have_font_size_weight_and_baseline(backend):
    sketch = Sketch()
    sketch.text(100, 200, "Brass valve", size=14, font="hebo")
    page = first_page(sketch, backend)
    brass, valve = page.words(page.runs[0])
    assert (brass.text.strip(), valve.text) == ("Brass", "valve")
    assert (valve.style.font, valve.style.bold) == ("Helvetica-Bold", True)
    assert (valve.size, valve.baseline, brass.x0, valve.x0) == pytest.approx((14, 200, 100, 142.8), abs=0.2)


@pytest.mark.parametrize(("rotation", "corner"), [(0, (50, 40)), (90, (580, 50)), (180, (350, 580)), (270, (40, 350))])
def test_boxes_are_those_of_the_cropped_and_rotated_page(backend, rotation, corner):
    sketch = Sketch()
    sketch.picture(100, 100, 200, 180)
    sketch.page.set_cropbox((50, 60, 550, 760))
    sketch.page.set_rotation(rotation)
    page = first_page(sketch, backend)
    assert (page.width, page.height) == ((700, 500) if rotation % 180 else (500, 700))
    assert page.pictures[0][:2] == pytest.approx(corner, abs=0.1)


def test_rules_are_strokes_thin_fills_box_sides_and_joined_pieces_but_no_white_fill(backend):
    sketch = Sketch()
    sketch.rule(50, 100, 150, 100)
    sketch.rule(150, 100, 300, 100)
    sketch.page.draw_rect((50, 150, 300, 151), fill=(0, 0, 0), color=None)
    sketch.page.draw_rect((50, 200, 300, 201), fill=(1, 1, 1), color=None)
    sketch.page.draw_rect((50, 300, 300, 400))
    found = sorted(tuple(5 * round(edge / 5) for edge in rule) for rule in first_page(sketch, backend).rules)
    level = [(50, y, 300, y) for y in (100, 150, 300, 400)]
    assert found == sorted([*level, (50, 300, 50, 400), (300, 300, 300, 400)])


@pytest.mark.parametrize("pieces", [str.split, list])
def test_words_form_from_words_and_from_letters_in_any_order(backend, pieces):
    sketch, sentence, place = Sketch(), "All the little filters fill slowly", 0
    for piece in pieces(sentence):
        place = sentence.index(piece, place)
        if piece != " ":
            sketch.text(72 + sketch.width(sentence[:place]), 300, piece)
        place += len(piece)
    assert sketch.read(backend=backend) == [sentence]


def test_only_the_chosen_library_is_loaded(backend):
    other = {"pymupdf": "pdfminer", "pdfminer": "pymupdf"}[backend]
    program = (
        f"import sys, readorder_pdf as r; r.convert({str(MANUAL)!r}, r.Options(backend={backend!r}));"
        f"print({{{other!r}, 'onnxruntime', 'pymupdf.layout'}} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "set()\n"
