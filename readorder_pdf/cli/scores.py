"""Shows the scores of ordering methods, as a table or as JSON."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING

from .messages import printable

if TYPE_CHECKING:
    from ..diff.measures import Scores
    from ..groundtruth.score import Result

_ROW = "{:<10} {:<14} {:>6} {:>11} {:>10} {:>13} {:>8}"


def as_table(results: Sequence["Result"], worst: int) -> str:
    rows = [_ROW.format("level", "method", "pages", "footrule %", "swaps", "successors %", "exact %")]
    for result in results:
        figures = (f"{figure:.2f}" for figure in result.mean)
        rows.append(_ROW.format(result.level, result.method, len(result.pages), *figures))
    for result in results:
        if pages := result.worst(worst):
            rows += ["", f"The worst pages of {result.method}, by the footrule of their {result.level}:"]
            rows += [f"{scores.footrule:8.2f}  {printable(file)}, page {number}" for file, number, scores in pages]
    return "\n".join(rows)


def as_json(results: Sequence["Result"], worst: int, failed: Sequence[str]) -> str:
    entries = [
        {
            "method": result.method,
            "level": result.level,
            "pages": len(result.pages),
            **_rounded(result.mean),
            "worst": [{"file": file, "page": page, **_rounded(scores)} for file, page, scores in result.worst(worst)],
        }
        for result in results
    ]
    return json.dumps({"version": 1, "results": entries, "failed": failed}, indent=2)


def _rounded(scores: "Scores") -> dict[str, float]:
    return {name: round(value, 2) for name, value in scores._asdict().items()}
