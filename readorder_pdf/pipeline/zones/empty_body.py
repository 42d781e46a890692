"""The body of a file that has boxes and no text yet, so that its order can still be shown and stored."""

from ...core.document import Line, Node, Paragraph, stored_box
from ...core.geometry import bounds
from ...core.segmentation import SegmentedPage


def bare_body(pages: list[SegmentedPage]) -> list[Node]:
    """A paragraph of empty lines for each text region. A region with no lines stands as one."""
    body: list[Node] = []
    for page in pages:
        for zone in page.all_zones():
            if zone.lines or (zone.kind == "text" and not zone.parts):
                outlines = [(line.id, line.outline) for line in zone.lines] or [(None, zone.outline)]
                lines = [Line("", page.number, stored_box(bounds(points)), source_id=name) for name, points in outlines]
                body.append(Paragraph(f"b{len(body) + 1}", lines, article=zone.article, source_id=zone.id))
    return body
