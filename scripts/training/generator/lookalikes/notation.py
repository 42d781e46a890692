"""Program listings and displayed mathematics."""

from dataclasses import replace

from ..measure import MONOSPACED
from ..model import Block, Cell, Formula, Grid
from ..pen import Pen
from ..wording import Wording


def listing(pen: Pen) -> list[Block]:
    r = pen.random
    pen = replace(pen.scaled(0.85), font=r.choice(MONOSPACED))
    forms = r.choice(
        [
            ["{a} = {b}({n})", "if {a} > {n}:", "    return {b}", "    {a}.{b}(x, {n})", "for i in {a}:", ""],
            ["    int    {a};", "    char  *{a}[{n}];", "    double {b};", "struct {a} {{", "}};"],
            ["{a:<18} = {n}", "{a:<18} = '{b}'"],
            ["    mov   r1, {n}", "    add   r2, r1", "    call  {a}", "{b}:"],
            ['  "{a}": {n},', '  "{a}": "{b}",', '  "{b}": {{', "  }},"],
        ]
    )
    lines = [r.choice(forms).format(a=r.identifier(), b=r.word(), n=r.randint(0, 99)) for _ in range(r.randint(4, 18))]
    mark, share, tab = r.choice(["#", "//", ";"]), r.choice([0, 0.5, 0.9]), max(map(len, lines)) + r.randint(2, 6)
    lines = [f"{line:<{tab}}{mark} {r.words(1, 5)}" if line and r.chance(share) else line for line in lines]
    code = pen.text("\n".join(line[: int((pen.ems - 6) / 0.61)] for line in lines).strip("\n") or "{}", role="code")
    numbers = pen.text("\n".join(str(i + 1) for i in range(code.text.count("\n") + 1)), role="code", color="#777777")
    numbered = r.chance(0.4)

    def fill(inner: Pen) -> list[Block]:
        return [inner.hanging([(numbers, [code])], pen.size * 3, 0) if numbered else code]

    return [pen.framed(fill)] if r.chance(0.55) else fill(pen)


def equations(pen: Pen) -> list[Block]:
    r = pen.random
    blocks: list[Block] = []
    for _ in range(r.randint(1, 3)):
        number = f"({r.randint(1, 40)})" if r.chance(0.65) else None
        display = Formula(_formula(r, max(1, int(pen.ems / 14))), number) if pen.has_formulas else _typed(pen, number)
        blocks += [pen.text(r.sentence(5, 30)[:-1], align=pen.align), pen.space(0.4, 0.7), display, pen.space(0.4, 0.7)]
    return blocks


def _formula(r: Wording, most_terms: int) -> str:
    def symbol() -> str:
        return r.choice([*"xyabnuAK", "alpha", "lambda", "theta"]) + r.choice(["", "", "_i", "^2", "_(i j)", "_0"])

    def terms() -> str:
        forms = ["{} {}", "({})/({})", "2 {}", "sum_(i=1)^n {}", "f({}, {})", "integral_0^1 {} dif t", "sqrt({})"]
        return " + ".join(r.choice(forms).format(symbol(), symbol()) for _ in range(r.randint(1, most_terms)))

    def matrix() -> str:
        size, entry = r.randint(2, 4), r.maker(symbol, lambda: str(r.randint(-2, 9)))
        rows = "; ".join(", ".join(entry() for _ in range(size)) for _ in range(size))
        return f'mat(delim: "{r.choice("([")}", {rows})'

    match r.choice(["single", "aligned", "pairs", "matrix", "cases"]):
        case "aligned":
            return " \\ ".join(f"{symbol()} &= {terms()}" for _ in range(r.randint(2, 5)))
        case "pairs":
            return " \\ ".join(f"{symbol()} &= {terms()}, & wide {symbol()} &> 0" for _ in range(r.randint(2, 4)))
        case "matrix":
            return f"{symbol()} = " + " ".join(matrix() for _ in range(r.randint(1, min(2, most_terms))))
        case "cases":
            cases = ", ".join(f'{terms()} & quad "if" {symbol()} < {i}' for i in range(r.randint(2, 3)))
            return f"{symbol()} = cases({cases})"
    return f"{symbol()} = {terms()}"


def _typed(pen: Pen, number: str | None) -> Grid:
    """Equations as they are typed in a word processor, aligned at the equals sign."""
    r = pen.random

    def symbol() -> str:
        return f"<i>{r.choice('xyabnuktz')}</i>" + r.choice(["", "<sub>i</sub>", "<sup>2</sup>"])

    rows = []
    for letter in "abcd"[: r.randint(1, 4)]:
        right = r.choice([" + ", " − "]).join(r.choice(["", "2", "0.5"]) + symbol() for _ in range(r.randint(2, 4)))
        tag = f"\t{number[:-1]}{letter})" if number else ""
        texts = [pen.text(symbol(), align="right"), pen.text("=", align="center"), pen.text(right + tag)]
        rows.append([Cell([text], padding=(2, 0, 2, 0)) for text in texts])
    return Grid(rows, [pen.width * 0.3, pen.size * 2, pen.width * 0.7 - pen.size * 2])
