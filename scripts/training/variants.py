"""Random changes to a page that leave its tables as they are, so that the model learns not to go by them."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from random import Random

from readorder_pdf.core.geometry import Box, Boxed, bounding_box, grown, holds_centre, is_horizontal
from readorder_pdf.core.layout import TextLine
from readorder_pdf.core.source import Style
from readorder_pdf.core.tags import Tag

from .pages import TaggedPage

JITTER = 0.06  # ems by which OCR misplaces the edge of a line


def varied(page: TaggedPage, other: TaggedPage, random: Random) -> TaggedPage:
    """`other` is a page of the same origin, which may be set beside it."""
    if random.random() < 0.2 and len(page.tags) + len(other.tags) < 250:
        page = _side_by_side(page, other, random)
    # Nearly all real tagged tables are fully ruled.
    changes = {_with_less_drawing: 0.05 if page.generated else 0.35, _cropped: 0.25, _stretched: 0.6}
    changes |= {_as_scanned: 0.2, _in_uncased_script: 0.15, _decorated: 0.3, _restyled: 0.4}
    changes |= {_in_small_letters: 0.05, _with_pictures_for_panels: 0.5, _ruled_as_a_newspaper: 0.5}
    for change, chance in changes.items():
        if random.random() < chance:
            page = change(page, random)
    return page


def _with_lines(page: TaggedPage, tags: dict[TextLine, Tag | None]) -> TaggedPage:
    lines = sorted(tags, key=lambda line: (line.baseline, line.x0))
    return page._replace(sheet=replace(page.sheet, lines=lines), tags=tags)


def _with_layout(page: TaggedPage, **changes: object) -> TaggedPage:
    return page._replace(sheet=replace(page.sheet, layout=replace(page.sheet.layout, **changes)))  # type: ignore[arg-type]


def _mapped(page: TaggedPage, move: Callable[[Boxed], Box], scale: float = 1.0) -> TaggedPage:
    def moved(line: TextLine) -> TextLine:
        x0, top, x1, foot = move(line)
        half, size = (line.y1 - line.y0) * scale / 2, line.size * scale
        y0, y1 = (top + foot) / 2 - half, (top + foot) / 2 + half
        return replace(line, x0=x0, y0=y0, x1=x1, y1=y1, baseline=y1 - (line.y1 - line.baseline) * scale, size=size)

    sheet = page.sheet
    rules, panels, pictures, shapes = (
        [*map(move, boxes)] for boxes in (sheet.layout.rules, sheet.layout.panels, sheet.pictures, sheet.shapes)
    )
    page = _with_layout(
        page._replace(sheet=replace(sheet, pictures=pictures, shapes=shapes)), rules=rules, panels=panels
    )
    return _with_lines(page, {moved(line): tag for line, tag in page.tags.items()})


def _stretched(page: TaggedPage, random: Random) -> TaggedPage:
    across, down = random.uniform(0.8, 1.35), random.uniform(0.93, 1.3)
    return _mapped(page, lambda box: Box(box.x0 * across, box.y0 * down, box.x1 * across, box.y1 * down))


def _side_by_side(page: TaggedPage, other: TaggedPage, random: Random) -> TaggedPage:
    """As on a poster or a spread."""
    em, scale = page.sheet.layout.em, page.sheet.layout.em / other.sheet.layout.em * random.uniform(0.85, 1.15)
    own, theirs = (bounding_box([*each.tags, *each.sheet.layout.rules]) for each in (page, other))
    dx, dy = own.x1 - theirs.x0 * scale + random.uniform(1.5, 5) * em, random.uniform(-3, 3) * em
    other = _mapped(
        other, lambda b: Box(b.x0 * scale + dx, b.y0 * scale + dy, b.x1 * scale + dx, b.y1 * scale + dy), scale
    )
    renamed = {
        line: tag._replace(cell=tag.cell._replace(table=(-1, *tag.cell.table))) if tag and tag.cell else tag
        for line, tag in other.tags.items()
    }
    a, b = page.sheet, other.sheet
    page = page._replace(sheet=replace(a, pictures=a.pictures + b.pictures, shapes=a.shapes + b.shapes))
    page = _with_layout(page, rules=a.layout.rules + b.layout.rules, panels=a.layout.panels + b.layout.panels)
    return _with_lines(page, page.tags | renamed)


def _cropped(page: TaggedPage, random: Random) -> TaggedPage:
    """As if a page break fell elsewhere."""
    lines = page.sheet.lines
    cut = random.randrange(len(lines))
    limit, keeps_top = lines[cut].baseline + 1, 2 * cut > len(lines)
    kept = {line: tag for line, tag in page.tags.items() if (line.baseline < limit) == keeps_top}
    return _with_lines(page, kept) if len(kept) > 3 else page


def _with_less_drawing(page: TaggedPage, random: Random) -> TaggedPage:
    layout = page.sheet.layout
    rules = [rule for rule in layout.rules if is_horizontal(rule)] if random.random() < 0.6 else []
    return _with_layout(page, rules=rules, panels=layout.panels if random.random() < 0.5 else [])


def _as_scanned(page: TaggedPage, random: Random) -> TaggedPage:
    def noisy(line: TextLine) -> TextLine:
        left, right, down = (random.gauss(0, JITTER * line.size) for _ in range(3))
        x0, x1 = line.x0 + left, max(line.x0 + left + 1, line.x1 + right)
        return replace(line, x0=x0, x1=x1, y0=line.y0 + down, y1=line.y1 + down, baseline=line.baseline + down)

    return _with_lines(page, {noisy(line): tag for line, tag in page.tags.items()})


def _in_uncased_script(page: TaggedPage, random: Random) -> TaggedPage:
    """Like Arabic, or like Chinese, which has half as many characters and no spaces."""
    unspaced = random.random() < 0.6

    def rewritten(text: str) -> str:
        if sum(map(str.isalpha, text)) < 4:
            return text
        text = "".join(
            "字" if unspaced and letter.isalpha() else "ب" if letter.isalpha() else letter for letter in text
        )
        return text.replace("字 ", "字").replace("字字", "字")

    return _with_lines(page, {replace(line, text=rewritten(line.text)): tag for line, tag in page.tags.items()})


def _in_small_letters(page: TaggedPage, random: Random) -> TaggedPage:
    return _with_lines(page, {replace(line, text=line.text.lower()): tag for line, tag in page.tags.items()})


def _with_pictures_for_panels(page: TaggedPage, random: Random) -> TaggedPage:
    """Generated pages have grey panels where other files have pictures."""
    sheet, cells = page.sheet, [line for line, tag in page.tags.items() if tag and tag.cell]
    large = [panel for panel in sheet.layout.panels if min(panel.width, panel.height) > 5 * sheet.layout.em]
    pictures = [panel for panel in large if not any(holds_centre(panel, line) for line in cells)]
    page = page._replace(sheet=replace(sheet, pictures=sheet.pictures + pictures))
    return _with_layout(page, panels=[panel for panel in sheet.layout.panels if panel not in pictures])


def _ruled_as_a_newspaper(page: TaggedPage, random: Random) -> TaggedPage:
    """Rules between columns of text, with rules across each that meet them, at heights of its own."""
    rules, whole = page.sheet.layout.rules, bounding_box(page.tags)
    gutters = sorted(rule.x0 for rule in rules if rule.height > whole.height / 2 > rule.width)
    if not page.generated or not gutters or any(tag and tag.cell for tag in page.tags.values()):
        return page
    across = []
    for left, right in pairwise([whole.x0, *gutters, whole.x1]):
        own = [line for line in page.tags if left <= line.x0 < right]
        for line in random.sample(own, min(len(own), random.randint(0, 3))):
            across += [Box(left, y, right, y) for y in (line.y0 - 1, line.y1 + 1)[: random.randint(1, 2)]]
    return _with_layout(page, rules=rules + across)


def _decorated(page: TaggedPage, random: Random) -> TaggedPage:
    """With a ground behind the text, a frame round it, or a few icons."""
    sheet = page.sheet
    em, layout = sheet.layout.em, sheet.layout
    x0, y0, x1, y1 = ground = grown(bounding_box(sheet.lines), random.uniform(1, 6) * em)
    match random.randrange(5):
        case 0:
            return page._replace(sheet=replace(sheet, pictures=[*sheet.pictures, ground]))
        case 1:
            return page._replace(sheet=replace(sheet, shapes=[*sheet.shapes, ground]))
        case 2:
            return _with_layout(page, panels=[*layout.panels, ground])
        case 3:
            frame = [Box(x0, y0, x1, y0), Box(x0, y1, x1, y1), Box(x0, y0, x0, y1), Box(x1, y0, x1, y1)]
            return _with_layout(page, rules=layout.rules + frame)
    places = random.choices(sheet.lines, k=1 + len(sheet.lines) // random.randint(2, 12))
    icons = [Box(line.x1 + em, line.y0, line.x1 + 2 * em, line.y1) for line in places]
    if random.random() < 0.6:
        return page._replace(sheet=replace(sheet, shapes=sheet.shapes + icons))
    return _with_layout(page, panels=layout.panels + icons)


def _restyled(page: TaggedPage, random: Random) -> TaggedPage:
    """In other colours, perhaps with no bold, and on a page whose main text is larger or smaller."""
    keeps_bold, colour = random.random() < 0.6, random.randrange(2)

    def restyled(line: TextLine) -> TextLine:
        styles = [Style("", keeps_bold and run.style.bold, False, run.style.monospaced, colour) for run in line.runs]
        return replace(line, runs=[replace(run, style=style) for run, style in zip(line.runs, styles, strict=True)])

    page = _with_layout(page, em=page.sheet.layout.em * random.choice([1, random.uniform(0.8, 1.7)]))
    return _with_lines(page, {restyled(line): tag for line, tag in page.tags.items()})
