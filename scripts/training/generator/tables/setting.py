"""Turns the content of a table into blocks: the table, with its caption and notes."""

from collections.abc import Callable
from dataclasses import replace

from ..model import Block, Cell, Grid, VerticalAlign
from ..pen import Pen, Recipe
from ..prose import caption, heading, notes
from .fit import fit
from .rules import decorate
from .sheet import Sheet
from .technical import records

Content = Callable[[Pen, int], Sheet]
_CONTINUED_SHARE = 0.1  # of long tables have no head, as if they went on from the page before
_SHRINKING = (1, 0.9, 0.8, 0.7)  # tried in turn until a table fits


def table(content: Content, most_rows: int = 14, captioned: float = 0.5) -> Recipe:
    def recipe(pen: Pen) -> list[Block]:
        r = pen.random
        rows = r.randint(max(1, most_rows // 4), most_rows)
        grid = _fitted(content, pen, rows) or _fitted(records, pen, rows)
        if grid is None:
            return []
        if not r.chance(captioned):
            return [grid]
        small = pen.scaled(0.9)
        if r.chance(0.2):
            return [grid, caption(small, "Table")]
        lead_in = pen.text(r.sentence(5, 20)[:-1] + ":", after=pen.size * 0.4)
        above = r.choice([caption(small, "Table"), caption(small, "Table"), heading(pen, 3), lead_in])
        return [above, grid, *(notes(pen) if r.chance(0.35) else [])]

    return recipe


def _fitted(content: Content, pen: Pen, rows: int) -> Grid | None:
    r = pen.random
    pen = replace(pen.scaled(r.choice([1, 1, 0.9, 0.8])), font=r.choice([pen.font, pen.heading_font]))
    for factor in _SHRINKING:
        sized = pen.scaled(factor)
        sheet = content(sized, rows)
        if len(sheet.aligns) > 2 and len(sheet.rows) > 6 and r.chance(_CONTINUED_SHARE):
            sheet.rows = [row for row in sheet.rows if row.kind != "head"]
        grid = _grid(sheet, sized)
        if fit(grid, pen.width, r.chance(sheet.full_width), r):
            decorate(grid, sheet, sized)
            return grid
    return None


def _grid(sheet: Sheet, pen: Pen) -> Grid:
    r = pen.random
    across = pen.size * r.choice([0.25, 0.4, 0.5, 0.6, 0.9])
    down = pen.size * r.choice([0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.45, 0.7 if len(sheet.rows) < 12 else 0.1])
    bold = {"head": r.chance(0.75), "section": r.chance(0.7), "subtotal": r.chance(0.4), "total": r.chance(0.7)}
    bold_stub, centred_head, capitals = r.chance(0.12), r.chance(0.35), r.chance(0.12)
    valign: VerticalAlign = r.one_of("top", "top", "top", "middle", "middle", "bottom")
    head_valign: VerticalAlign = r.one_of("top", "middle", "bottom")
    is_statement, section_gap = "accounts" in sheet.rulings, pen.size * r.choice([0, 0.4, 1])
    stub_hang, figures_at_foot = pen.size * r.choice([0, 0, 0.6, 1.2]), is_statement and r.chance(0.8)
    cells = [[Cell([], entry.colspan, entry.rowspan) for entry in row.entries] for row in sheet.rows]
    grid = Grid(cells, [0] * len(sheet.aligns), True, sum(row.kind == "head" for row in sheet.rows))
    entries = (entry for row in sheet.rows for entry in row.entries)
    for (y, x, cell), entry in zip(grid.placed(), entries, strict=True):
        kind = sheet.rows[y].kind
        is_head = kind == "head"
        cell.valign = (
            "bottom" if figures_at_foot or (is_head and sheet.turned_head) else head_valign if is_head else valign
        )
        # A closing bracket hangs outside the column of digits.
        hangs = is_statement and x > 0 and not is_head and not str(entry.content).endswith(")")
        cell.padding = (down + section_gap * (kind == "section"), across + hangs * pen.size / 3, down, across)
        if not isinstance(entry.content, str):
            cell.blocks = entry.content
        elif entry.content:
            centred = is_head and (cell.colspan > 1 or (centred_head and x > 0))
            text = pen.text(
                entry.content.upper() if is_head and capitals else entry.content,
                align="center" if centred else entry.align or sheet.aligns[x],
                bold=bold.get(kind, bold_stub and x == 0),
                italic=kind == "section" and not bold["section"] and not is_statement,
                indent=entry.indent * pen.size,
                leader=entry.leader,
                turned=is_head and x > 0 and sheet.turned_head,
            )
            if x == 0 and text.align == "left" and "\n" not in text.text:
                text.indent, text.first_indent = text.indent + stub_hang, -stub_hang
            cell.blocks = [text]
    return grid
