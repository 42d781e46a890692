"""Reading order by abstract argumentation, after Ferilli et al.: a page is read as independent chains of blocks."""

from collections.abc import Iterator

from ...core.options import Options, Semantics
from ...core.ordering import Ordering, Problem
from ..items import items_of, top_down
from ..matrices import MOST_BOXES
from ..region_types import by_roles
from ..scan_cleanup import tidied
from ..xycut.cutting import xycut
from .arguments import CONVINCING, arguments_of
from .neighbours import Neighbours
from .reading import best_extension, chains_of


def solve(problem: Problem, options: Options) -> Ordering:
    if not 0 < len(problem.boxes) <= MOST_BOXES:
        return xycut(problem)
    return by_roles(problem, lambda band: _order(tidied(band), options.semantics))


def _order(problem: Problem, semantics: Semantics) -> Ordering:
    # Numbered down the page, so that the choice among equally good readings does not depend on the input's order.
    given = [item.index_ for item in top_down(items_of(problem))]
    types = [problem.types[index] for index in given] if problem.types else ()
    problem = problem._replace(
        boxes=[problem.boxes[index] for index in given], rules=sorted(problem.rules), types=types
    )
    page, count = Neighbours(problem), len(given)
    weights = arguments_of(page)
    extension = best_extension(weights, semantics)
    threads = [chain for chain in chains_of(extension, weights, len(page)) if min(chain) < count]
    # The semantics leave the order among chains to the reader, who comes upon their beginnings as upon any boxes.
    beginnings = [problem.boxes[next(block for block in thread if block < count)] for thread in threads]
    places = xycut(problem._replace(boxes=beginnings, types=(), lines=())).order
    chains = [[given[b] for b in article] for place in places for article in _articles(threads[place], page, problem)]
    return Ordering(
        [block for chain in chains for block in chain],
        chains=chains,
        close_calls=sorted(given[b] for a, b in extension if b < count and weights[a, b] < CONVINCING),
    )


def _articles(thread: list[int], page: Neighbours, problem: Problem) -> Iterator[list[int]]:
    """Part a chain at its separators.

    One that spans several blocks always parts. Where the page's headings are known, the rule between two columns
    parts only before a heading, and so does a short rule inside a column.
    """
    knows_headings = "heading" in problem.types
    article: list[int] = []
    ruled = spanned = False
    for block in thread:
        if block >= len(problem.boxes):
            ruled = True
            spanned = spanned or len(page.under[block]) > 1 or len(page.over[block]) > 1
            continue
        if article:
            beside = page.ruled_apart(article[-1], block)
            if spanned or ((ruled or beside) and problem.types[block] == "heading" if knows_headings else beside):
                yield article
                article = []
        article.append(block)
        ruled = spanned = False
    yield article
