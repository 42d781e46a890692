"""Rules and shading for a table."""

from ..model import BLACK, SIDES, WHITE, Cell, Grid, Rule, Side, Text
from ..pen import Pen
from .sheet import Sheet

RULINGS = ("grid", "horizontal", "head", "none") * 2 + ("vertical", "booktabs", "stripes", "frame", "tiles")


def decorate(grid: Grid, sheet: Sheet, pen: Pen) -> None:
    r = pen.random
    ruling = r.choice(sheet.rulings or RULINGS)
    rule = Rule(r.choice([0.3, 0.5, 0.5, 0.75, 1]), r.choice([BLACK, BLACK, "#999999", "#cccccc", pen.accent]))
    if ruling == "tiles":
        rule = Rule(1.5, WHITE)
    striped = ruling == "stripes" or r.chance({"accounts": 0.4, "booktabs": 0.05, "none": 0}.get(ruling, 0.12))
    shades_head = ruling == "tiles" or (ruling not in ("accounts", "booktabs", "none") and r.chance(0.5))
    head_fill, double = r.choice([pen.tint, "#d9d9d9", pen.accent]), r.chance(0.6)
    short_rules = ruling == "accounts" and r.chance(0.7)
    for y, x, cell in grid.placed():
        kind = sheet.rows[y].kind
        cell.rules = dict.fromkeys(_ruled_sides(ruling, grid, kind, y, x, cell), rule)
        if ruling == "accounts" and kind == "total" and "bottom" in cell.rules:
            cell.rules["bottom"] = Rule(0.5 if double else 1.5, rule.color, double)
        if kind == "head":
            if shades_head:
                _shade(cell, head_fill, dark=head_fill == pen.accent)
        elif ruling == "tiles" or (striped and y % 2) or (kind == "section" and shades_head):
            cell.fill = pen.tint
        width = sum(grid.widths[x : x + cell.colspan])
        if short_rules and cell.rules:
            _shorten_rules(cell, list(cell.rules), width, pen.size / 4)
        elif ruling == "booktabs" and cell.colspan > 1 and y + cell.rowspan < grid.head_rows:
            _shorten_rules(cell, ["bottom"], width, pen.size / 4)


def _shorten_rules(cell: Cell, sides: list[Side], width: float, inset: float) -> None:
    """Moves rules to a box inside the cell, so that they stop short of the next column's."""
    top, right, bottom, left = cell.padding
    moved = {side: cell.rules.pop(side) for side in sides}
    inner = Cell(cell.blocks, rules=moved, padding=(top, max(right - inset, 0), bottom, 0))
    cell.blocks, cell.padding = [Grid([[inner]], [width - left - inset])], (0, inset, 0, left)


def _shade(cell: Cell, fill: str, dark: bool) -> None:
    cell.fill = fill
    for block in cell.blocks:
        if dark and isinstance(block, Text):
            block.color = WHITE


def _ruled_sides(ruling: str, grid: Grid, kind: str, y: int, x: int, cell: Cell) -> list[Side]:
    if ruling in ("grid", "tiles"):
        return list(SIDES)
    first, last = y == 0, y + cell.rowspan == len(grid.rows)
    under_head = y + cell.rowspan == grid.head_rows
    spanner = kind == "head" and cell.colspan > 1
    figure = x > 0 and bool(cell.blocks)
    total = kind in ("subtotal", "total")
    sides: dict[str, dict[Side, bool]] = {
        "horizontal": {"bottom": True},
        "vertical": {"left": x > 0, "bottom": under_head},
        "head": {"bottom": under_head, "top": kind == "total" and bool(cell.blocks)},
        "booktabs": {"top": first or total, "bottom": last or under_head or spanner},
        "frame": {
            "top": first,
            "bottom": last or under_head,
            "left": x == 0 or len(grid.widths) % 2 == 1,  # half of such tables have rules between columns too
            "right": x + cell.colspan == len(grid.widths),
        },
        "accounts": {"top": figure and total, "bottom": figure and kind in ("head", "total")},
    }
    return [side for side, is_ruled in sides.get(ruling, {}).items() if is_ruled]
