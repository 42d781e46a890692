"""Readers of the files that OCR tools write: PAGE, ALTO and hOCR."""

from ...core.errors import InputError
from ...core.files.dialects import dialect_of
from ...core.files.input import Input
from ...core.limits import enforce
from ...core.options import Options
from ...core.segmentation import SegmentedFile
from .alto import read_alto
from .hocr import read_hocr
from .markup import parse
from .page import read_page


def read_segmented(file: Input, options: Options) -> SegmentedFile:
    dialect = dialect_of(file)
    if dialect is None:
        raise InputError(f"{file.name}: not a PAGE, ALTO or hOCR file")
    root, warnings = parse(file, options, html=dialect == "hocr")
    segmented = {"page": read_page, "alto": read_alto, "hocr": read_hocr}[dialect](root, file.name)
    if not segmented.pages:
        raise InputError(f"{file.name}: the file holds no page")
    segmented.warnings += warnings
    for page in segmented.pages:
        boxes = sum(1 + len(zone.lines) for zone in page.all_zones()) + len(page.separators)
        boxes = max(boxes, sum(len(line.words) for line in page.lines()))
        enforce(options.limits, "boxes", boxes, f"{file.name}: page {page.number}")
    return segmented
