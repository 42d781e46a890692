"""Small blocks inside the bounding box of a larger one, such as parts of a formula, are read with its lines."""

from ...core.geometry import contains, grown
from ...core.layout import Region
from ..lines.neighbours import in_rows

LONGEST_SCRAP = 2  # lines
MOST_BLOCKS = 400  # each pair is looked at


def with_inline_fragments(blocks: list[Region]) -> list[Region]:
    scraps = [block for block in blocks if len(block.lines) <= LONGEST_SCRAP]
    taken: set[Region] = set()
    for host in blocks if len(blocks) <= MOST_BLOCKS else ():
        if len(host.lines) <= LONGEST_SCRAP:
            continue
        size = host.lines[len(host.lines) // 2].size
        outline = grown(host, size / 2)
        inside = [scrap for scrap in scraps if outline.y0 < scrap.y0 < outline.y1 and contains(outline, scrap)]
        if inside := [scrap for scrap in inside if scrap not in taken and _may_belong(scrap, size)]:
            lines = host.lines + [line for scrap in inside for line in scrap.lines]
            host.lines = [line for row in in_rows(lines) for line in row]
            taken.update(inside)
    return [block for block in blocks if block not in taken]


def _may_belong(scrap: Region, size: float) -> bool:
    """A quotation or a caption that the text wraps round is set in another size."""
    return 0.93 < scrap.lines[0].size / size < 1.08
