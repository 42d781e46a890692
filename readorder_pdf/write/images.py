"""Saves figures as pictures. The page is painted, so a drawn figure comes out as well as a photograph."""

import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

from ..core.conversion import Conversion
from ..core.document import Figure

PIXELS_A_POINT = 2.0  # 144 dpi: sharp on a screen
LONGEST_SIDE = 4000  # pixels, for posters and plans


def stem_uri(stem: Path, base: Path) -> str:
    """How a file in the folder `base` points to the pictures whose paths begin with `stem`."""
    try:
        return quote(os.fsencode(Path(os.path.relpath(stem.parent, base), stem.name).as_posix()))
    except ValueError:  # on Windows, no relative path leads to another drive
        return Path(os.path.abspath(stem)).as_uri()


def figure_images(conversion: Conversion, uri: str) -> Iterator[tuple[str, bytes]]:
    """Point each figure to `STEM-p0001-1.png`, and give each picture with what follows the stem in its name.

    The figures are marked at once; each picture is painted when the result reaches it.
    """
    paint = conversion.paint
    if paint is None:
        return iter(())
    planned: list[tuple[str, Figure]] = []
    counts: Counter[int] = Counter()
    for _, node in conversion.document.walk():
        if isinstance(node, Figure) and min(node.box.width, node.box.height) >= 1:
            counts[node.page] += 1
            tail = f"-p{node.page:04}-{counts[node.page]}.png"
            node.image = uri + tail
            planned.append((tail, node))
    return ((tail, paint(figure.page, figure.box, _scale(figure), "png")) for tail, figure in planned)


def _scale(figure: Figure) -> float:
    return min(PIXELS_A_POINT, LONGEST_SIDE / max(figure.box.width, figure.box.height))
