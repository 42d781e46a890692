"""Entries with hanging labels, and lists in columns."""

from ..measure import text_width
from ..model import Block, Cell, Grid, Items, Rule, Text
from ..pen import Pen
from ..prose import heading, items, paragraph

Entries = list[tuple[Text, list[Block]]]


def references(pen: Pen) -> list[Block]:
    r, pen = pen.random, pen.scaled(0.9)
    form, gap, first = r.choice(["[{}]", "{}.", "{}", ""]), pen.size * r.choice([0, 0.3, 0.6]), r.randint(1, 40)

    def cited() -> str:
        authors = ", ".join(f"{r.name()} {r.name()[0]}." for _ in range(r.randint(1, 4)))
        return f"{authors} ({r.year()}). {r.sentence(4, 12)} <i>{r.phrase()}</i> {r.number(2)}, {r.number(3)}–99."

    works = [cited() for _ in range(r.randint(4, 10))]
    if not form:
        return pen.lines(works, indent=pen.size * 1.5, first_indent=-pen.size * 1.5, after=gap, align=pen.align)
    entries: Entries = [(pen.text(form.format(first + i)), [pen.text(w, align=pen.align)]) for i, w in enumerate(works)]
    return [pen.hanging(entries, pen.size * r.uniform(2.8, 3.6), gap)]


def clauses(pen: Pen) -> list[Block]:
    r = pen.random
    number, tab, gap = r.randint(1, 19), pen.size * r.uniform(3, 5), pen.size * r.choice([0.2, 0.6, 1])
    form = r.choice(["{0}.{1}", "{0}.{1}", "{1}.", "({1})", "§ {1}"])
    entries: Entries = [(pen.text(f"{number}.", bold=True), [pen.text(r.phrase().upper(), role="heading", bold=True)])]
    for i in range(r.randint(2, 6)):
        body: list[Block] = [pen.text(r.sentence(4, r.choice([10, 45])), align=pen.align)]
        if pen.ems > 25 and r.chance(0.35):
            parts: Entries = [
                (pen.text(f"({c})"), [pen.text(r.words(3, 20) + ";")]) for c in "abcde"[: r.randint(2, 5)]
            ]
            body.append(pen.within(pen.width - tab).hanging(parts, tab * 0.8, gap / 2))
        entries.append((pen.text(form.format(number, i + 1)), body))
    return [pen.hanging(entries, tab, gap)]


def glossary(pen: Pen) -> list[Block]:
    r = pen.random
    tab, gap, bold = min(pen.size * r.uniform(9, 13), pen.width * 0.45), pen.size * r.uniform(0.4, 1), r.chance(0.7)
    term = r.maker(lambda: r.phrase(1, 2), lambda: "--" + r.word())
    pairs = [(term(), r.sentences(1, 3)) for _ in range(r.randint(3, 7))]
    if r.chance(0.5):
        return [pen.hanging([(pen.text(a, bold=bold), [pen.text(b)]) for a, b in pairs], tab, gap)]
    return [text for a, b in pairs for text in (pen.text(a, bold=True), pen.text(b, indent=tab / 4, after=gap))]


def side_headings(pen: Pen) -> list[Block]:
    r = pen.random
    tab, at_right = pen.width * r.uniform(0.2, 0.3), r.chance(0.25)
    body, blocks = pen.within(pen.width - tab), list[Block]()
    for _ in range(r.randint(2, 4)):
        text: list[Block] = [paragraph(body, 4), *([items(body)] if r.chance(0.25) else [])]
        if at_right:
            note = Cell([pen.scaled(0.8).text(r.sentence(4, 14), italic=True)], padding=(0, 0, 0, pen.size * 1.5))
            blocks.append(Grid([[Cell(text), note]], [body.width, tab]))
        else:
            label = pen.text(r.phrase(1, 4), role="heading", bold=True, font=pen.heading_font, color=pen.accent)
            blocks.append(pen.hanging([(label, text)], tab, pen.size * 0.7))
    return blocks


def contents(pen: Pen) -> list[Block]:
    r = pen.random
    leader, numbered, page = r.choice([".", ".", " .", "", ""]), r.chance(0.6), r.randint(1, 60)
    gap, longest = pen.size * r.choice([0, 0.25, 0.6]), max(2, min(8, int(pen.ems / 6)))
    depth, bold = r.choice([1, 5, 5]), r.chance(0.6)
    entries: Entries = []
    for chapter in range(1, r.randint(4, 7) if depth > 1 else r.randint(5, 14)):
        for section in range(r.randint(1, depth)):
            page += r.randint(0, 7)
            top = section == 0
            entry = pen.text(
                f"{r.phrase(1, longest * (3 if r.chance(0.1) else 1))}\t{page}",
                leader=leader,
                bold=top and bold,
                after=gap,
            )
            entry.indent = 0 if top or numbered else pen.size * 1.5
            entries.append((pen.text(f"{chapter}" if top else f"{chapter}.{section}", bold=top and bold), [entry]))
    if numbered and r.chance(0.4):  # each level is indented, with its numbers
        for label, [entry] in entries:
            if isinstance(entry, Text):
                entry.text, entry.indent = f"{label.text}\u2002{entry.text}", pen.size * 2 * label.text.count(".")
    elif numbered:
        return [heading(pen), pen.hanging(entries, pen.size * r.uniform(2.5, 5), 0)]
    return [heading(pen), *(body[0] for _, body in entries)]


def index(pen: Pen) -> list[Block]:
    r, pen = pen.random, pen.scaled(0.9)
    joint, leader = r.choice([(", ", ""), (", ", ""), ("  ", ""), ("\t", "."), ("\t", " .")])
    length = r.randint(15, 40)

    def column(inner: Pen, _: int) -> list[Block]:
        blocks: list[Block] = []
        for _ in range(length):
            if r.chance(0.07):
                blocks.append(inner.text(r.name()[0], role="heading", bold=True, before=pen.size))
            pages = ", ".join(str(r.randint(1, 400)) for _ in range(r.choice([1, 1, 1, 2, 3])))
            blocks.append(inner.text(r.words(1, 2) + joint + pages, leader=leader, indent=pen.size * r.chance(0.35)))
        return blocks

    return [pen.beside([1] * r.randint(2, max(2, min(4, int(pen.ems / 16)))), column)]


def lists_side_by_side(pen: Pen) -> list[Block]:
    r = pen.random
    count, titled, style = r.randint(2, max(2, min(4, int(pen.ems / 14)))), r.chance(0.6), items(pen.within(0))
    longest, length = r.choice([2, 4, 12]), r.randint(3, 9)

    def column(inner: Pen, _: int) -> list[Block]:
        texts = [inner.text(r.phrase(1, longest)) for _ in range(length - r.randint(0, 1))]
        return [*([heading(inner, 3)] if titled else []), Items(texts, style.bullet, 0, pen.size * 0.7)]

    return [pen.beside([1] * count, column)]


def questions(pen: Pen) -> list[Block]:
    """Multiple choice."""
    r = pen.random
    form, first = r.choice(["({}) ", "{}. ", "{})  ", "☐ ", "○ "]), r.randint(1, 30)
    letters, tab = r.choice(["abcd", "ABCD"]), pen.size * 2.6
    entries: Entries = []
    for i in range(r.randint(2, 5)):
        across, answer = r.choice([1, 2, 4 if pen.ems > 40 else 2]), r.maker(r.figures(), lambda: r.words(1, 2))
        cells = [Cell([pen.text(form.format(letter) + answer())], padding=(2, 0, 0, 0)) for letter in letters]
        options = Grid([cells[x : x + across] for x in range(0, 4, across)], [(pen.width - tab) / across] * across)
        entries.append((pen.text(f"{first + i}."), [pen.text(r.sentence(6, 25)[:-1] + "?"), options]))
    return [pen.hanging(entries, tab, pen.size * 0.8)]


def numbered_lines(pen: Pen) -> list[Block]:
    """A pleading, a transcript or a manuscript under review."""
    r = pen.random
    gap, ruled, spoken = pen.size * r.choice([0.2, 0.8, 1]), r.chance(0.5), r.chance(0.3)
    rows, starts = [], True
    for number in range(1, r.randint(22, 29)):
        ends = r.chance(0.5 if spoken else 0.18)
        line = r.words(40, 40)
        letters = int(len(line) * (pen.width - pen.size * 7) / text_width(pen.text(line)))
        line = line[: r.randint(8, letters) if ends else letters].rsplit(" ", 1)[0] + "." * ends
        if starts:
            line = (f"{'QA'[number % 2]}.    " if spoken else "") + line.capitalize()
        label = Cell([pen.text(str(number), align="right")], padding=(0, pen.size, gap, 0))
        if ruled:
            label.rules = {"right": Rule(double=True)}
        rows.append([label, Cell([pen.text(line, indent=pen.size * 2 * starts)], padding=(0, 0, gap, pen.size))])
        starts = ends
    return [Grid(rows, [pen.size * 2.6, pen.width - pen.size * 2.6])]
