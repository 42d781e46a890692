"""Prints a document with Typst."""

import json

import typst

from ..model import SIDES, Block, Cell, Document, Drawing, Formula, Grid, Items, Shape, Space, Text, runs

_PREAMBLE = """
#set par(leading: 0pt, spacing: 0pt)
#set block(spacing: 0pt)
#show heading: it => it.body
#show figure: it => { it.body; it.caption }
#show figure.caption: it => it.body
#show math.equation: set par(leading: 0.5em)
#show math.equation: set text(top-edge: "cap-height", bottom-edge: "baseline")
// Unlike repeat(), this leaves the dots in the paragraph's tag, as word processors do.
#let leader(unit) = box(width: 1fr, layout(room => {
  let pitch = (measure(unit * 9 + "|").width - measure("|").width) / 9
  align(right, unit * calc.max(1, calc.floor(room.width / pitch) - 1))
}))
"""
_RUN_STYLES = {"b": "strong", "i": "emph", "u": "underline", "sup": "super", "sub": "sub"}
_LABEL_WIDTH = 200  # wider than any label of a drawing


class TypstPrinter:
    def __init__(self) -> None:
        self._compiler = typst.Compiler()

    def print(self, document: Document) -> bytes:
        pdf = self._compiler.compile(_source(document).encode(), format="pdf", timestamp=0)
        assert isinstance(pdf, bytes)
        return pdf


def _source(document: Document) -> str:
    def running(parts: tuple[str, str, str]) -> str:
        return _styled(document.running, " + h(1fr) + ".join(f"text({_string(part)})" for part in parts))

    # Lines are boxed as in CSS, so that lengths mean the same to both typesetters.
    half_leading = (document.leading - 1) / 2
    return (
        f"#set page(width: {document.width}pt, height: {document.height}pt, margin: {document.margin}pt,"
        f" header: {running(document.head)}, footer: {running(document.foot)})\n"
        f"#set text(size: {document.running.size + 2}pt, top-edge: {0.8 + half_leading:.3f}em,"
        f" bottom-edge: {-0.2 - half_leading:.3f}em)\n{_PREAMBLE}#{_all(document.blocks)}"
    )


def _string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _color(color: str | None) -> str:
    return f'rgb("{color}")' if color else "none"


def _all(blocks: list[Block]) -> str:
    return "{" + "\n".join(map(_block, blocks)) + "}" if blocks else "[]"


def _block(block: Block) -> str:
    match block:
        case Text():
            return _text(block)
        case Items():
            kind = f"list(marker: {_string(block.bullet)}," if block.bullet else "enum("
            items = ", ".join(map(_text, block.items))
            return _styled(
                block.items[0], f"{kind} indent: {block.indent:.2f}pt, body-indent: {block.gap:.2f}pt, {items})"
            )
        case Grid():
            return _grid(block)
        case Drawing():
            return _drawing(block)
        case Formula():
            numbering = f"(..) => {_string(block.number)}" if block.number else "none"
            return f"math.equation(block: true, numbering: {numbering}, ${block.source}$.body)"
        case Space():
            return f"block(height: {block.height:.2f}pt)"


def _styled(text: Text, content: str) -> str:
    style = ', weight: "bold"' * text.bold + ', style: "italic"' * text.italic
    font = f'font: ("{text.font}", "DejaVu Sans"), size: {text.size:.2f}pt, fill: {_color(text.color)}'
    return f"text({font}{style}, {content})"


def _runs(text: str) -> str:
    return " + ".join(f"{_RUN_STYLES[tag] if tag else 'text'}({_string(run)})" for tag, run in runs(text))


def _text(text: Text) -> str:
    fills = {"": "h(0.3em) + h(1fr)", "_": "box(width: 1fr, height: 0.8em, stroke: (bottom: 0.5pt))"}
    tab = fills.get(text.leader, f"leader({_string(text.leader)})")
    content = f" + {tab} + ".join(map(_runs, text.text.split("\t")))
    if text.turned:
        return f"align(center, rotate(-90deg, reflow: true, box({_styled(text, content)})))"
    hang = max(-text.first_indent, 0)
    match text.role:
        case "heading":
            body = f"heading(level: {text.level}, {_styled(text, content)})"
        case "caption":
            body = f"figure([], numbering: none, caption: align({text.align}, {_styled(text, content)}))"
        case "code":
            rule = f'show raw: set text(font: "{text.font}", size: {text.size}pt, fill: {_color(text.color)})'
            body = f"{{{rule}; raw(block: true, {_string(text.text)})}}"
        case "paragraph":
            first = text.first_indent + hang
            indents = f"hanging-indent: {hang:.2f}pt, first-line-indent: (amount: {first:.2f}pt, all: true)"
            body = _styled(text, f"par(justify: {json.dumps(text.align == 'justify')}, {indents}, {content})")
    inset = f"(top: {text.before:.2f}pt, bottom: {text.after:.2f}pt, left: {text.indent - hang:.2f}pt)"
    return f"block(width: 100%, inset: {inset}, align({text.align.replace('justify', 'left')}, {body}))"


def _cell(cell: Cell, kind: str) -> str:
    inset = ", ".join(f"{side}: {length:.2f}pt" for side, length in zip(SIDES, cell.padding, strict=True))
    stroke = ", ".join(f"{side}: {rule.width}pt + {_color(rule.color)}" for side, rule in cell.rules.items())
    body = _all(cell.blocks)
    if (rule := cell.rules.get("bottom")) and rule.double:
        line = f"line(length: 100% + {cell.padding[1] + cell.padding[3]:.2f}pt, stroke: 0.5pt + {_color(rule.color)})"
        body += f" + place(bottom + left, dx: {-cell.padding[3]:.2f}pt, dy: {cell.padding[2] + 1.5:.2f}pt, {line})"
    return (
        f"{kind}.cell(colspan: {cell.colspan}, rowspan: {cell.rowspan}, fill: {_color(cell.fill)}, inset: ({inset}),"
        f" align: {cell.valign.replace('middle', 'horizon')}, stroke: ({stroke or ':'}), {body})"
    )


def _grid(grid: Grid) -> str:
    kind = "table" if grid.is_table else "grid"
    rows = [", ".join(_cell(cell, kind) for cell in row) for row in grid.rows]
    if grid.head_rows:
        rows[: grid.head_rows] = [f"table.header(repeat: false, {', '.join(rows[: grid.head_rows])})"]
    columns = "".join(f"{width:.2f}pt, " for width in grid.widths)
    return f"pad(left: {grid.indent:.2f}pt, {kind}(columns: ({columns}), stroke: none, {', '.join(rows)}))"


def _shape(shape: Shape) -> str:
    width, height = f"{shape.x1 - shape.x0:.2f}pt", f"{shape.y1 - shape.y0:.2f}pt"
    stroke = f"0.6pt + {_color(shape.stroke)}" if shape.stroke else "none"
    if shape.kind == "line":
        drawn = f"line(end: ({width}, {height}), stroke: {stroke})"
    else:
        drawn = f"rect(width: {width}, height: {height}, stroke: {stroke}, fill: {_color(shape.fill)})"
    return f"place(top + left, dx: {shape.x0:.2f}pt, dy: {shape.y0:.2f}pt, {drawn})"


def _drawing(drawing: Drawing) -> str:
    parts = list(map(_shape, drawing.shapes))
    for label in drawing.labels:
        x = label.x - _LABEL_WIDTH * {"center": 0.5, "right": 1}.get(label.text.align, 0)
        text = f"box(width: {_LABEL_WIDTH}pt, align({label.text.align}, {_styled(label.text, _runs(label.text.text))}))"
        parts.append(f"place(top + left, dx: {x:.2f}pt, dy: {label.y:.2f}pt, {text})")
    size = f"width: {drawing.width:.2f}pt, height: {drawing.height:.2f}pt"
    return f'figure(alt: "Drawing", numbering: none, block({size}, breakable: false, {{{"; ".join(parts)}}}))'
