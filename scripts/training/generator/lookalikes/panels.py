"""Short blocks side by side: addresses, authors, signatures, cards, and the parts of a CV."""

from ..model import Block, Drawing, Shape, Space
from ..pen import Pen
from ..prose import heading, items, paragraph, title_bar
from .lists import Entries


def addresses(pen: Pen) -> list[Block]:
    r = pen.random
    count, titled, boxed, flush = (
        r.choice([2, 2, 3 if pen.ems > 45 else 2]),
        r.chance(0.7),
        r.chance(0.2),
        r.chance(0.3),
    )
    has_details = r.chance(0.4)

    def column(inner: Pen, x: int) -> list[Block]:
        last = x == count - 1
        lines = r.address() if r.chance(0.8) else [r.phrase(1, 3) for _ in range(r.randint(3, 6))]
        if last and has_details:
            lines = [f"{r.phrase(1, 2)}: {r.choice([r.dates(), r.codes()])()}" for _ in range(r.randint(2, 5))]
        title = inner.lines([r.phrase(1, 2) + ":"] * titled, bold=True, align="right" if flush and last else "left")
        blocks = title + inner.lines(lines, align="right" if flush and last else "left")
        return [inner.framed(lambda _: blocks, "frame")] if boxed else blocks

    return [pen.beside([1] * count, column)]


def letterhead(pen: Pen) -> list[Block]:
    r = pen.random
    name = pen.text(r.company(), role="heading", level=1, size=pen.size * 1.7, bold=True, color=pen.accent)
    left: list[Block] = [name, pen.text(r.phrase(2, 5))]
    right = pen.scaled(0.85).lines(r.address(), align=r.choice(["left", "right", "right"]))
    blocks: list[Block] = [pen.beside([2, 1], lambda _, x: right if x else left)]
    return [*blocks, pen.space(), pen.rule()] if r.chance(0.5) else blocks


def small_print(pen: Pen) -> list[Block]:
    """The columns of company details at the foot of a letter."""
    r, small = pen.random, pen.scaled(0.75)

    def column(inner: Pen, x: int) -> list[Block]:
        return inner.lines([f"{r.phrase(1, 1)}: {r.codes()()}" for _ in range(r.randint(2, 4))] if x else r.address())

    return [pen.space(1, 5), pen.rule(), small.beside([1] * r.randint(3, 4), column)]


def authors(pen: Pen) -> list[Block]:
    r = pen.random
    count, bold = r.randint(2, 4 if pen.ems > 52 else 3), r.chance(0.5)

    def column(inner: Pen, _: int) -> list[Block]:
        details = [r.phrase(2, 3), r.company(), f"{r.name()}, {r.name()}", r.email()][r.randint(0, 1) :]
        return [inner.text(r.person(), align="center", bold=bold), *inner.scaled(0.85).lines(details, align="center")]

    blocks: list[Block] = [pen.text(r.phrase(5, 12), role="heading", level=1, size=pen.size * 1.7, align="center")]
    for _ in range(r.randint(1, 2)):
        blocks += [pen.space(), pen.beside([1] * count, column)]
    return blocks


def signatures(pen: Pen) -> list[Block]:
    r = pen.random
    labels, has_blanks, blank = [r.phrase(1, 1) for _ in range(r.randint(2, 4))], r.chance(0.5), r.choice(["_", "."])

    def column(inner: Pen, _: int) -> list[Block]:
        party = inner.text(r.company().upper(), bold=True, after=pen.size * 1.8)
        if has_blanks:
            return [party, *inner.lines([f"{label}: \t" for label in labels], leader=blank, after=pen.size * 0.6)]
        return [party, inner.rule(), *inner.lines([r.person(), r.phrase(), r.dates()()][: len(labels)])]

    return [pen.beside([1] * r.choice([2, 2, 3]), column)]


def cards(pen: Pen) -> list[Block]:
    r = pen.random
    count, style = r.randint(2, max(2, min(4, int(pen.ems / 12)))), r.choice(["", "", "frame", "tint", "rules"])
    align, has_figures = r.choice(["left", "center"]), r.chance(0.35)

    def card(inner: Pen) -> list[Block]:
        if has_figures:
            figure = inner.text(r.number(2) + r.choice("%k+"), size=pen.size * 2.2, bold=True, align=align)
            return [figure, inner.text(r.phrase(2, 8), align=align)]
        title = inner.text(r.phrase(), role="heading", bold=True, color=pen.accent, align=align, after=pen.size * 0.4)
        return [title, inner.text(r.sentences(1, 2), align=align)]

    blocks: list[Block] = []
    for _ in range(r.randint(1, 2)):
        blocks += [pen.beside([1] * count, lambda p, _: [p.framed(card, style)] if style else card(p)), pen.space()]
    return blocks


def career(pen: Pen) -> list[Block]:
    """A section of a CV, with dates at the left or at the right."""
    r = pen.random
    at_left, form = pen.ems > 32 and r.chance(0.45), r.choice(["{} – {}", "03/{} – 11/{}", "Jun {} – Present", "{}"])
    openings: list[list[Block]] = [[heading(pen)], [heading(pen), pen.rule()], [title_bar(pen)]]
    blocks = r.choice(openings)
    tab, detail = pen.size * r.uniform(10, 12), r.choice(["items", "items", "prose", ""])
    places = r.randint(0, 2)  # how the employer is given: not at all, with its town at the right, or alone
    entries: Entries = []
    for _ in range(r.randint(2, 4)):
        period = form.format(r.year(), r.year())
        more: list[Block] = [items(pen, 16, 4)] if detail == "items" else [pen.text(r.sentences(1, 2))] * bool(detail)
        if at_left:
            entries.append((pen.text(period), [pen.text(r.phrase(2, 4), bold=True), pen.text(r.company()), *more]))
        else:
            place = [f"<i>{r.company()}</i>\t{r.name()}", f"<i>{r.company()}</i>"][:places][-1:]
            blocks += pen.lines([f"<b>{r.phrase(2, 6)}</b>\t{period}", *place])
            blocks += [*more, Space(pen.size * 0.6)]
    return [*blocks, pen.hanging(entries, tab, pen.size * 0.6)] if at_left else blocks


def sidebar(pen: Pen) -> list[Block]:
    r = pen.random
    short = pen.lines([r.phrase(1, 2) for _ in range(r.randint(3, 6))])
    bodies: list[list[Block]] = [short, short, [items(pen, 3)], pen.lines(r.address()), [paragraph(pen, 1)]]
    return [heading(pen, 3), *r.choice(bodies)]


def boxed_columns(pen: Pen) -> list[Block]:
    """Panels of a poster or a fact sheet: prose under a title bar, in frames side by side."""
    r = pen.random
    style = r.choice(["frame", "tint", "both", "rules"])

    def panel(inner: Pen) -> list[Block]:
        return [title_bar(inner), paragraph(inner, 3), *([items(inner, 8, 4)] if r.chance(0.4) else [])]

    count = r.randint(2, max(2, min(3, int(pen.ems / 18))))
    return [pen.beside([1] * count, lambda inner, _: [inner.framed(panel, style)])]


def pictures(pen: Pen) -> list[Block]:
    """Rows of pictures, each with a few words under it."""
    r = pen.random
    count, shape = r.randint(2, max(2, min(5, int(pen.ems / 10)))), r.uniform(0.4, 0.8)
    has_names = r.chance(0.5)

    def column(inner: Pen, x: int) -> list[Block]:
        width, height = inner.width, min(inner.width * shape, 110)
        picture = Drawing(width, height + 3, [Shape("box", 0, 0, width, height, None, "#bbbbbb")])
        lines = [f"<b>{r.person()}</b>", r.phrase()] if has_names else [f"({'abcde'[x]}) {r.phrase(1, 5)}"]
        return [picture, *inner.scaled(0.85).lines(lines, align="center"), Space(pen.size)]

    return [pen.beside([1] * count, column) for _ in range(r.randint(1, 2))]
