"""Tables of business and daily life."""

from ..model import Align
from ..pen import Pen
from ..wording import MONTHS, Maker
from .sheet import Entry, Sheet


def statement(pen: Pen, rows: int) -> Sheet:
    """A financial statement, or a note to one."""
    r = pen.random
    count = r.randint(1, max(1, min(r.choice([2, 3, 4, 7]), int((pen.ems - 12) / 6))))
    has_notes = pen.ems > 40 and r.chance(0.25)
    aligns: list[Align] = ["left", "center"] if has_notes else ["left"]
    blank = [""] * len(aligns)
    aligns += ["right" for _ in range(count)]
    sheet = Sheet(aligns, rulings=("accounts",) * 6 + ("none", "horizontal", "head", "booktabs"), full_width=0.92)
    if count > 1 and r.chance(0.6):
        span = count // 2 if count in (4, 6) else count
        periods = [Entry(f"{r.phrase(2, 3)} {r.choice(MONTHS)} 30,", span) for _ in range(count // span)]
        if r.chance(0.25):
            sheet.add(*blank, Entry(r.phrase(2, 6), count), kind="head")
        sheet.add(*blank, *periods, kind="head")
    head = r.maker(r.year, r.year, r.dates(), lambda: r.phrase(1, 4), lambda: r.year() + "\n£000")
    stub = [r.choice(["", "", f"(in {r.word()}s)"]), "Note"][: len(blank)]
    sheet.add(*stub, *(head() for _ in range(count)), kind="head")
    sign, leader = r.choice(["$\t", "$\t", "$\t", "€\t", "$", "", "", ""]), r.choice(["", "", "", ".", " ."])
    digits, decimals, longest = r.randint(3, 7), r.choice([0, 0, 0, 1, 2]), r.choice([3, 5, 7, 9])
    indent, colon, gaps = r.choice([0, 0.8, 1.5]), r.choice([":", ""]), r.choice([0, 0, 0.1, 0.4 * (count > 3)])

    def figure() -> str:
        value = r.number(digits - r.randint(0, 2), decimals)
        return "—" if r.chance(0.07 + gaps) else f"({value})" if r.chance(0.17) else value

    def line(label: str, depth: float, mark: str) -> list[str | Entry]:
        note = [str(r.randint(2, 30)) if r.chance(0.4) else ""] * has_notes
        stub = Entry(label + ("\t" if leader else ""), indent=depth, leader=leader)
        return [stub, *note, *(mark + figure() for _ in range(count))]

    while (done := len(sheet.rows)) <= rows:
        has_section = rows > 4 and r.chance(0.75)
        if has_section:
            sheet.add_section(r.phrase(1, longest) + colon, spans=False)
        for i in range(r.randint(2, max(2, min(8, rows)))):
            label = r.phrase(10, 20) if r.chance(0.06) else r.phrase(1, longest)
            sheet.add(*line(label, indent * has_section, sign if i == 0 and done < 3 else ""))
        is_last = len(sheet.rows) >= rows
        label = "" if not leader and r.chance(0.12) else "Total " + r.words(1, 3)
        sheet.add(*line(label, indent * 2 * has_section, sign * is_last), kind="total" if is_last else "subtotal")
    return sheet


def transactions(pen: Pen, rows: int) -> Sheet:
    """A bank statement: each row has a debit or a credit."""
    r = pen.random
    date, code, amount = r.dates(), r.codes(), r.amounts()
    sparse, shouts, more = r.chance(0.4), r.chance(0.5), r.choice([0, 0.3, 0.5, 0.9])
    sheet = Sheet(["left", "left", "right", "right", "right"], full_width=1)
    sheet.add("Date", *(r.phrase(1, 2) for _ in range(4)), kind="head")
    sheet.add(date(), r.phrase(2, 3), "", "", amount(), kind="subtotal")
    for _ in range(rows):
        details = [r.choice([r.phrase(1, 3), f"{r.word()} {code()}"]) for _ in range(r.choice([1, 1, 2, 3]))]
        text = "\n".join([f"{r.phrase(1, 4)} {r.name()}", *details * r.chance(more)])
        moved = (amount(), "") if r.chance(0.75) else ("", amount())
        day, balance = ("" if sparse and r.chance(0.6) else make() for make in (date, amount))
        sheet.add(day, text.upper() if shouts else text, *moved, balance)
    if r.chance(0.6):
        sheet.add("", r.phrase(2, 3), amount(), amount(), amount(), kind="total")
    return sheet


def invoice_items(pen: Pen, rows: int) -> Sheet:
    r = pen.random
    amount, described = r.amounts(), r.choice([0, 0, 0.6, 1])
    leading: list[Maker] = [r.codes(), lambda: r.number(1), r.dates()]
    before = r.sample(leading, r.randint(0, 2) if pen.ems > 40 else 0)
    optional: list[Maker] = [lambda: r.number(1), r.unit, amount, lambda: r.number(1) + "%"]
    after = [make for make in optional if r.chance(0.6 if pen.ems > 30 else 0.2)] + [amount]
    aligns: list[Align] = ["left" for _ in range(len(before) + 1)]
    aligns += ["right" for _ in after]
    sheet = Sheet(aligns, full_width=1)
    sheet.add(*(r.phrase(1, r.choice([1, 1, 2])) for _ in aligns), kind="head")
    for _ in range(r.choice([1, 1, 2, 2, 3, 4, min(rows, 14)])):
        item = pen.lines([r.phrase(1, 6)], bold=described == 1)
        if r.chance(described):
            item += pen.scaled(0.88).lines([r.phrase(3, 16) for _ in range(r.randint(1, 2))], color="#555555")
        sheet.add(*(make() for make in before), Entry(item), *(make() for make in after))
    totals, colon, in_column = r.randint(0, 4), r.choice(["", ":"]), len(aligns) > 3 and r.chance(0.6)
    for i in range(totals):
        label = Entry(r.phrase(1, 2) + colon, 1 if in_column else len(aligns) - 1, align="right")
        blank = [Entry("", len(aligns) - 2)] * in_column
        sheet.add(*blank, label, amount(), kind="total" if i == totals - 1 else "body")
    return sheet


def price_list(pen: Pen, rows: int) -> Sheet:
    r = pen.random
    prices, amount, codes = r.randint(1, 3 if pen.ems > 35 else 1), r.amounts(), [r.codes()] * r.chance(0.5)
    aligns: list[Align] = ["left" for _ in range(len(codes) + 1)]
    aligns += ["right" for _ in range(prices)]
    sheet, sections = Sheet(aligns, full_width=0.8), r.choice([0, 0.2])
    sheet.add(*(r.phrase(1, 2) for _ in aligns), kind="head")
    for _ in range(rows):
        if r.chance(sections):
            sheet.add_section(r.phrase(), spans=True)
        sheet.add(*(code() for code in codes), r.phrase(1, 7), *(amount() for _ in range(prices)))
    return sheet


def timetable(pen: Pen, rows: int) -> Sheet:
    r = pen.random
    count, form = r.randint(3, max(3, int((pen.ems - 10) / 4))), r.choice(["{:02}:{:02}", "{:02}{:02}", "{}.{:02}"])
    aligns: list[Align] = ["left"]
    aligns += ["center" for _ in range(count)]
    sheet, skips, skipped = Sheet(aligns), r.choice([0, 0.1, 0.35]), r.choice(["", "—", "|", "...."])
    code, by_stop = r.codes(), r.chance(0.7)
    sheet.add(r.phrase(), *(code()[:4] if by_stop else r.name() for _ in range(count)), kind="head")
    for y in range(rows):
        times = [form.format(*divmod((330 + 47 * x + 7 * y) % 1440, 60)) for x in range(count)]
        stop = r.choice([r.name, r.person])() if by_stop else code()
        sheet.add(stop, *(skipped if r.chance(skips) else time for time in times))
    return sheet


def schedule(pen: Pen, rows: int) -> Sheet:
    """A week's lessons or a day's sessions, with breaks across all columns."""
    r = pen.random
    count = r.randint(2, max(2, min(6, int(pen.ems / 10))))
    sheet = Sheet([r.choice(["left", "center"])] * (count + 1), rulings=("grid", "grid", "horizontal", "tiles"))
    sheet.add("", *(r.name() for _ in range(count)), kind="head")
    for hour in range(8, 9 + min(rows, 10)):
        slots = [Entry("" if r.chance(0.2) else r.phrase() + r.choice(["", "\n" + r.name()])) for _ in range(count)]
        sheet.add(f"{hour}:00–{hour}:45", *([Entry(r.phrase(), count)] if r.chance(0.15) else slots))
    return sheet


def agenda(pen: Pen, rows: int) -> Sheet:
    """Times, sessions and their speakers, often with no head."""
    r = pen.random
    sheet = Sheet(["left"] * 3, rulings=("horizontal", "horizontal", "stripes", "grid"), full_width=0.9)
    if r.chance(0.4):
        sheet.add(*(r.phrase(1, 2) for _ in range(3)), kind="head")
    for hour in range(8, 11 + rows // 2):
        speakers = pen.lines([f"{r.person()}, {r.name()}" for _ in range(r.choice([0, 1, 1, 2, 4]))])
        sheet.add(f"{hour}:00 – {hour}:45", r.phrase(1, 8), Entry(speakers))
    return sheet


def receipt(pen: Pen, rows: int) -> Sheet:
    """A till receipt: items and prices, with no head."""
    r = pen.random
    amount, counted = r.amounts(), r.chance(0.6)
    sheet = Sheet(["left", "left", "right"] if counted else ["left", "right"], rulings=("none", "head"), full_width=1)
    for _ in range(rows):
        sheet.add(*[f"{r.randint(1, 4)} x"] * counted, r.phrase(1, 3).upper(), amount())
    for _ in range(r.randint(1, 3)):
        sheet.add(Entry(r.word().upper(), 1 + counted), amount(), kind="total")
    return sheet
