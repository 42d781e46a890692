import io
import struct
import zlib

import numpy as np
import pytest
from PIL import Image, ImageOps

from readorder_pdf import InputError, LimitError, Limits, Options, convert
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.geometry import Box
from readorder_pdf.read import painter
from readorder_pdf.read.picture_files import PictureSource
from tests.read.ocr.scans import grey_of, needs_tesseract, one_line
from tests.read.raw import marks_of, text_of
from tests.sketch import cli

LINE = Image.fromarray(grey_of(one_line()))


def saved(image, form, **settings):
    data = io.BytesIO()
    image.save(data, form, **{"dpi": (300, 300), **settings})
    return data.getvalue()


def exif(orientation):
    tags = Image.Exif()
    tags[0x0112] = orientation
    return tags


def ink_on_nothing():
    black = Image.new("L", LINE.size)
    return Image.merge("RGBA", (black, black, black, ImageOps.invert(LINE)))


def three_pages():
    pages = [Image.fromarray(grey_of(one_line(f"This is sheet {word}"))) for word in ("one", "two", "three")]
    return saved(pages[0], "TIFF", save_all=True, append_images=pages[1:], compression="tiff_adobe_deflate")


FILES = {
    "png": lambda: saved(LINE, "PNG"),
    "alpha": lambda: saved(ink_on_nothing(), "PNG"),
    "palette": lambda: saved(LINE.convert("P"), "PNG"),
    "16-bit png": lambda: saved(Image.fromarray(np.asarray(LINE) * np.uint16(200) + 5000), "PNG"),
    "16-bit tiff": lambda: saved(Image.fromarray(np.asarray(LINE) * np.uint16(257)), "TIFF"),
    "cmyk": lambda: saved(LINE.convert("CMYK"), "JPEG"),
    "turned jpeg": lambda: saved(LINE.rotate(90, expand=True), "JPEG", exif=exif(6)),
    "turned png": lambda: saved(LINE.rotate(270, expand=True), "PNG", exif=exif(8)),
    "turned tiff": lambda: saved(LINE.rotate(90, expand=True), "TIFF", exif=exif(6), compression="tiff_lzw"),
    "fax": lambda: saved(LINE.resize((680, 82)).convert("1", dither=0), "TIFF", compression="group4", dpi=(204, 98)),
}


@pytest.mark.parametrize("kind", FILES)
def test_each_kind_of_picture_is_painted_as_it_is_seen(kind):
    source = PictureSource(Input.of(FILES[kind]()), Limits())
    assert (source.page(1).width, source.page(1).height) == pytest.approx((240, 60), abs=0.5)
    painted = Image.open(io.BytesIO(source.paint(1, None, 1, "pgm"))).resize((240, 60))
    assert np.corrcoef(np.ravel(painted), np.ravel(LINE.resize((240, 60))))[0, 1] > 0.9


@pytest.mark.parametrize(
    ("pixels", "dpi", "points"), [(960, 0, 612), (480, 0, 360), (3000, 72, 612), (3000, 200, 1080)]
)
def test_a_resolution_that_is_missing_or_a_default_gives_a_page_of_usual_size(pixels, dpi, points):
    data = saved(Image.new("1", (pixels, pixels)), "PNG", dpi=(dpi, dpi) if dpi else None)
    assert PictureSource(Input.of(data), Limits()).page(1).width == pytest.approx(points)


def test_a_part_is_painted_for_a_figure():
    part = Image.open(io.BytesIO(painter(Input.of(FILES["png"]()), Options())(1, Box(0, 0, 100, 20), 2, "png")))
    assert (part.size, part.getextrema()) == ((200, 40), (255, 255))


@needs_tesseract
def test_chosen_pages_of_a_tiff_are_read():
    document = convert(three_pages(), Options(ocr=True, pages="2-3"))
    assert text_of(document) == "This is sheet two This is sheet three"


@needs_tesseract
def test_a_named_picture_is_converted_and_one_in_a_folder_is_not(tmp_path):
    (tmp_path / "note.png").write_bytes(FILES["png"]())
    assert cli("convert", tmp_path / "note.png", "--ocr", "-f", "text").stdout == b"The harbour lamp is lit at dusk\n"
    cli("convert", tmp_path, "--ocr", "-o", tmp_path / "out")
    assert list(tmp_path.glob("out/note*")) == []


def test_without_ocr_the_message_says_so():
    with pytest.raises(InputError, match="is a picture, which has no text: read it with --ocr"):
        convert(FILES["png"]())


@needs_tesseract
def test_the_pixel_limit_holds_before_anything_is_decoded():
    data = bytearray(FILES["png"]())
    data[16:24] = struct.pack(">II", 100_000, 100_000)
    data[29:33] = struct.pack(">I", zlib.crc32(data[12:29]))
    with pytest.raises(LimitError, match="page 1: past the limit on pixels"):
        convert(bytes(data), Options(ocr=True))
    with pytest.raises(LimitError, match="pixels"):
        convert(three_pages(), Options(ocr=True, limits=Limits(pixels=100_000)))


@needs_tesseract
@pytest.mark.parametrize("kind", ["png", "cmyk", "fax"])
@pytest.mark.parametrize("kept", [12, 300])
def test_a_picture_that_is_cut_off_is_refused(kind, kept):
    with pytest.raises(InputError, match="the picture is damaged"):
        convert(FILES[kind]()[:kept], Options(ocr=True))


@needs_tesseract
def test_a_damaged_page_among_others_is_marked_and_the_library_is_silent(capfd):
    data = bytearray(three_pages())
    data[20:200] = bytes(180)
    assert marks_of(convert(bytes(data), Options(ocr=True, pages="1-2"))) == [["failed"], ["ocr"]]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("form", ["BMP", "GIF", "WebP"])
def test_a_picture_in_another_format_is_refused_by_its_name(form):
    with pytest.raises(InputError, match=f"{form} pictures are not read: save it as PNG"):
        convert(saved(LINE, form), Options(ocr=True))


def test_a_folder_of_pictures_is_told_how_to_name_them(tmp_path):
    LINE.save(tmp_path / "scan.png")
    assert b"pictures must be named" in cli("convert", tmp_path, "--ocr", "-o", tmp_path / "out").stderr
