import subprocess
import sys
import zlib

import pytest

from readorder_pdf import LimitError, Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.limits import Limits
from readorder_pdf.read import painter
from tests.read.raw import Raw, both_front_ends, shown, text_of

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (1500 << 20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
import readorder_pdf as r
for path in sys.argv[2:]:
    try:
        print(len(r.convert(path, r.Options(backend=sys.argv[1])).pages))
    except r.LimitError as error:
        print(str(error).split("--limit ")[-1])
"""


@both_front_ends
def test_the_limit_on_boxes_counts_words(backend):
    pdf = Raw().page("".join(shown("one two three four", y=700 - 14 * row) for row in range(25)))
    assert len(text_of(pdf.convert(backend, limits=Limits(boxes=100))).split()) == 100
    with pytest.raises(LimitError, match=r"page 1: .*--limit boxes"):
        pdf.convert(backend, limits=Limits(boxes=99))


@both_front_ends
def test_the_limit_on_drawing_counts_a_form_each_time_that_it_is_drawn(backend):
    pdf = Raw()
    pdf.page("/X#20Y Do " * 10, objects=f"/X#20Y {pdf.form('10.25 10.25 50.5 50.5 re f ' * 50)}")
    assert len(pdf.source(backend, limits=Limits(drawing=1100)).page(1).panels) == 500
    with pytest.raises(LimitError, match="--limit drawing"):
        pdf.convert(backend, limits=Limits(drawing=1000))


def test_the_limit_on_pixels_holds_for_the_page_and_for_its_pictures():
    def paint(pdf, scale, **limits):
        return painter(Input.of(pdf.bytes()), Options(limits=Limits(**limits)))(1, None, scale, "png")

    assert paint(Raw().page(""), 1, pixels=612 * 792).startswith(b"\x89PNG")
    vast = Raw()
    picture = vast.stream("", "/Subtype/Image/Width 60000/Height 60000/BitsPerComponent 8/ColorSpace/DeviceGray")
    for pdf, scale in ((Raw().page(""), 30), (vast.page("/X Do", objects=f"/X {picture}"), 1)):
        with pytest.raises(LimitError, match="--limit pixels"):
            paint(pdf, scale)


def nested_forms():
    pdf = Raw()
    form = pdf.form("0 0 9 9 re f")
    for _ in range(12):
        form = pdf.form("/X Do " * 10, objects=f"/X {form}")
    return pdf.page("/X Do", objects=f"/X {form}")


def gigabytes_of_spaces():
    packer = zlib.compressobj()
    start, piece = (packer.compress(b" " * 2**20) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2))
    pdf = Raw()
    return pdf.page("", f"/Contents {pdf.stream(start + piece * 3000, '/Filter/FlateDecode')}")


def vast_gradient():
    gradient = "/ShadingType 2/ColorSpace/DeviceGray/Coords[0 0 9 0]/Function<</FunctionType 2/Domain[0 1]/N 1>>"
    return Raw().page("/I Do /S sh", "/MediaBox[0 0 40000 40000]", resources=f"/Shading<</S<<{gradient}>>>>")


@both_front_ends
@pytest.mark.skipif(sys.platform != "linux", reason="the caps are those of Linux")
def test_small_files_that_unfold_without_end_are_refused_under_a_cap_on_memory_and_time(backend, tmp_path):
    endless_text = Raw().page(shown("a " * 4_000_000), packed=True)
    paths = [tmp_path / f"{number}.pdf" for number in range(4)]
    for path, pdf in zip(paths, (nested_forms(), gigabytes_of_spaces(), endless_text, vast_gradient()), strict=True):
        path.write_bytes(pdf.bytes())
    done = subprocess.run([sys.executable, "-c", CAPPED, backend, *paths], capture_output=True, text=True)
    assert done.stdout.split() == ["drawing=NUMBER", "drawing=NUMBER", "boxes=NUMBER", "1"], done.stderr


@both_front_ends
def test_too_many_short_strings_are_refused_before_they_are_read(backend, monkeypatch):
    monkeypatch.setattr("readorder_pdf.read.pdf.checked_source.enforce", lambda *_: pytest.fail("the page was read"))
    with pytest.raises(LimitError, match="--limit boxes"):
        Raw().page(shown("ab") * 101).convert(backend, limits=Limits(boxes=100))
