"""Document statistics: the body font style, the leading, and how paragraphs start."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..core.layout import Kind
from ..text.sentences import SENTENCE_ENDS, ends_sentence, may_go_on
from .elements import FontStyle, StyledLine, TextBlock
from .paragraphs.markers import counted_lines

USUAL_LEADING = 1.25  # ems, where a document shows none of its own
SOLID = 1.35  # ems between baselines that leave no room for space between paragraphs
TYPEWRITTEN = 0.7  # share of the running text that is monospaced, from which that is no sign of code
LEAST_TEXT = 200  # characters; a document with less running text is all tables or listings, which set its style
LONGEST_LABEL = 17  # ems
WIDEST_LEADING = 3.2  # ems
FEW = 0.03  # paragraph breaks without space, for each text block, up to which they count as accidents


@dataclass(slots=True)
class DocumentStatistics:
    body: FontStyle
    typewritten: bool  # the prose is monospaced, so that is no sign of code
    indents: bool  # paragraphs start with an indent
    spaces: bool  # paragraphs are parted by space
    leadings: dict[float, float]  # by size, in points
    counted: set[StyledLine]  # lines whose number is one of a sequence
    listing_styles: set[FontStyle]  # of the listings, but for the body's font

    def leading(self, size: float) -> float:
        return (
            self.leadings.get(size)
            or size * self.leadings.get(self.body.size, 0) / self.body.size
            or size * USUAL_LEADING
        )


def is_finished(line: StyledLine) -> bool:
    """Whether it ends a sentence; a note's mark or a quotation mark may follow the stop."""
    return ends_sentence(without_mark(line))


def without_mark(line: StyledLine) -> str:
    """Its text, up to a raised mark at its end."""
    if line.spans and line.spans[-1].superscript and line.spans[-1].end == len(line.text):
        return line.text[: line.spans[-1].start].rstrip() or line.text
    return line.text


def is_broken_off(line: StyledLine) -> bool:
    """Whether it is too long for a name or a label, and ends in a word."""
    return may_go_on(line.text[-1]) and line.x1 - line.x0 > LONGEST_LABEL * line.font_style.size


def measure_document(text_blocks: Sequence[TextBlock]) -> DocumentStatistics:
    font_styles: Counter[FontStyle] = Counter()
    steps: dict[float, Counter[float]] = defaultdict(Counter)
    monospaced = indented = flush = solid = 0
    flowing = [text_block for text_block in text_blocks if text_block.kind == Kind.TEXT and text_block.role != "code"]
    for text_block in flowing:
        for line in text_block.lines:
            font_styles[line.font_style] += len(line.text)
            monospaced += len(line.text) if line.code else 0
        for a, b in pairwise(text_block.lines):
            size = a.font_style.size
            if a.x1 > text_block.right - 5 * size and not b.marker and not a.text.endswith(SENTENCE_ENDS):
                steps[size][_step(a, b)] += 1
            elif a.text[-1] in ".。" and b.marker:
                solid += not b.marker.apart and b.baseline - a.baseline < SOLID * size
            elif a.text[-1] in ".。":
                indented += b.x0 - a.x0 > size / 2
                if b.x0 - a.x0 <= size / 2 and a.x1 < text_block.right - 5 * size:
                    flush += 1
                    solid += b.baseline - a.baseline < SOLID * size
    for above, below in pairwise(flowing):
        if len(above.lines) == 1 and _wraps_widely(a := above.lines[0], b := below.lines[0]):
            steps[a.font_style.size][_step(a, b)] += 1
    typewritten = monospaced > TYPEWRITTEN * font_styles.total()
    listings = [text_block for text_block in text_blocks if text_block.role == "code"]
    if font_styles.total() < LEAST_TEXT:
        cells = [cell.text_block for text_block in text_blocks for cell in text_block.cells]
        for line in (line for text_block in listings + cells for line in text_block.lines):
            font_styles[line.font_style] += len(line.text)
    leadings = {size: counts.most_common(1)[0][0] for size, counts in steps.items() if counts.total() > 1}
    counted = counted_lines([line for text_block in flowing for line in text_block.lines if line.marker])
    spaces = indented + solid <= 1 + FEW * len(flowing)
    body = _body(font_styles)
    listing_styles = {line.font_style for listing in listings for line in listing.lines}
    listing_styles = {style for style in listing_styles if style.font != body.font and not style.bold}
    return DocumentStatistics(body, typewritten, indented > max(1, flush), spaces, leadings, counted, listing_styles)


def _step(a: StyledLine, b: StyledLine) -> float:
    """From baseline to baseline, to half a point."""
    return (b.baseline - a.baseline) * 2 // 1 / 2 + 0.25


def _wraps_widely(a: StyledLine, b: StyledLine) -> bool:
    """With very wide leading, each line of a sentence is a text block."""
    size = a.font_style.size
    under = a.text_block.page == b.text_block.page and size < b.baseline - a.baseline < WIDEST_LEADING * size
    return under and a.x1 > a.text_block.right - 2 * size and is_broken_off(a) and may_go_on(b.text) and not b.marker


def _body(font_styles: Counter[FontStyle]) -> FontStyle:
    """The commonest font style of the commonest size, which several scripts' fonts may share. Roman has the edge."""
    sizes: Counter[float] = Counter()
    for font_style, count in font_styles.items():
        sizes[font_style.size] += count
    if not sizes:
        return FontStyle(10.0, False, False, "", 0)
    size = sizes.most_common(1)[0][0]
    return max(
        (font_style for font_style in font_styles if font_style.size == size),
        key=lambda font_style: font_styles[font_style] / (3 if font_style.bold or font_style.italic else 1),
    )
