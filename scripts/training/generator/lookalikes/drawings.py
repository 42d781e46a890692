"""Charts and diagrams, whose labels stand in rows and columns."""

from collections.abc import Callable
from itertools import pairwise

from ..model import BLACK, Align, Block, Drawing, Label, Shape
from ..pen import Pen
from ..prose import caption
from ..wording import MONTHS

_SERIES_COLORS = ("#4472c4", "#ed7d31", "#a5a5a5")


def figure(pen: Pen) -> list[Block]:
    r = pen.random
    draw: Callable[[Pen], Drawing] = r.choice([_plot, _plot, _plot, _bars, _boxes, _pins, _labelled_picture])
    small = pen.scaled(r.uniform(0.65, 0.9))
    if small.ems > 55 and r.chance(0.5):
        drawn: Block = small.beside([1, 1], lambda inner, _: [draw(inner)])
    else:
        drawn = draw(small.within(min(pen.width, r.uniform(280, 480))))
    return [drawn, caption(pen.scaled(0.9), "Figure")] if r.chance(0.7) else [drawn]


def _plot(pen: Pen) -> Drawing:
    """Columns or curves, with ticks, gridlines, data labels and a legend."""
    r, em = pen.random, pen.size
    drawing = Drawing(pen.width, max(pen.width * r.uniform(0.4, 0.65), em * 14))
    left, right, top, bottom = em * 4, pen.width - em * 3, em, drawing.height - em * 4.5
    ticks, step, unit = r.randint(4, 8), r.choice([0.2, 5, 10, 250, 2000]), r.choice(["", "", "%"])
    has_grid, has_second_axis, has_values, has_columns = r.chance(0.6), r.chance(0.25), r.chance(0.5), r.chance(0.55)
    for i in range(ticks):
        y = bottom - (bottom - top) * i / (ticks - 1)
        drawing.shapes.append(Shape("line", left - 2, y, right if has_grid or not i else left, y, "#aaaaaa"))
        drawing.labels.append(Label(left - 4, y - em * 0.6, pen.text(f"{i * step:,g}{unit}", align="right")))
        if has_second_axis:
            drawing.labels.append(Label(right + 4, y - em * 0.6, pen.text(str(i * 15))))
    if r.chance(0.5):
        drawing.shapes.append(Shape("box", left, top, right, bottom))
    count, year = r.randint(3, max(3, min(12, int((right - left) / em / 3.5)))), int(r.year())
    names = r.choice([[str(year + i) for i in range(12)], [m[:3] for m in MONTHS], [str(i * 5) for i in range(12)]])
    pitch, series = (right - left) / count, r.randint(1, 3)
    centres = [left + pitch * (i + 0.5) for i in range(count)]
    for x, name in zip(centres, names, strict=False):
        drawing.labels.append(Label(x, bottom + 3, pen.text(name, align="center")))
        if has_grid and not has_columns:
            drawing.shapes.append(Shape("line", x, top, x, bottom, "#aaaaaa"))
    floors = [bottom] * count
    for i, color in enumerate(_SERIES_COLORS[:series]):
        tops = [floor - (bottom - top) / series * r.uniform(0.45, 0.95) for floor in floors]
        if not has_columns:
            drawing.shapes += [Shape("line", *a, *b, color) for a, b in pairwise(zip(centres, tops, strict=True))]
        for x, y, floor in zip(centres, tops, floors, strict=True):
            if has_columns:
                drawing.shapes.append(Shape("box", x - pitch * 0.35, y, x + pitch * 0.35, floor, None, color))
            if has_values:
                drawing.labels.append(
                    Label(x, y + (1 if series > 1 else -em * 1.3), pen.text(r.number(2), align="center"))
                )
        floors, x, y = tops, left + (right - left) * i / series, bottom + em * 2.4
        drawing.shapes.append(Shape("box", x, y + 2, x + em * 0.7, y + 2 + em * 0.7, None, color))
        drawing.labels.append(Label(x + em, y, pen.text(r.name())))
    return drawing


def _bars(pen: Pen) -> Drawing:
    r, em = pen.random, pen.size
    count, pitch, left = r.randint(4, 11), em * r.uniform(1.5, 2.5), min(em * 13, pen.width * 0.45)
    drawing, room, parts = Drawing(pen.width, pitch * count + em * 2), pen.width - left - em * 3, r.choice([1, 1, 3])
    for i in range(count):
        x, y = left, pitch * i
        drawing.labels.append(Label(left - 4, y, pen.text(r.phrase(1, 2 if left > em * 12 else 1), align="right")))
        for color in _SERIES_COLORS[:parts]:
            end = x + room / parts * r.uniform(0.3, 1)
            drawing.shapes.append(Shape("box", x, y, end, y + em * 1.25, None, color))
            drawing.labels.append(Label(end + 3 if parts == 1 else x + 3, y, pen.text(r.number(2))))
            x = end
    drawing.shapes.append(Shape("line", left, 0, left, pitch * count))
    drawing.labels += [
        Label(left + room * i / 4, pitch * count, pen.text(str(i * 25), align="center")) for i in range(5)
    ]
    return drawing


def _boxes(pen: Pen) -> Drawing:
    r, em = pen.random, pen.size
    across, down = r.randint(2, max(2, min(5, int(pen.ems / 11)))), r.randint(2, 4)
    pitch, step, fill = pen.width / across, em * r.uniform(4.5, 6.5), r.choice([None, pen.tint])
    drawing = Drawing(pen.width, step * down)
    for row in range(down):
        count = r.randint(1, across) if r.chance(0.5) else across
        for column in range(count):
            x, y = pitch * (column + 0.5 + (across - count) / 2), step * row
            drawing.shapes.append(Shape("box", x - pitch * 0.4, y, x + pitch * 0.4, y + em * 3.2, BLACK, fill))
            drawing.labels.append(Label(x, y + em * 0.3, pen.text(f"{r.phrase(1, 1)}\n{r.word()}", align="center")))
            if row < down - 1:
                drawing.shapes.append(Shape("line", x, y + em * 3.2, x, y + step))
            if column:
                drawing.shapes.append(Shape("line", x - pitch * 0.6, y + em * 1.6, x - pitch * 0.4, y + em * 1.6))
    return drawing


def _labelled_picture(pen: Pen) -> Drawing:
    """A gel, a map or a device, with a scale or with call-outs round it."""
    r, em = pen.random, pen.size
    drawing = Drawing(pen.width, max(pen.width * r.uniform(0.4, 0.7), em * 12))
    left, top = min(em * 7, pen.width / 5), em * 1.5
    right, label = pen.width - left, r.maker(lambda: r.number(1), lambda: r.number(3), lambda: r.name()[0], r.name)
    drawing.shapes.append(Shape("box", left, top, right, drawing.height, None, "#bbbbbb"))
    slots = int((drawing.height - top) / em / 1.4)
    sides: list[tuple[float, Align]] = [(left - 4, "right"), (right + 4, "left"), (left * 2, "left")]
    for x, align in sides[: r.randint(1, 3)]:
        for slot in r.sample(range(slots), r.randint(2, min(9, slots))):
            drawing.labels.append(Label(x, top + slot * em * 1.4, pen.text(label()[:9], align=align)))
    for i in range(count := r.choice([0, 3, 8])):
        drawing.labels.append(
            Label(left + (right - left) * (i + 0.5) / count, 0, pen.text(r.number(2), align="center"))
        )
    return drawing


def _pins(pen: Pen) -> Drawing:
    """The pins of a chip: names outside, numbers inside."""
    r, em = pen.random, pen.size
    count, pitch, middle, half = r.choice([4, 7, 8, 10, 14]), em * r.uniform(1.3, 1.9), pen.width / 2, em * 3.5
    drawing = Drawing(pen.width, pitch * (count + 1))
    drawing.shapes.append(Shape("box", middle - half, 0, middle + half, pitch * (count + 0.7)))
    for i in range(count):
        y = pitch * (i + 0.5)
        for side, number, outer, inner in ((-1, i + 1, "right", "left"), (1, 2 * count - i, "left", "right")):
            edge = middle + side * half
            drawing.shapes.append(Shape("line", edge, y + em * 0.6, edge + side * em, y + em * 0.6))
            drawing.labels.append(Label(edge + side * em * 1.3, y, pen.text(r.word()[:4].upper(), align=outer)))
            drawing.labels.append(Label(edge - side * 3, y, pen.text(str(number), align=inner)))
    return drawing
