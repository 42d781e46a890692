"""Forms to fill in."""

from ..model import SIDES, Block, Cell, Grid, Rule, Space
from ..pen import Pen
from ..prose import heading, title_bar
from .lists import Entries


def blanks(pen: Pen) -> list[Block]:
    r = pen.random
    leader, gap, most = r.choice(["_", "__", "__", "."]), pen.size * r.uniform(0.4, 1.3), 3 if pen.ems > 40 else 1
    lines = [" ".join(f"{r.phrase(1, 2)}: \t" for _ in range(r.randint(1, most))) for _ in range(r.randint(3, 7))]
    return [heading(pen, 3), *pen.lines(lines, leader=leader, after=gap)]


def boxes(pen: Pen) -> list[Block]:
    """Ruled boxes of uneven widths, each with a small label in its corner."""
    r, small = pen.random, pen.scaled(0.75)
    numbered, filled, number = r.chance(0.5), r.chance(0.35), 0
    blocks: list[Block] = [title_bar(pen) if r.chance(0.5) else heading(pen, 3)]
    for _ in range(r.randint(3, 7)):
        shares = [r.choice([1, 1, 2, 3]) for _ in range(r.randint(1, max(2, min(4, int(pen.ems / 12)))))]
        cells = []
        for share in shares:
            number += 1
            label = small.text(f"{number}. " * numbered + r.phrase(1, 2 * share))
            answer = pen.text(r.choice([r.name(), r.number(4)])) if filled else Space(pen.size * 1.3)
            cells.append(Cell([label, answer], rules=dict.fromkeys(SIDES, Rule()), padding=(1, 3, 2, 3)))
        blocks.append(Grid([cells], [pen.width * share / sum(shares) for share in shares]))
    return blocks


def fields(pen: Pen) -> list[Block]:
    """Labels, each beside an empty box or a line."""
    r = pen.random
    sides, count, colon = r.choice([SIDES, SIDES[2:3]]), r.randint(3, 6), r.choice(["", ":"])

    def column(inner: Pen, _: int) -> list[Block]:
        tab = inner.width * 0.45
        box = Grid([[Cell([Space(pen.size * 1.4)], rules=dict.fromkeys(sides, Rule()))]], [inner.width - tab])
        return [inner.hanging([(inner.text(r.phrase() + colon), [box]) for _ in range(count)], tab, pen.size * 0.5)]

    return [pen.beside([1] * (r.randint(1, 2) if pen.ems > 40 else 1), column)]


def tick_boxes(pen: Pen) -> list[Block]:
    r = pen.random
    count, box = r.randint(2, max(2, min(5, int(pen.ems / 11)))), r.choice(["☐", "□", "○", "[  ]"])
    rows = [
        [Cell([pen.text(f"{box} {r.phrase(1, 2)}")], padding=(2, 4, 2, 0)) for _ in range(count)]
        for _ in range(r.randint(1, 4))
    ]
    return [pen.text(r.sentence(4, 14)[:-1] + ":", bold=r.chance(0.5)), Grid(rows, [pen.width / count] * count)]


def yes_or_no(pen: Pen) -> list[Block]:
    r = pen.random
    leader, answer = r.choice(["", ".", "  ."]), r.choice(["☐ Yes   ☐ No", "☐", "________"])
    entries: Entries = [
        (pen.text(f"{i + 1}."), [pen.text(f"{r.phrase(2, max(2, int(pen.ems / 6)))}?\t{answer}", leader=leader)])
        for i in range(r.randint(3, 8))
    ]
    return [pen.hanging(entries, pen.size * 2.2, pen.size * r.uniform(0.2, 0.8))]


def filled_in(pen: Pen) -> list[Block]:
    """A few "Label: value" pairs, as at the head of a memo or an invoice."""
    r = pen.random
    bold, count = r.chance(0.6), r.randint(2, 5)

    def column(inner: Pen, _: int) -> list[Block]:
        values = [r.maker(r.person, r.dates(), r.codes(), lambda: r.phrase(1, 6))() for _ in range(count)]
        entries: Entries = [(pen.text(r.phrase(1, 1) + ":", bold=bold), [pen.text(value)]) for value in values]
        return [inner.hanging(entries, min(pen.size * r.uniform(8, 11), inner.width / 2), pen.size * 0.2)]

    return [pen.beside([1] * (r.randint(1, 2) if pen.ems > 42 else 1), column)]
