"""Finds the files to convert in a folder."""

import os
import re
from pathlib import Path
from typing import NamedTuple

from ..core.errors import InputError
from ..core.files.dialects import ENDINGS, dialect_of
from ..core.files.input import Input
from ..core.files.stored import STORED_ENDINGS, is_stored

_PAGE_SUFFIX = re.compile(r"-p[0-9]{4,}$")


class Found(NamedTuple):
    files: list[Path]
    companions: list[Path]  # layout files that have the name of a PDF beside them: the PDF is converted
    unreadable: list[Path]  # folders


def find_in(folder: Path, output: Path) -> Found:
    """PDFs and layout files, at any depth. Links to folders are not followed.

    Our own XML and JSON count only where there is nothing else, since beside other files they are an earlier output.
    """
    found, others = Found([], [], []), []
    inner_output = _inside(output, folder)
    for parent, folders, names in os.walk(folder, onerror=lambda error: found.unreadable.append(Path(error.filename))):
        folders.sort()
        # macOS leaves a "._" file of attributes beside each file that it copies to another system.
        paths = [Path(parent, name) for name in sorted(names) if not name.startswith("._")]
        pdfs = {path.stem for path in paths if is_named_pdf(path)}
        holds_our_output = inner_output and Path(parent).is_relative_to(inner_output)
        for path in paths:
            if is_named_pdf(path):
                # A pipe would hang the run; a link to nothing is worth its error.
                if os.path.isfile(path) or not os.path.exists(path):
                    found.files.append(path)
            elif not holds_our_output and _is_layout_file(path):
                beside_a_pdf = path.stem in pdfs or _PAGE_SUFFIX.sub("", path.stem) in pdfs
                (found.companions if beside_a_pdf else found.files).append(path)
            elif not holds_our_output and not found.files:
                others.append(path)
    return found if found.files else found._replace(files=[path for path in others if _is_stored_result(path)])


def is_named_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def _is_layout_file(path: Path) -> bool:
    if path.suffix.lower() not in ENDINGS or not os.path.isfile(path):
        return False
    try:
        return dialect_of(Input.of(path)) is not None
    except InputError:
        return True  # it may have been one, so let it fail in the open


def _is_stored_result(path: Path) -> bool:
    try:
        return path.suffix.lower() in STORED_ENDINGS and os.path.isfile(path) and is_stored(Input.of(path), surely=True)
    except InputError:
        return False


def _inside(output: Path, folder: Path) -> Path | None:
    """The output folder as the walk will meet it, if it is a subfolder of the input."""
    inner, outer = Path(os.path.realpath(output)), Path(os.path.realpath(folder))
    return folder / inner.relative_to(outer) if outer in inner.parents else None
