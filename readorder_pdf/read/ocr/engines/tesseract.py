"""Runs the Tesseract program."""

import os
import re
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from ....core.errors import InputError, MissingPartError
from ....core.files.input import Input
from ....core.geometry import bounding_box
from ....core.options import Options
from ....text.scripts import UNSPACED
from ...library_logs import pass_on
from ...page_formats.hocr import RecognisedLine, recognised_lines
from ...page_formats.markup import parse
from ..picture.filters import DPI, Grey
from .interface import UPRIGHT, EngineFailure, Row, Word, spaced_as
from .tesseract_languages import check_languages

PROGRAM = "tesseract"
INSTALL = "install Tesseract (on Debian: apt install tesseract-ocr)"
ORIENTATION_ONLY, WHOLE_PAGE, ONE_BLOCK = "0", "3", "6"  # page segmentation modes

_CONTROL = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_NOT_LOADED = re.compile(r"Failed loading language '([^'\n]*)'")


class Tesseract:
    name = "Tesseract"

    def __init__(self, language: str, name: str) -> None:
        try:
            listed = _run(["--list-langs"], b"")
        except EngineFailure as error:
            raise MissingPartError(f"{name}: the program {PROGRAM} cannot be run: {INSTALL}") from error
        heading, *installed = [line.strip() for line in listed.stdout.decode(errors="replace").split("\n")]
        check_languages(language, list(filter(None, installed)), heading, name)
        self._language, self._tells_turns, self._file = language, "osd" in installed, name

    def turns(self, picture: Grey) -> int | None:
        if not self._tells_turns:
            return None
        answer = _run(["-", "-", "--dpi", str(DPI), "--psm", ORIENTATION_ONLY], _pgm(picture)).stdout
        found = re.search(rb"Orientation in degrees: ([0-9]+)", answer)  # not on a page with few characters
        return int(found[1]) // 90 % 4 if found else None

    def read(self, picture: Grey, one_column: bool = False) -> list[Row]:
        try:
            hocr, text = self._recognise(_pgm(picture), ONE_BLOCK if one_column else WHOLE_PAGE)
            root, _ = parse(Input(self.name, _CONTROL.sub(b"", hocr)), Options(encoding="utf-8"), html=True)
            lines = [line for line in recognised_lines(root, self.name) if line.words]
        except (OSError, InputError) as error:
            pass_on(self.name, [str(error)])
            raise EngineFailure from error
        return spaced_as(text, [_row(line) for line in lines])

    def _recognise(self, picture: bytes, mode: str) -> tuple[bytes, str]:
        """The hOCR, and the plain text, which alone has the true spacing."""
        with TemporaryDirectory(prefix="readorder-") as folder:
            base = Path(folder, "page")
            forms = ["-c", "tessedit_create_hocr=1", "-c", "tessedit_create_txt=1"]
            done = _run(["-", str(base), "--dpi", str(DPI), "-l", self._language, "--psm", mode, *forms], picture)
            # As long as one language loads, Tesseract goes on without the others, and exits with 0.
            if failed := _NOT_LOADED.search(done.stderr.decode(errors="replace")):
                cause = f"Tesseract cannot load the language {failed[1]!r}"
                raise MissingPartError(f"{self._file}: {cause}: its file is damaged or missing, so install it again")
            if done.returncode:
                raise EngineFailure
            return base.with_suffix(".hocr").read_bytes(), base.with_suffix(".txt").read_text("utf-8", "replace")


def _row(line: RecognisedLine) -> Row:
    """Tesseract states an angle for vertical Japanese, which is upright, and none for a line that runs downwards."""
    words = [Word(word.text, word.box, confidence) for word, confidence in line.words]
    box, text = bounding_box(word.box for word in words), "".join(word.text for word in words)
    if line.angle and not UNSPACED.search(text):
        return Row(words, -round(line.angle / 90) % 4)
    return Row(words, 1 if line.angle or (len(text) > 2 and box.height > UPRIGHT * box.width) else 0)


def _pgm(picture: Grey) -> bytes:
    return b"P5\n%d %d\n255\n" % (picture.shape[1], picture.shape[0]) + picture.tobytes()


def _run(arguments: list[str], given: bytes) -> subprocess.CompletedProcess[bytes]:
    # Tesseract's own threads cost more than they gain, above all beside other workers.
    settings = {"OMP_THREAD_LIMIT": "1", **os.environ}
    try:
        done = subprocess.run([PROGRAM, *arguments], input=given, capture_output=True, env=settings, check=False)
    except OSError as error:
        raise EngineFailure from error
    pass_on("Tesseract", done.stderr.decode(errors="replace").splitlines())
    return done
