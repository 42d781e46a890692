"""Gives figures the descriptions that their tags hold."""

import re
from collections.abc import Sequence

from ...core.geometry import area, shared_area
from ...core.layout import Kind, PageLayout
from ...core.tags import TaggedFigure

LEAST_SHARED = 0.5  # of a tagged figure's area, that lies in the figure found
LEAST_FILLED = 0.2  # of the figure found, that described ones fill; an icon in a chart does not describe it
MOST_FIGURES = 200  # on a page; each is compared with each

# What programs put there when the author wrote nothing: the picture's file, or its serial name.
_PLACEHOLDER = re.compile(
    r".*\.(?:png|jpe?g|gif|bmp|tiff?|svg|[ew]mf|eps|pdf|webp)|(?:picture|image|figure|graphic|img)?[\W\d_]*", re.I
)


def describe_figures(layout: PageLayout, figures: Sequence[TaggedFigure]) -> None:
    """Pictures that stand close are one figure here, which then has all their descriptions."""
    described = [
        (layout.frame.from_page(figure.box), text)
        for figure in figures[:MOST_FIGURES]
        if not _PLACEHOLDER.fullmatch(text := " ".join((figure.alt or "").split()))
    ]
    for region in layout.regions if described else ():
        if region.kind == Kind.FIGURE:
            own = [(box, text) for box, text in described if shared_area(box, region) > LEAST_SHARED * area(box)]
            if own and sum(area(box) for box, _ in own) >= LEAST_FILLED * area(region):
                region.alt = " ".join(dict.fromkeys(text for _, text in own))
