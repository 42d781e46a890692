"""Tables of papers, manuals and reports."""

from ..model import Align
from ..pen import Pen
from ..prose import items
from ..wording import Maker
from .sheet import Entry, Row, Sheet


def results(pen: Pen, rows: int) -> Sheet:
    """Labelled rows of figures, as in a paper or in official statistics."""
    r = pen.random
    count = r.randint(1, max(2, min(r.choice([4, 6, 13]), int((pen.ems - 8) / 4.5))))
    shared = r.figures()
    align: Align = r.one_of("right", "center", "center", "left")
    makers = [shared] * count if r.chance(0.5) else [r.figures() for _ in range(count)]
    is_stacked = rows < 14 and r.chance(0.1)
    if is_stacked:
        makers = [_with_second_line(make, pen) for make in makers]
    group = r.randint(2, 4) if rows > 4 and r.chance(0.2) else 0
    stubs = 2 if group else 1
    aligns: list[Align] = ["left" for _ in range(stubs)]
    aligns += [align for _ in range(count)]
    rulings = ("grid", "horizontal", "tiles") if is_stacked else ("booktabs",) if r.chance(0.4) else ()
    sheet = Sheet(aligns, rulings=rulings, full_width=0.5)
    head = r.maker(
        r.year,
        r.name,
        r.phrase,
        lambda: r.phrase(2, 7),
        lambda: f"{r.phrase(1, 2)} ({r.unit()})",
        lambda: f"{r.phrase(1, 2)}\n{r.choice([r.year(), r.name()])}",
        lambda: r.word()[:3].upper(),
    )
    corner = [Entry(r.phrase(1, 2) if r.chance(0.7) else "") for _ in range(stubs)]
    if count > 1 and r.chance(0.4):
        span = r.choice([n for n in range(2, count + 1) if count % n == 0][:2])
        for entry in corner:
            entry.rowspan = 2
        if span < count and r.chance(0.35):
            sheet.add(*[""] * stubs, Entry(r.phrase(1, 6), count), kind="head")
        sheet.add(*corner, *(Entry(r.phrase(), span) for _ in range(count // span)), kind="head")
        corner = []
    sheet.add(*corner, *(head() for _ in range(count)), kind="head")
    label = r.maker(r.terms(), r.phrase, lambda: r.phrase(1, 7), r.year, lambda: r.number(2))
    sections = not group and rows > 6 and r.chance(0.3)
    gaps, missing = r.choice([0, 0, 0.08, 0.3]), r.choice(["", "", "–", "n/a"])
    broken = r.choice([0, 0, 0.15])  # the share of labels that go on to a second line
    for y in range(rows):
        if sections and (y == 0 or r.chance(0.25)):
            sheet.add_section(r.phrase(1, 5), spans=count % 2 == 0)
        first = [Entry(r.phrase(1, 2), rowspan=min(group, rows - y))] if group and y % group == 0 else []
        text = f"{r.phrase(3, 4)}\n{r.choice([r.words(1, 2), r.name()])}" if r.chance(broken) else label()
        sheet.add(*first, Entry(text, indent=sections), *(missing if r.chance(gaps) else make() for make in makers))
    if r.chance(0.2):
        sheet.add(Entry("Total", stubs), *(make() for make in makers), kind="total")
    return sheet


def _with_second_line(make: Maker, pen: Pen) -> Maker:
    """An error, a share or a remark under each value."""
    r = pen.random
    second = r.maker(lambda: f"({r.number(1, 2)})", lambda: r.number(2) + "%", r.name, make)
    return lambda: make() + (f"\n{second()}" if r.chance(0.85) else "")


def characteristics(pen: Pen, rows: int) -> Sheet:
    """The limits in a data sheet: minimum, typical and maximum, under one or more conditions."""
    r = pen.random
    sheet = Sheet(["left", "left", "left", "center", "center", "center", "center"], full_width=1)
    sheet.add(r.phrase(1, 1), r.phrase(1, 1), r.phrase(1, 2), "Min", "Typ", "Max", "Unit", kind="head")
    while len(sheet.rows) <= rows:
        if r.chance(0.12):
            sheet.add_section(r.phrase().upper(), spans=True)
        span = r.choice([1, 1, 1, 2, 3])
        symbol = f"{r.choice('VItRCf')}<sub>{r.word()[:3].upper()}</sub>"
        for i in range(span):
            condition = f"{r.choice('VITf')}<sub>{r.word()[:2].upper()}</sub> = {r.number(2)} {r.unit()}"
            limits = [r.number(2, r.randint(0, 1)) if r.chance(0.55) else "" for _ in range(3)]
            name = [Entry(symbol, rowspan=span), Entry(r.phrase(2, 5), rowspan=span)] if i == 0 else []
            unit = [Entry(r.unit(), rowspan=span)] if i == 0 else []
            sheet.add(*name, condition if span > 1 or r.chance(0.6) else "", *limits, *unit)
    return sheet


def lab_results(pen: Pen, rows: int) -> Sheet:
    r = pen.random
    sheet = Sheet(["left", r.choice(["left", "right"]), "left", "left", r.choice(["left", "center"])], full_width=1)
    sheet.add(*(r.phrase(1, 2) for _ in sheet.aligns), kind="head")
    for _ in range(rows):
        if r.chance(0.13):
            sheet.add_section(r.phrase().upper(), spans=True)
        flag = r.choice(["H", "Low"]) if r.chance(0.2) else ""
        sheet.add(r.phrase(), r.number(2, r.randint(0, 2)), flag, r.unit(), f"{r.number(1, 1)} - {r.number(3, 1)}")
    return sheet


def specification(pen: Pen, rows: int) -> Sheet:
    """Properties and their values. Without rules or a head it could not be told from a form, so it has one of them."""
    r = pen.random
    has_head = r.chance(0.5)
    sheet = Sheet(["left", "left"], rulings=() if has_head else ("grid", "horizontal", "stripes", "tiles"))
    if has_head:
        sheet.add(r.phrase(1, 2), r.phrase(1, 2), kind="head")
    for _ in range(max(rows, 3)):
        values: list[Maker] = [r.terms(), lambda: f"{r.number(3)} {r.unit()}", r.figures(), lambda: r.phrase(2, 14)]
        sheet.add(r.phrase(1, 4), r.choice(values)())
    return sheet


def records(pen: Pen, rows: int) -> Sheet:
    """A register, with a different kind of value in each column."""
    r = pen.random
    count = r.randint(2, max(2, min(9, int(pen.ems / 7))))
    align: Align = r.one_of("left", "left", "left", "center")
    numeric = [x > 0 and r.chance(0.3) for x in range(count)]
    makers = [r.figures() if is_figure else r.terms() for is_figure in numeric]
    gaps = [r.choice([0, 0, 0, 0.1, 0.6]) * (x > 1) for x in range(count)]
    sheet = Sheet([r.choice(["right", align]) if is_figure else align for is_figure in numeric])
    sheet.add(*(r.phrase(1, r.choice([1, 2, 4])) for _ in makers), kind="head")
    numbered = count > 2 and r.chance(0.25)
    for y in range(rows):
        values = ["" if r.chance(gap) else make() for make, gap in zip(makers, gaps, strict=True)]
        sheet.add(str(y + 1) if numbered else values[0], *values[1:])
    return sheet


def worksheet(pen: Pen, rows: int) -> Sheet:
    """A ruled table that is still to be filled in."""
    r = pen.random
    count, label = r.randint(2, max(2, min(6, int(pen.ems / 9)))), r.terms()
    sheet = Sheet(["left"] * (count + 1), rulings=("grid",), full_width=1)
    sheet.add(*(r.phrase() for _ in sheet.aligns), kind="head")
    for _ in range(rows):
        sheet.add(label(), *(r.number(3) if r.chance(0.15) else "" for _ in range(count)))
    return sheet


def descriptions(pen: Pen, rows: int) -> Sheet:
    """Cells of wrapped prose or bullets."""
    r = pen.random
    count = r.randint(2, max(2, min(5, int(pen.ems / 11))))
    ruled = ("grid", "grid", "grid", "horizontal", "horizontal", "booktabs", "stripes", "tiles")
    sheet = Sheet(["left"] * count, rulings=ruled + ("head", "booktabs", "none") * (count > 2), full_width=1)
    sheet.add(*(r.phrase() for _ in range(count)), kind="head")
    short, longest = r.terms(), r.choice([1, 1, 2, 2, 3, 5])
    kinds = [r.choice(["term", "term", "term", "phrase"])]
    kinds += [*r.choices(["term", "phrase", "phrase", "lines", "prose", "items"], k=count - 2)]
    kinds.append(r.choice(["phrase", "lines", "prose", "items"]))

    def entry(kind: str) -> Entry:
        if kind == "items" and r.chance(0.6):
            return Entry([items(pen.within(0), 9, 4)])
        if kind == "lines":
            return Entry(pen.lines([r.phrase(1, 4) for _ in range(r.randint(1, 4))]))
        if kind in ("prose", "items"):
            return Entry(pen.lines([r.sentences(1, longest) for _ in range(r.choice([1, 1, 1, 2]))]))
        return Entry(short() if kind == "term" else r.phrase(2, 12))

    most_grouped = r.choice([1, 1, 1, 4]) if count > 2 else 1  # rows that share one label
    for _ in range(max(2, rows // (3 if "prose" in kinds or "items" in kinds or most_grouped > 1 else 2))):
        label = entry(kinds[0])
        label.rowspan = r.randint(1, most_grouped)
        for y in range(label.rowspan):
            sheet.add(*[label] * (y == 0), *map(entry, kinds[1:]))
    return sheet


def lone_row(pen: Pen, rows: int) -> Sheet:
    """A ruled table of one row, or the row that a page break has parted from the others."""
    sheet = descriptions(pen, rows)
    if len(sheet.aligns) > 2:
        first = [Entry(entry.content) for entry in sheet.rows[1].entries]
        sheet.rows, sheet.rulings = [Row(first)], ("grid",)
    return sheet


def ticks(pen: Pen, rows: int) -> Sheet:
    r = pen.random
    count = r.randint(2, max(2, min(8, int(pen.ems / 7))))
    yes, no = r.choice([("✓", ""), ("X", ""), ("•", ""), ("Yes", "No"), ("✓", "–"), ("+", "−")])
    aligns: list[Align] = ["left"]
    aligns += ["center" for _ in range(count)]
    sheet, longest = Sheet(aligns, turned_head=r.chance(0.3)), r.choice([3, 6, 12])
    sheet.add(r.choice(["", r.phrase()]), *(r.phrase(1, 2) for _ in range(count)), kind="head")
    for _ in range(rows):
        sheet.add(r.phrase(1, longest), *(yes if r.chance(0.55) else no for _ in range(count)))
    return sheet
