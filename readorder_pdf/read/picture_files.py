"""PNG, JPEG and TIFF files as documents: each page is one picture, with no text until OCR reads it."""

import io
import math
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryFile
from typing import NamedTuple

import numpy as np
from PIL import ExifTags, Image, ImageOps

from ..core.document import Metadata
from ..core.errors import InputError, LimitError, ReadOrderError
from ..core.files.input import Input
from ..core.geometry import Box
from ..core.limits import Limits, enforce
from ..core.source import OutlineEntry, SourcePage
from .library_logs import pass_on
from .marks import failed_mark, scan_mark

SCANNER_DPI = 150  # a lower resolution is mostly the default of a camera or a screen
SCREEN_DPI, MOST_DPI = 96, 4800
PAPER_WIDTH = 8.5  # inches; a picture without a believable resolution is taken to be no wider
MOST_STRETCH = 4  # times as fine across as down; a fax has 2
MOST_LOGGED = 10_000  # bytes
MOST_PAGES = 100_000
SIDEWAYS = (5, 6, 7, 8)  # EXIF orientations
THUMBNAIL_OR_MASK = 0b101  # of a TIFF picture's subfile type


class _Frame(NamedTuple):
    place: int  # among the file's pictures
    pixels: int
    width: float  # in points, as it is seen
    height: float


class PictureSource:
    def __init__(self, file: Input, limits: Limits) -> None:
        self.name, self._limits = file.name, limits
        self._warnings: list[str] = []
        self._frames: list[_Frame] = []
        self._decoded: tuple[int, Image.Image | None] | None = None
        self._stream = io.BytesIO(file.read())
        try:
            with self._decoding():
                self._image = Image.open(self._stream, formats=("PNG", "JPEG", "TIFF"))
                for frame in _frames(self._image):
                    self._frames.append(frame)  # the pages before any damage are kept
        except InputError:
            if not self._frames:
                raise
            self._warnings.append(f"the file is damaged after page {len(self._frames)}")
        self.page_count = len(self._frames)

    def page(self, number: int) -> SourcePage:
        _, pixels, width, height = frame = self._frames[number - 1]
        page = SourcePage(number, width, height, [], lambda run: [run])
        # A page past the limit is refused when it is painted, as it may be only the neighbour of a chosen one.
        if pixels <= self._limits.pixels and self._picture(frame) is None:
            page.marks.append(failed_mark(None))
        else:
            page.pictures.append(Box(0, 0, width, height))
            page.marks.append(scan_mark())
        return page

    def paint(self, number: int, part: Box | None, scale: float, form: str) -> bytes:
        """A page that cannot be decoded is blank. The form "pgm" is grey."""
        frame, where = self._frames[number - 1], f"{self.name}, page {number}"
        box = part or Box(0, 0, frame.width, frame.height)
        size = max(1, round(box.width * scale)), max(1, round(box.height * scale))
        enforce(self._limits, "pixels", max(frame.pixels, size[0] * size[1]), where)
        image = self._picture(frame) or Image.new("L", (1, 1), 255)
        with self._decoding():
            across, down = image.width / frame.width, image.height / frame.height
            if part:
                image = image.crop((box.x0 * across, box.y0 * down, box.x1 * across + 1, box.y1 * down + 1))
            image = image.convert("L") if form == "pgm" else image
            painted = io.BytesIO()
            image = image.resize(size, Image.Resampling.BICUBIC, reducing_gap=3)
            image.save(painted, "ppm" if form == "pgm" else form, quality=70)
            return painted.getvalue()

    def metadata(self) -> Metadata:
        return Metadata()

    def outline(self) -> list[OutlineEntry]:
        return []

    def warnings(self) -> list[str]:
        return self._warnings

    def close(self) -> None:
        self._decoded = None
        self._image.close()

    def _picture(self, frame: _Frame) -> Image.Image | None:
        """None for a damaged page among others. The last one is kept, since its figures are painted from it."""
        if self._decoded is None or self._decoded[0] != frame.place:
            self._decoded = frame.place, None
            try:
                with self._decoding():
                    self._image.seek(frame.place)
                    self._image.load()
                    ImageOps.exif_transpose(self._image, in_place=True)
                    self._decoded = frame.place, _on_white(self._image)
            except InputError:
                if self.page_count == 1:
                    raise
        return self._decoded[1]

    @contextmanager
    def _decoding(self) -> Iterator[None]:
        """Our limit on pixels stands in for Pillow's own, which cannot be set for one file."""
        most, Image.MAX_IMAGE_PIXELS = Image.MAX_IMAGE_PIXELS, None
        try:
            with warnings.catch_warnings(action="ignore"), _libtiff_logged():
                yield
        except ReadOrderError:
            raise
        except MemoryError as error:
            raise LimitError(f"{self.name}: there is not enough memory to read the picture") from error
        except Exception as error:  # on a damaged file Pillow raises nearly any kind
            pass_on("Pillow", [f"{type(error).__name__}: {error}"])
            raise InputError(f"{self.name}: the picture is damaged, or in a form that cannot be decoded") from error
        finally:
            Image.MAX_IMAGE_PIXELS = most


@contextmanager
def _libtiff_logged() -> Iterator[None]:
    """libtiff writes straight to standard error, and Pillow has no way to stop it."""
    with TemporaryFile() as messages:
        standard_error = os.dup(2)
        os.dup2(messages.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(standard_error, 2)
            os.close(standard_error)
            messages.seek(0)
            pass_on("libtiff", messages.read(MOST_LOGGED).decode(errors="replace").splitlines())


def _frames(image: Image.Image) -> Iterator[_Frame]:
    """From the headers alone. The further pictures of a PNG or a JPEG are an animation or a preview, and no pages."""
    for place in range(MOST_PAGES if image.format == "TIFF" else 1):
        try:
            image.seek(place)
        except EOFError:
            return
        # Asked for its EXIF, a PNG decodes itself in case there is more after the pixels.
        tags = Image.Image.getexif(image)
        if not place or not tags.get(ExifTags.Base.NewSubfileType, 0) & THUMBNAIL_OR_MASK:
            is_tiff = image.format == "TIFF"  # whose `size` Pillow gives already turned
            width, height = (tags[ExifTags.Base.ImageWidth], tags[ExifTags.Base.ImageLength]) if is_tiff else image.size
            across, down = _resolution(image)
            size = 72 * width / across, 72 * height / down
            yield _Frame(
                place, width * height, *(size[::-1] if tags.get(ExifTags.Base.Orientation) in SIDEWAYS else size)
            )


def _resolution(image: Image.Image) -> tuple[float, float]:
    across, down = map(float, image.info.get("dpi", (0, 0)))
    if not (1 < across <= MOST_DPI and 1 < down <= MOST_DPI and max(across / down, down / across) <= MOST_STRETCH):
        across = down = SCREEN_DPI
    if max(across, down) >= SCANNER_DPI:
        return round(across), round(down)
    shrink = max(1.0, min(image.width / across, image.height / down) / PAPER_WIDTH)
    return across * shrink, down * shrink


def _on_white(image: Image.Image) -> Image.Image:
    """As 8-bit grey or RGB."""
    if image.mode.startswith(("I", "F")):  # Pillow's own conversion cuts off all above 255
        values = np.asarray(image)
        top = float(np.nanmax(values))
        return Image.fromarray(
            (values * np.float32(255 / top if 0 < top < math.inf else 1)).clip(0, 255).astype(np.uint8)
        )
    if image.has_transparency_data:
        image = image.convert("RGBA")
        paper = Image.new("RGB", image.size, "white")
        paper.paste(image, mask=image)
        return paper
    return image if image.mode in ("L", "RGB") else image.convert("L" if image.mode == "1" else "RGB")
