"""The kinds of document: what opens each, what fills it, and in how many columns."""

from dataclasses import dataclass, replace

from .lookalikes import forms, lists, panels
from .lookalikes.drawings import figure
from .lookalikes.notation import equations, listing
from .measure import MONOSPACED
from .model import Block, Cell, Grid
from .pen import Pen, Recipe
from .prose import footnotes, framed_note, heading, items, paragraph, prose
from .tables import business, technical
from .tables.setting import table


@dataclass(frozen=True)
class Family:
    weight: int  # how often it is drawn
    parts: dict[Recipe, float]  # with their weights
    opening: tuple[Recipe, ...] = ()
    closing: tuple[Recipe, ...] = ()
    columns: tuple[tuple[float, ...], ...] = ((1,),)  # the choices of column widths
    landscape: float = 0.03
    fullness: float = 0.95  # the share of the page that its parts fill
    first_pages: float = 1  # the share of its pages that have the opening
    typewritten: float = 0  # the share set in a monospaced font
    is_slide: bool = False


def title(pen: Pen) -> list[Block]:
    return [heading(pen, 1)]


def remark(pen: Pen) -> list[Block]:
    return [paragraph(pen, 1)]


def bullets(pen: Pen) -> list[Block]:
    return [items(pen, 10, 5)]


def statement_title(pen: Pen) -> list[Block]:
    r = pen.random
    lines = [r.company(), r.phrase(3, 6).upper(), f"({r.phrase(3, 9)})"]
    return pen.lines(lines, bold=True, align=r.choice(["center", "left"]))


def table_and_chart(pen: Pen) -> list[Block]:
    pair = pen.random.sample([figure, table(technical.results, 9, 0.4)], 2)
    return [pen.beside([1, 1], lambda inner, x: pair[x](inner))] if pen.ems > 40 else figure(pen)


def till_receipt(pen: Pen) -> list[Block]:
    r, roll = pen.random, replace(pen, width=min(pen.width, pen.size * 24), font=MONOSPACED[0])
    roll = replace(roll, heading_font=roll.font)
    blocks = [*roll.lines(r.address(), align="center"), roll.space(), *table(business.receipt, 10, 0)(roll)]
    return [Grid([[Cell([*blocks, roll.space(), roll.text(r.sentence(3, 8), align="center")])]], [roll.width])]


ONE, TWO, THREE, FOUR = (1,), (1, 1), (1, 1, 1), (1, 1, 1, 1)
results, records, ticks = table(technical.results, 12, 0.9), table(technical.records), table(technical.ticks)
descriptions, specification = table(technical.descriptions, 20), table(technical.specification)
tiny, note_to_accounts = table(technical.results, 3), table(business.statement, 9, 0.8)
prices, limits = table(business.price_list, 20), table(technical.characteristics, 22)
timetable, schedule = table(business.timetable, 28), table(business.schedule)
agenda, comparison = table(business.agenda), table(technical.descriptions, 16, 0.9)
letter_opening = (panels.letterhead, panels.addresses)

FAMILIES = {
    "statement": Family(6, {table(business.statement, 38, 0.1): 3, remark: 1}, (statement_title,), fullness=0.6),
    "accounts": Family(
        8, {note_to_accounts: 5, prose: 3, remark: 2, table_and_chart: 0.7}, columns=(ONE, ONE, ONE, TWO)
    ),
    "bank": Family(
        4,
        {table(business.transactions, 26, 0.2): 3, tiny: 1, remark: 1},
        letter_opening,
        fullness=0.6,
        typewritten=0.12,
    ),
    "invoice": Family(
        8,
        {remark: 2, panels.signatures: 0.5, forms.filled_in: 1, till_receipt: 0.7},
        (*letter_opening, table(business.invoice_items, 14, 0.05)),
        (panels.small_print,),
        fullness=0.45,
        typewritten=0.1,
    ),
    "prices": Family(2, {prices: 4, till_receipt: 1, remark: 1, panels.cards: 1}, (title,), columns=(ONE, TWO)),
    "timetable": Family(4, {timetable: 3, schedule: 2, agenda: 2, remark: 1}, (title,), landscape=0.4, fullness=0.7),
    "datasheet": Family(
        5,
        {limits: 3, specification: 2, figure: 3, prose: 1, lists.lists_side_by_side: 1, records: 1, bullets: 1},
        columns=(ONE, ONE, TWO),
    ),
    "laboratory": Family(
        2,
        {table(technical.lab_results, 22): 3, remark: 1},
        (panels.letterhead, forms.filled_in),
        fullness=0.7,
        typewritten=0.12,
    ),
    "statistics": Family(
        3,
        {table(technical.results, 44, 0.8): 2, table(technical.records, 44): 2},
        landscape=0.35,
        fullness=0.6,
        typewritten=0.12,
    ),
    "paper": Family(
        10,
        {
            prose: 6,
            results: 4,
            comparison: 1.2,
            equations: 2,
            figure: 1.5,
            lists.references: 1,
            tiny: 0.5,
            listing: 0.4,
            ticks: 0.4,
        },
        (panels.authors,),
        (footnotes,),
        (ONE, TWO, TWO, TWO),
        first_pages=0.3,
    ),
    "report": Family(
        9,
        {
            prose: 6,
            descriptions: 4,
            table(technical.lone_row): 1.2,
            records: 2,
            results: 1,
            ticks: 1,
            tiny: 1,
            figure: 1,
            table_and_chart: 1,
            framed_note: 1,
        },
        closing=(footnotes,),
        columns=(ONE, ONE, ONE, TWO, (3, 2)),
        landscape=0.12,
    ),
    "manual": Family(
        6, {prose: 3, listing: 4, descriptions: 2, specification: 1, lists.glossary: 2, lists.side_headings: 1}
    ),
    "magazine": Family(
        5,
        {prose: 12, panels.pictures: 0.4, framed_note: 1, figure: 1, tiny: 1, records: 0.7, bullets: 1},
        (title,),
        columns=(TWO, THREE, THREE, FOUR),
        landscape=0.2,
    ),
    "brochure": Family(
        4,
        {
            panels.cards: 3,
            panels.boxed_columns: 3,
            panels.pictures: 2,
            lists.lists_side_by_side: 3,
            lists.side_headings: 2,
            prose: 1,
            ticks: 1,
            specification: 1,
        },
        (title,),
        (panels.small_print,),
        landscape=0.3,
    ),
    "slides": Family(
        5,
        {bullets: 3, figure: 3, panels.cards: 1, table(technical.records, 6, 0): 2, table(technical.results, 7, 0): 2},
        (title,),
        columns=(ONE, TWO),
        fullness=0.55,
        is_slide=True,
    ),
    "cv": Family(5, {panels.career: 5, lists.lists_side_by_side: 1}, (panels.letterhead,), (), (ONE, ONE, (1, 2.4))),
    "form": Family(
        5,
        {
            forms.blanks: 2,
            forms.boxes: 3,
            forms.fields: 2,
            forms.tick_boxes: 2,
            forms.yes_or_no: 2,
            forms.filled_in: 1,
            table(technical.worksheet, 6): 1,
            remark: 2,
        },
        (title,),
        (panels.signatures,),
    ),
    "contract": Family(
        4,
        {lists.clauses: 6, lists.glossary: 1, panels.signatures: 1, panels.addresses: 1, tiny: 0.5, prices: 0.4},
        columns=(ONE, ONE, ONE, TWO),
    ),
    "pleading": Family(1, {lists.numbered_lines: 1}, fullness=0.3, landscape=0),
    "exam": Family(2, {lists.questions: 4, equations: 2, tiny: 1}, (title,), columns=(ONE, ONE, TWO)),
    "contents": Family(4, {lists.contents: 1}, columns=(ONE, ONE, TWO), fullness=0.5),
    "index": Family(2, {lists.index: 1}, (title,), fullness=0.4),
    "bibliography": Family(2, {lists.references: 1}, columns=(ONE, TWO, TWO, THREE)),
}
