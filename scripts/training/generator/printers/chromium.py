"""Prints a document with Chromium, by way of HTML."""

import json
import shutil
from contextlib import ExitStack
from functools import cached_property
from html import escape

from playwright.sync_api import Page, sync_playwright

from ..model import Block, Cell, Document, Drawing, Grid, Items, Shape, Space, Text, runs

_STYLE = """
* { margin: 0; padding: 0; box-sizing: border-box; print-color-adjust: exact }
p, h1, h2, h3, figcaption, pre { white-space: pre-wrap; font-weight: normal }
code { font: inherit }
sub, sup { line-height: 0; font-size: 70% }
table { border-collapse: collapse; table-layout: fixed }
tr, figure { break-inside: avoid }
.tabbed { display: flex; align-items: last baseline }
.tab { flex: 1; min-width: 0.3em; white-space: pre; text-align: right }
.tab + span { flex: none }
"""
# Chromium leaves an empty cell out of the tags, which would shift the cells after it.
_BLANK = '<p style="font-size: 6pt">&nbsp;</p>'
# CSS has no leaders, so each is filled with as many characters as fit.
_FILL_LEADERS = """() => {
  const tabs = [...document.querySelectorAll('[data-leader]')], pen = new OffscreenCanvas(1, 1).getContext('2d');
  const counts = tabs.map(tab => {
    const style = getComputedStyle(tab);
    pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    return Math.floor(tab.clientWidth / pen.measureText(tab.dataset.leader).width);
  });
  tabs.forEach((tab, i) => tab.textContent = tab.dataset.leader.repeat(counts[i]));
}"""


class ChromiumPrinter(ExitStack):
    """A context that keeps one browser, which starts at the first document."""

    @cached_property
    def _tab(self) -> Page:
        if not (program := shutil.which("chromium")):
            raise FileNotFoundError("chromium is not on the PATH (Debian: apt install chromium)")
        browser = self.enter_context(sync_playwright()).chromium.launch(executable_path=program)
        self.callback(browser.close)
        return browser.new_page()

    def print(self, document: Document) -> bytes:
        self._tab.set_content(_html(document), timeout=0)
        self._tab.evaluate(_FILL_LEADERS)
        return self._tab.pdf(tagged=True, prefer_css_page_size=True, print_background=True)


def _html(document: Document) -> str:
    running = "".join(
        f"@{edge}-{place} {{ content: {json.dumps(text, ensure_ascii=False)};"
        f" font: {document.running.size}pt '{document.running.font}' }}"
        for edge, texts in (("top", document.head), ("bottom", document.foot))
        for place, text in zip(("left", "center", "right"), texts, strict=True)
        if text
    )
    page = f"@page {{ size: {document.width}pt {document.height}pt; margin: {document.margin}pt; {running} }}"
    body = f"width: {document.width - 2 * document.margin}pt; line-height: {document.leading}"
    return f'<!doctype html><html lang="en"><style>{_STYLE}{page}</style><body style="{body}">{_all(document.blocks)}'


def _all(blocks: list[Block]) -> str:
    return "".join(map(_block, blocks))


def _block(block: Block) -> str:
    match block:
        case Text():
            return _text(block)
        case Items():
            first, tag = block.items[0], "ul" if block.bullet else "ol"
            marker = f"'{block.bullet}'" if block.bullet else "counter(list-item) '.'"
            spaces = " " * max(1, round(block.gap / first.size * 3))
            style = f"{_font(first)}; padding-left: {block.indent + block.gap + first.size}pt"
            name = f"list{id(block)}"
            rule = f"<style>.{name} > ::marker {{ content: {marker} '{spaces}'; white-space: pre }}</style>"
            items = "".join(f"<li>{_text(item)}</li>" for item in block.items)
            return f'{rule}<{tag} class="{name}" style="{style}">{items}</{tag}>'
        case Grid():
            return _table(block) if block.is_table else _layout(block)
        case Drawing():
            return _drawing(block)
        case Space():
            return f'<div style="height: {block.height}pt"></div>'
    raise ValueError(f"Chromium cannot print a {type(block).__name__}")


def _font(text: Text) -> str:
    return f"font-size: {text.size}pt; font-family: '{text.font}', 'DejaVu Sans'; color: {text.color}"


def _runs(text: str) -> str:
    return "".join(f"<{tag}>{escape(run)}</{tag}>" if tag else escape(run) for tag, run in runs(text))


def _text(text: Text) -> str:
    tag = {"paragraph": "p", "heading": f"h{text.level}", "caption": "figcaption", "code": "pre"}[text.role]
    style = (
        f"{_font(text)}; text-align: {text.align}; text-indent: {text.first_indent}pt;"
        f"padding: {text.before}pt 0 {text.after}pt {text.indent}pt"
        f"{'; font-weight: bold' * text.bold}{'; font-style: italic' * text.italic}"
    )
    if text.turned:
        style += "; writing-mode: vertical-rl; rotate: 180deg; white-space: pre; margin: auto"
    if "\t" not in text.text:
        content = f"<code>{escape(text.text)}</code>" if text.role == "code" else _runs(text.text)
        return f'<{tag} style="{style}">{content}</{tag}>'
    fills = {"": "", "_": ' style="border-bottom: 0.5pt solid"'}
    tab = f'<span class="tab"{fills.get(text.leader, f" data-leader={json.dumps(text.leader)}")}></span>'
    content = tab.join(f"<span>{_runs(part)}</span>" for part in text.text.split("\t"))
    return f'<{tag} class="tabbed" style="{style}">{content}</{tag}>'


def _cell_style(cell: Cell) -> str:
    style = [f"padding: {' '.join(f'{length}pt' for length in cell.padding)}", f"background: {cell.fill or 'none'}"]
    for side, rule in cell.rules.items():
        style.append(f"border-{side}: {'2.25pt double' if rule.double else f'{rule.width}pt solid'} {rule.color}")
    return "; ".join(style)


def _table(grid: Grid) -> str:
    rows = []
    for y, row in enumerate(grid.rows):
        tag = "th" if y < grid.head_rows else "td"
        cells = "".join(
            f'<{tag} colspan="{cell.colspan}" rowspan="{cell.rowspan}"'
            f' style="{_cell_style(cell)}; vertical-align: {cell.valign}">{_all(cell.blocks) or _BLANK}</{tag}>'
            for cell in row
        )
        rows.append(f"<tr>{cells}</tr>")
    columns = "".join(f'<col style="width: {width}pt">' for width in grid.widths)
    style = f"width: {sum(grid.widths)}pt; margin-left: {grid.indent}pt"
    # Without the role, Chromium may take an unruled table for layout, and not tag it.
    return f'<table role="table" style="{style}">{columns}{"".join(rows)}</table>'


def _layout(grid: Grid) -> str:
    cells = "".join(
        f'<div style="{_cell_style(cell)}; grid-area: {y + 1} / {x + 1} / span {cell.rowspan} / span {cell.colspan}">'
        f"{_all(cell.blocks)}</div>"
        for y, x, cell in grid.placed()
    )
    columns = " ".join(f"{width}pt" for width in grid.widths)
    return f'<div style="display: grid; grid-template-columns: {columns}; margin-left: {grid.indent}pt">{cells}</div>'


def _shape(shape: Shape) -> str:
    x0, y0, x1, y1 = shape.x0, shape.y0, shape.x1, shape.y1
    paint = f'stroke="{shape.stroke or "none"}" fill="{shape.fill or "none"}" stroke-width="0.6"'
    if shape.kind == "line":
        return f'<line x1="{x0}" y1="{y0}" x2="{x1}" y2="{y1}" {paint}/>'
    return f'<rect x="{x0}" y="{y0}" width="{x1 - x0}" height="{y1 - y0}" {paint}/>'


def _drawing(drawing: Drawing) -> str:
    size, shifts = f"width: {drawing.width}pt; height: {drawing.height}pt", {"center": -50, "right": -100}
    labels = "".join(
        f'<div style="position: absolute; left: {label.x}pt; top: {label.y}pt; white-space: pre; {_font(label.text)};'
        f' text-align: {label.text.align}; translate: {shifts.get(label.text.align, 0)}%">'
        f"{_runs(label.text.text)}</div>"
        for label in drawing.labels
    )
    shapes = "".join(map(_shape, drawing.shapes))
    svg = f'<svg viewBox="0 0 {drawing.width} {drawing.height}" style="display: block; {size}">{shapes}</svg>'
    return f'<figure aria-label="Drawing" style="position: relative; margin: auto; {size}">{svg}{labels}</figure>'
