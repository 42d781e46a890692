"""Runs the Tesseract program on a grey picture, and reads its answer."""

import os
import re
import subprocess
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree import ElementTree

from ...core.errors import MissingPartError
from ...core.geometry import Box
from ..library_logs import pass_on

_LINES = {"ocr_line", "ocr_header", "ocr_caption", "ocr_textfloat"}
_CONTROL = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]")


class Word(NamedTuple):
    text: str
    box: Box
    confidence: float  # from 0 to 100


class Row(NamedTuple):
    """What Tesseract takes for a line. It may cross a gutter, so only its baseline and size are used."""

    words: list[Word]
    slope: float
    intercept: float  # the baseline's y where x is 0
    height: float  # from the top of its ascenders to the foot of its descenders
    turned: bool


@dataclass(slots=True)
class Reading:
    """In pixels."""

    rows: list[Row] = field(default_factory=list)
    rules: list[Box] = field(default_factory=list)
    pictures: list[Box] = field(default_factory=list)


class TesseractFailure(Exception):
    pass


class Tesseract:
    def __init__(self, language: str, name: str) -> None:
        """Checks that the program and its languages are there. `name` is the file's, for messages."""
        try:
            installed = _run(["--list-langs"], b"").decode(errors="replace").split("\n")[1:]
        except (OSError, TesseractFailure) as error:
            advice = "install it (on Debian: apt install tesseract-ocr)"
            raise MissingPartError(f"{name}: --ocr needs the Tesseract program: {advice}") from error
        installed = [line.strip() for line in installed]
        for wanted in language.split("+"):
            if not wanted or wanted not in installed:
                package = "tesseract-ocr-" + re.sub("[^a-z]+", "-", wanted.lower())
                advice = f"install it (on Debian: apt install {package})"
                raise MissingPartError(f"{name}: Tesseract does not have the language {wanted!r}: {advice}")
        self._language, self._tells_turns = language, "osd" in installed

    def turns(self, picture: bytes, dpi: int) -> int | None:
        """The quarter turns, clockwise, by which the text is turned; None where Tesseract cannot tell."""
        try:
            answer = _run(["-", "-", "--dpi", str(dpi), "--psm", "0"], picture) if self._tells_turns else b""
        except TesseractFailure:  # as on a page with few characters
            return None
        found = re.search(rb"Orientation in degrees: ([0-9]+)", answer)
        return int(found[1]) // 90 % 4 if found else None

    def read(self, picture: bytes, dpi: int) -> Reading:
        arguments = ["-", "-", "--dpi", str(dpi), "-l", self._language, "--psm", "3", "-c", "tessedit_create_hocr=1"]
        try:
            return _reading(ElementTree.fromstring(_CONTROL.sub(b"", _run(arguments, picture))))
        except (OSError, ElementTree.ParseError) as error:
            raise TesseractFailure from error


def _run(arguments: list[str], given: bytes) -> bytes:
    # Tesseract's own threads cost more than they gain, above all beside other workers.
    settings = {"OMP_THREAD_LIMIT": "1", **os.environ}
    done = subprocess.run(["tesseract", *arguments], input=given, capture_output=True, env=settings, check=False)
    pass_on("Tesseract", done.stderr.decode(errors="replace").splitlines())
    if done.returncode:
        raise TesseractFailure
    return done.stdout


def _reading(root: ElementTree.Element) -> Reading:
    reading = Reading()
    for element in root.iter():
        kind = element.get("class")
        if kind == "ocr_separator":
            reading.rules.append(Box(*_stated(element)["bbox"]))
        elif kind == "ocr_photo":
            reading.pictures.append(Box(*_stated(element)["bbox"]))
        elif kind in _LINES and (words := [word for word in map(_word, element) if word.text]):
            stated = _stated(element)
            box, (slope, offset) = Box(*stated["bbox"]), stated.get("baseline", (0.0, 0.0))
            height = stated.get("x_size", [min(box.width, box.height)])[0]
            reading.rows.append(Row(words, slope, box.y1 + offset - slope * box.x0, height, "textangle" in stated))
    return reading


def _word(element: ElementTree.Element) -> Word:
    stated = _stated(element)
    return Word(" ".join("".join(element.itertext()).split()), Box(*stated["bbox"]), stated.get("x_wconf", [0.0])[0])


def _stated(element: ElementTree.Element) -> dict[str, list[float]]:
    parts = (part.split() for part in element.get("title", "").split(";"))
    return {part[0]: [float(number) for number in part[1:]] for part in parts if part}
