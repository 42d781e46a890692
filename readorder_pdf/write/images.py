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


def figure_images(conversion: Conversion, folder: Path, stem: str, base: Path) -> Iterator[tuple[Path, bytes]]:
    """Point each figure to `folder/STEM-p0001-1.png`, as seen from the folder `base` of the output file.

    The figures are marked at once; each picture is painted when the result reaches it.
    """
    paint = conversion.paint
    if paint is None:
        return iter(())
    planned: list[tuple[Path, Figure]] = []
    counts: Counter[int] = Counter()
    for _, node in conversion.document.walk():
        if isinstance(node, Figure) and min(node.box.width, node.box.height) >= 1:
            counts[node.page] += 1
            path = folder / f"{stem}-p{node.page:04}-{counts[node.page]}.png"
            node.image = quote(os.fsencode(Path(os.path.relpath(path, base)).as_posix()))
            planned.append((path, node))
    return ((path, paint(figure.page, figure.box, _scale(figure), "png")) for path, figure in planned)


def _scale(figure: Figure) -> float:
    return min(PIXELS_A_POINT, LONGEST_SIDE / max(figure.box.width, figure.box.height))
