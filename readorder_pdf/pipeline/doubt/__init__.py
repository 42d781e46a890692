"""How much a page needs a look, and why. docs/doubt.md has the model, and how its weights are fitted."""

from collections.abc import Mapping, Sequence
from math import exp, prod, sqrt

from ...core.conversion import Conversion
from ...core.corrections import Correction
from ...core.document import Mark
from .block_signs import block_signs
from .order_signs import order_signs
from .reasons import REASONS
from .weights import WEIGHTS

__all__ = ["order_signs", "rate_pages"]

# Marks that put the text itself in doubt. They are too rare in tagged files to be fitted.
MARKED = {
    "failed": 1.0,
    "damaged": 0.9,
    "unmapped-font": 0.9,
    "no-text": 0.6,
    "unknown-letters": 0.6,
    "correction": 0.6,
    "ocr": 0.3,
}
WORTH_SAYING = 0.1  # a weaker ground is left out of the reasons
MOST_REASONS = 4


def rate_pages(conversion: Conversion, corrections: Sequence[Correction]) -> None:
    """The user has checked a page that has corrections, so only its marks count."""
    corrected = {correction.place.page for correction in corrections}
    of_blocks = {} if conversion.segmented else block_signs(conversion.document)  # a layout file states its blocks
    for page in conversion.document.pages:
        signs = conversion.traces[page.number].signs
        signs.update(of_blocks.get(page.number, {}))
        page.doubt, page.doubt_reasons = doubt_of({} if page.number in corrected else signs, page.marks)


def doubt_of(
    signs: Mapping[str, float], marks: Sequence[Mark], weights: Mapping[str, float] = WEIGHTS
) -> tuple[float, list[str]]:
    """From 0 to 1, with the reasons, strongest first. The signs and marks count as independent risks."""
    risks = [(1 - exp(-weights[name] * exposure(amount)), REASONS[name]) for name, amount in signs.items()]
    risks += [(MARKED[mark.kind], mark.message) for mark in marks if mark.kind in MARKED]
    risks.sort(reverse=True)
    doubt = round(1 - prod(1 - strength for strength, _ in risks), 2)
    # Many weak risks may add up to a doubt that needs a reason.
    least = WORTH_SAYING if doubt < 3 * WORTH_SAYING else min(WORTH_SAYING, risks[:2][-1][0])
    reasons = dict.fromkeys(reason for strength, reason in risks if strength and strength >= least)
    return doubt, list(reasons)[:MOST_REASONS]


def exposure(amount: float) -> float:
    """Faults come together, so the tenth sign of a kind says less than the first."""
    return min(amount, sqrt(amount))
