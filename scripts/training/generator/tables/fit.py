"""Column widths for a table."""

from ..measure import text_width
from ..model import Cell, Grid, Items, Text
from ..wording import Wording

_LONGEST_UNWRAPPED = 18  # characters; a figure with its error or range stays on one line


def _needs(cell: Cell, wraps: bool) -> tuple[float, float]:
    """The least width of a cell, and its width if nothing is wrapped."""
    least = most = 0.0
    for block in cell.blocks:
        for text in block.items if isinstance(block, Items) else [block]:
            if isinstance(text, Text) and text.turned:
                least = most = text.size * 1.5
            elif isinstance(text, Text):
                extra = text.indent + text.size * (2 if isinstance(block, Items) else "\t" in text.text)
                whole = text_width(text)
                is_figure = not wraps and len(text.text) <= _LONGEST_UNWRAPPED and not text.text[:2].isalpha()
                word = whole if is_figure else max((text_width(text, w) for w in text.text.split()), default=0)
                least, most = max(least, min(max(word, whole / 9), whole) + extra), max(most, whole + extra)
    padding = cell.padding[1] + cell.padding[3] + 1
    return least + padding, most + padding


def fit(grid: Grid, room: float, stretch: bool, r: Wording) -> bool:
    """Sets the widths of the columns. Returns False if they cannot fit."""
    count, wraps_head = len(grid.widths), r.chance(0.6)
    least, most = [8.0] * count, [8.0] * count
    for y, x, cell in grid.placed():
        low, high = _needs(cell, wraps=y < grid.head_rows)
        if y < grid.head_rows and wraps_head:
            high = max(low, high / 2)
        for i in range(x, x + cell.colspan):
            least[i] = max(least[i], low / cell.colspan)
            most[i] = max(most[i], (high if cell.colspan == 1 else low) / cell.colspan)
    if sum(least) > room:
        return False
    spare = room - sum(most)
    if spare < 0:
        wishes = [(high - low) ** 0.7 for low, high in zip(least, most, strict=True)]
        grid.widths = [low + (room - sum(least)) * wish / sum(wishes) for low, wish in zip(least, wishes, strict=True)]
        return True
    widest = most.index(max(most))
    shares = r.choice([most, [1.0] * count, [4.0 * count if x == widest else 1.0 for x in range(count)]])
    spare *= 1 if stretch else r.choice([0, 0, 0.15, 0.4])
    grid.widths = [width + spare * share / sum(shares) for width, share in zip(most, shares, strict=True)]
    if stretch and max(most) < room / count and r.chance(0.4):
        grid.widths = [room / count] * count
    grid.indent = (room - sum(grid.widths)) * r.choice([0, 0.5])
    return True
