"""Running text: headings, paragraphs, lists, captions and notes."""

from .model import WHITE, Block, Cell, Grid, Items, Text
from .pen import Pen


def heading(pen: Pen, level: int = 2) -> Text:
    r = pen.random
    text = r.choice(["", "", f"{r.randint(1, 9)}. ", f"{r.randint(1, 9)}.{r.randint(1, 9)}  "]) + r.phrase(1, 5)
    return pen.text(
        text.upper() if r.chance(0.15) else text,
        role="heading",
        level=level,
        size=round(pen.size * {1: 1.8, 2: 1.25, 3: 1.0}[level], 1),
        font=pen.heading_font,
        bold=True,
        color=pen.accent,
        align="center" if level == 1 and r.chance(0.4) else "left",
        before=pen.size * 0.6,
        after=pen.size * r.uniform(0.1, 0.6),
    )


def title_bar(pen: Pen) -> Grid:
    """A heading on a band of colour, like the head row of a table."""
    title, dark = heading(pen, 3), pen.random.chance(0.5)
    title.before, title.after, title.color = 0, 0, WHITE if dark else pen.accent
    return Grid([[Cell([title], fill=pen.accent if dark else pen.tint, padding=(2, 4, 2, 4))]], [pen.width])


def paragraph(pen: Pen, most: int = 5) -> Text:
    r = pen.random
    lead = f"<b>{r.phrase()}.</b> " if r.chance(0.08) else ""
    spacing = {"first_indent": pen.size * 1.3} if pen.indents else {"after": pen.size * 0.65}
    return pen.text(lead + r.sentences(1, most), align=pen.align, **spacing)


def items(pen: Pen, most_words: int = 0, most_items: int = 6) -> Items:
    r = pen.random
    most_words, after = most_words or r.choice([4, 10, 28]), pen.size * r.choice([0, 0, 0.3, 0.5])
    texts = [pen.text(r.phrase(1 + most_words // 4, most_words), after=after) for _ in range(r.randint(2, most_items))]
    room = pen.size * (1 if pen.ems > 18 else 0.35)
    return Items(texts, r.choice(["•", "•", "–", None]), room * r.choice([0, 0.8, 1.8]), room * r.uniform(0.5, 1.8))


def prose(pen: Pen) -> list[Block]:
    r = pen.random
    blocks: list[Block] = [heading(pen, r.choice([2, 3]))] if r.chance(0.4) else []
    if blocks and r.chance(0.2):
        blocks = [*blocks, pen.rule()] if r.chance(0.5) else [pen.space(), title_bar(pen), pen.space(0.2, 0.5)]
    blocks += [paragraph(pen, 3 if pen.ems < 22 else 5) for _ in range(r.randint(1, 2))]
    if r.chance(0.2):
        blocks += [items(pen), pen.space(0.2, 0.7)]
    return blocks


def caption(pen: Pen, noun: str) -> Text:
    r = pen.random
    label = r.choice(["{} {}.", "{} {}:", "<b>{} {}</b> "]).format(noun, r.randint(1, 12))
    text = f"{label} {r.sentence(3, r.choice([8, 12, 35]))}"
    gap = pen.size * r.uniform(0.15, 0.7)
    return pen.text(
        text, role="caption", bold=r.chance(0.25), align=r.choice(["left", "center"]), before=gap, after=gap
    )


def notes(pen: Pen) -> list[Block]:
    r, small = pen.random, pen.scaled(0.82)
    count = r.randint(1, 3)
    if r.chance(0.4):
        entries: list[tuple[Text, list[Block]]] = [
            (small.text(f"({i + 1})"), [small.text(r.sentence(4, 30))]) for i in range(count)
        ]
        return [pen.space(0.2, 0.6), small.hanging(entries, small.size * r.uniform(2.2, 3.5), 1)]
    marks = r.sample(["Source: ", "Note: ", "* ", "<sup>a</sup> ", "<sup>1</sup> "], count)
    return [pen.space(0.2, 0.6), *small.lines([mark + r.sentence(3, 22) for mark in marks])]


def footnotes(pen: Pen) -> list[Block]:
    return [pen.space(), pen.within(pen.width / 3).rule(), *notes(pen)]


def framed_note(pen: Pen) -> list[Block]:
    def fill(inner: Pen) -> list[Block]:
        return [heading(inner, 3), items(inner) if pen.random.chance(0.4) else paragraph(inner, 3)]

    return [pen.framed(fill)]
