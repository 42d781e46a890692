"""Runs RapidOCR, with the models that come in its wheel."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from ....core.errors import MissingPartError
from ....core.geometry import Box
from ...library_logs import pass_on
from ..picture.filters import Grey
from .interface import UPRIGHT, EngineFailure, Row, Word, spaced_as
from .tesseract_languages import wanted_languages

INSTALL = "install RapidOCR with pip install 'readorder-pdf[ocr]'"
# What its one model reads, by Tesseract's names: Chinese, Japanese and languages in Latin letters.
_LANGUAGES = """
    afr aze bos cat ces chi_sim chi_sim_vert chi_tra chi_tra_vert cym dan deu eng est eus fil fin fra gle glg hrv hun
    ind isl ita jpn jpn_vert kmr lat lav lit ltz mlt mri msa nld nor oci pol por que ron slk slv spa sqi srp_latn swa
    swe tur uzb vie
"""
STRICTNESS = 4  # its scores are high even for nonsense; this power of them is on Tesseract's scale


def is_installed() -> bool:
    return all(find_spec(package) for package in ("rapidocr", "onnxruntime"))


class RapidOcr:
    name = "RapidOCR"

    def __init__(self, language: str, name: str) -> None:
        if not is_installed():
            raise MissingPartError(f"{name}: --ocr-engine rapidocr needs a package: {INSTALL}")
        for wanted in wanted_languages(language, name):
            if wanted not in _LANGUAGES.split():
                cause = f"RapidOCR does not have the language {wanted!r}, but only Chinese, Japanese and Latin letters"
                raise MissingPartError(f"{name}: {cause}: use Tesseract, or a name like eng or deu")
        self._file = name

    def turns(self, picture: Grey) -> int | None:
        return None

    def read(self, picture: Grey, one_column: bool = False) -> list[Row]:
        try:
            reader = _reader()
        except (ImportError, OSError, StopIteration) as error:
            pass_on(self.name, [str(error)])
            raise MissingPartError(f"{self._file}: RapidOCR or its models cannot be loaded: {INSTALL}") from error
        try:
            found = reader(np.ascontiguousarray(picture), use_cls=False, return_word_box=True)
        except MemoryError:
            raise
        except Exception as error:  # it has no common class of errors
            pass_on(self.name, [f"{type(error).__name__}: {error}"])
            raise EngineFailure from error
        if not getattr(found, "txts", None):
            return []
        lines = zip(found.txts, found.scores, found.boxes, found.word_results, strict=False)
        return [row for line in lines for row in _row(*line)]


@cache
def _reader() -> Any:
    import rapidocr

    # Given no path, RapidOCR fetches a model that is missing or changed.
    models = Path(rapidocr.__file__).parent / "models"
    settings = {f"{task}.model_path": str(next(models.glob(f"*_{task.lower()}_*.onnx"))) for task in ("Det", "Rec")}
    return rapidocr.RapidOCR(
        params={
            **settings,
            "Global.log_level": "critical",
            "Rec.rec_batch_num": 1,  # lines in a batch are padded to the longest
            "EngineConfig.onnxruntime.intra_op_num_threads": 1,  # there is a worker for each core
        }
    )


def _row(text: str, score: float, corners: Any, pieces: Any) -> list[Row]:
    """Each word gets the line's score, since its own may be low though it is right."""
    words = [Word(piece.strip(), _box(box), 100 * score**STRICTNESS) for piece, _, box in pieces if piece.strip()]
    box = _box(corners)
    is_turned = box.height >= UPRIGHT * box.width and len(text) > 1
    return spaced_as(text, [Row(words, 1 if is_turned else 0)]) if words else []


def _box(corners: Any) -> Box:
    points = np.asarray(corners, float)
    return Box(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())
