"""Draws one random document: its style, its page and the blocks that fill it."""

from .families import FAMILIES, Family
from .lookalikes.panels import sidebar
from .measure import MONOSPACED, height
from .model import BLACK, Block, Document, Grid
from .pen import Pen, Recipe
from .prose import prose
from .wording import Wording

# Typst is the commoner typesetter, since it is several times faster.
_CHROMIUM_SHARE = 0.35
_SYSTEM_FONTS = ("Liberation Sans", "Liberation Serif", "Carlito") * 3 + ("Caladea", "DejaVu Sans", "DejaVu Serif")
_TYPST_FONTS = ("Libertinus Serif", "New Computer Modern")
_COLORS = ((BLACK, "#eeeeee"),) * 3 + (("#1f3864", "#cceeff"), ("#2e6b4f", "#e2efda"), ("#8c2f1b", "#fbe9dd"))
_PAPERS, _SLIDES = ((595, 842), (612, 792)), ((720, 405), (720, 540), (960, 540))
_SIDEBAR_SHARE = 0.45  # a first column narrower than this share of the second is a sidebar
_TRIES = 4  # to find a part that fits in the room left


def compose(seed: int, index: int) -> Document:
    """The same seed and index always give the same document."""
    r = Wording(f"{seed}/{index}")
    r.long_words, r.decimal_comma, r.title_case = r.choice([0, 0, 0, 0.2]), r.chance(0.15), r.chance(0.3)
    [name] = r.choices(list(FAMILIES), [family.weight for family in FAMILIES.values()])
    family, in_chromium = FAMILIES[name], r.chance(_CHROMIUM_SHARE)
    shares = r.choice(family.columns)
    page_width, page_height = r.choice(_PAPERS)[:: -1 if r.chance(family.landscape) else 1]
    size = r.choice([8, 9, 9, 9.5, 10, 10, 11, 12] if len(shares) == 1 else [8, 8.5, 9, 9.5, 10])
    if family.is_slide:
        (page_width, page_height), size = r.choice(_SLIDES), r.choice([12, 14, 16, 18])
    margin = r.choice([36, 42, 50, 57, 72] if len(shares) == 1 else [36, 42, 54])
    fonts = _SYSTEM_FONTS + (() if in_chromium else _TYPST_FONTS)
    typed = r.chance(family.typewritten)
    font = r.choice(MONOSPACED if typed else fonts)
    accent, tint = r.choice(_COLORS)
    pen = Pen(
        r,
        width=page_width - 2 * margin,
        size=size,
        font=font,
        heading_font=font if typed or r.chance(0.6) else r.choice(fonts),
        accent=accent,
        tint=tint,
        align=r.choice(["left", "justify"]),
        indents=r.chance(0.3),
        has_formulas=not in_chromium,
    )
    return Document(
        name,
        "chromium" if in_chromium else "typst",
        page_width,
        page_height,
        margin,
        leading=r.choice([1.15, 1.15, 1.2, 1.2, 1.3, 1.4, 1.5]),
        running=pen.text("", size=8),
        head=_running(r),
        foot=_running(r),
        blocks=_page(pen, family, shares, page_height - 2 * margin),
    )


def _running(r: Wording) -> tuple[str, str, str]:
    parts = [r.company(), r.phrase(2, 4), r.dates()(), f"Page {r.randint(1, 90)}", str(r.randint(1, 300))]
    share = r.choice([0, 0.5, 0.9])
    left, centre, right = (part if r.chance(share) else "" for part in r.sample(parts, 3))
    return left, centre, right


def _page(pen: Pen, family: Family, shares: tuple[float, ...], page_height: float) -> list[Block]:
    r = pen.random
    opening = family.opening if r.chance(family.first_pages) else ()
    blocks = [block for recipe in opening for block in (*recipe(pen), pen.space(0.6, 2))]
    closing = [block for recipe in family.closing if r.chance(0.4) for block in recipe(pen)]
    room = page_height - height(blocks + closing, pen.width)
    if len(shares) > 1 and r.chance(0.3):
        across = _fill(pen, family.parts, room * 0.1, room * 0.5)
        blocks, room = blocks + across, room - height(across, pen.width)
    wanted = room - page_height * (1 - family.fullness)
    if len(shares) == 1:
        return blocks + _fill(pen, family.parts, wanted, room * r.choice([1, 1, 1, 1.5])) + closing

    def column(inner: Pen, x: int) -> list[Block]:
        is_sidebar = x == 0 and shares[0] < shares[1] * _SIDEBAR_SHARE
        return _fill(inner, {sidebar: 1} if is_sidebar else family.parts, wanted, room)

    return [*blocks, pen.beside(shares, column, ruled=r.chance(0.3)), *closing]


def _fill(pen: Pen, parts: dict[Recipe, float], wanted: float, room: float) -> list[Block]:
    """Random parts, until they are as high as `wanted` or nothing more fits in `room`."""
    r = pen.random
    blocks: list[Block] = []
    used, misses = 0.0, 0
    while used < wanted and misses < _TRIES:
        [recipe] = r.choices(list(parts), list(parts.values()))
        part = recipe(pen)
        if recipe is not prose:
            part = [pen.space(0.1, 0.6), *part, pen.space(0.4, 1.5)]
        if _is_table(blocks[-2:-1]) and _is_table(part[1:2]):  # with nothing between them, two would look like one
            part.insert(0, pen.space(1, 2))
        needed = height(part, pen.width)
        if used + needed > room and (blocks or misses < _TRIES - 1):
            misses += 1
        else:
            blocks, used = blocks + part, used + needed
    return blocks


def _is_table(blocks: list[Block]) -> bool:
    return any(isinstance(block, Grid) and block.is_table for block in blocks)
