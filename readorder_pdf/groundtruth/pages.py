"""Finds and reads the files whose order is known."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..core.errors import InputError
from ..core.files.dialects import ENDINGS, dialect_of
from ..core.files.input import Input
from ..core.options import Options
from ..core.segmentation import SegmentedPage, Zone
from ..pipeline.zones.arrange import is_bare_picture
from ..read.page_formats import read_segmented

REFERENCE_ENDINGS = (".docx", ".DOCX", ".txt", ".TXT")  # the better kind first


class KnownPage(NamedTuple):
    file: str
    page: SegmentedPage
    zones: list[Zone]  # those whose place is known, in their true order, as are their parts and lines
    unstated: bool  # a PAGE file gives no order but that of its elements


def layout_files(paths: Iterable[str | os.PathLike[str]]) -> list[Path]:
    """The files that are named, and the PAGE, ALTO and hOCR files in the folders."""
    files: list[Path] = []
    for path in map(Path, paths):
        files += filter(_is_layout, _files_in(path)) if path.is_dir() else [path]
    return files


def word_pairs(folder: Path) -> Iterator[tuple[Path, Path]]:
    """Each PDF that has a Word reference of the same name beside it, with that reference."""
    for path in _files_in(folder):
        if path.suffix.lower() == ".pdf":
            references = filter(Path.is_file, map(path.with_suffix, REFERENCE_ENDINGS))
            if reference := next(references, None):
                yield path, reference


def _files_in(folder: Path) -> list[Path]:
    """Hidden files are left out: macOS puts one beside every file that it copies."""
    paths = (path for path in folder.rglob("*") if not any(name[0] == "." for name in path.relative_to(folder).parts))
    return sorted(filter(Path.is_file, paths))


def _is_layout(path: Path) -> bool:
    try:
        return path.suffix.lower() in ENDINGS and dialect_of(Input.of(path)) is not None
    except InputError:
        return True  # reading it will say what is wrong


def known_pages(path: Path, options: Options) -> tuple[list[KnownPage], list[str]]:
    """With the warnings. Where a file lists only some of its regions, the others have no known place."""
    segmented = read_segmented(Input.of(path), options)
    pages = []
    for page in segmented.pages:
        zones = [zone for zone in page.zones if not is_bare_picture(zone)]
        listed = [zone for zone in zones if zone.listed]
        unstated = segmented.dialect == "page" and len(zones) > 1 and not listed
        pages.append(KnownPage(str(path), page, listed or zones, unstated))
    return pages, [f"{path}: {warning}" for warning in segmented.warnings]


def note_on_unstated(files: list[str]) -> list[str]:
    if not files:
        return []
    others = f" and {len(files) - 1:,} more" if files[1:] else ""
    return [f"{files[0]}{others}: no <ReadingOrder> and no indexes, so the order in the file is taken as the true one"]
