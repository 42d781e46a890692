"""Chooses the headings. Each block's own signs give a score, and the other blocks of its style vote on it."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence

from ....text.section_numbers import is_bare_division
from ...elements import CLEAR_CHOICE, TEXT_ROLES, BlockCandidate, FontStyle, doubt_of, guessed_size
from ...paragraphs.markers import follows
from ...statistics import DocumentStatistics
from .look import is_in_capitals
from .signs import may_be_heading, score_of
from .surroundings import surroundings_of

STYLE_WEIGHT = 2.5  # of the unanimous vote of many blocks in one style
SEQUENCE_WEIGHT = 4.0  # of items that are numbered one after another, which are all headings or none
ABSTENTIONS = 1.5  # added to the voters, so that one or two weigh less than many


def find_headings(
    candidates: list[BlockCandidate], statistics: DocumentStatistics, outlined: Iterable[BlockCandidate]
) -> list[BlockCandidate]:
    """Give the role to each block candidate that is a heading. `outlined` are those that the file's outline names."""
    candidates = _joined(candidates, _is_rest_of_label)
    for candidate, score in heading_scores(candidates, statistics).items():
        candidate.doubt = max(candidate.doubt, doubt_of(score))
        if score > 0:
            candidate.role = "heading"
    for candidate in outlined:
        candidate.role = "heading"
        candidate.kind = candidate.kind if candidate.kind == "title" else None
        candidate.doubt = candidate.text_block.doubt
    return _joined(candidates, _is_label_of)


def heading_scores(candidates: Sequence[BlockCandidate], statistics: DocumentStatistics) -> dict[BlockCandidate, float]:
    """The log odds of each block that may be a heading, and whose role is still open."""
    body = statistics.body
    around = surroundings_of(candidates, statistics)
    undecided = [
        candidate for candidate in around if not (candidate.text_block.role or candidate.kind or candidate.is_front)
    ]
    own = {
        candidate: score_of(candidate, around[candidate], body)
        for candidate in undecided
        if may_be_heading(candidate, body)
    }
    scores = dict(own)
    styles = _by_style(undecided, body)
    for weight, groups in ((STYLE_WEIGHT, styles), (SEQUENCE_WEIGHT, _sequences(undecided))):
        for group in groups:
            votes = [max(-1.0, min(1.0, own.get(candidate, -CLEAR_CHOICE) / CLEAR_CHOICE)) for candidate in group]
            total = sum(votes)
            for candidate, vote in zip(group, votes, strict=True):
                if candidate in scores:
                    scores[candidate] += weight * (total - vote) / (len(group) - 1 + ABSTENTIONS)
    for group in styles:
        # Whether a label with a colon is a heading is a matter of taste, but it is the same for all in one style.
        labels = [
            one
            for one in group
            if one.lines[-1].text[-1] in ":：" and abs(scores.get(one, CLEAR_CHOICE)) < CLEAR_CHOICE
        ]
        scores |= dict.fromkeys(labels, max((scores[label] for label in labels), default=0.0))
    return scores


def _by_style(candidates: Sequence[BlockCandidate], body: FontStyle) -> Iterable[list[BlockCandidate]]:
    """The blocks that are set in each style. The body's own says nothing about a block."""
    groups: dict[Hashable, list[BlockCandidate]] = defaultdict(list)
    for candidate in candidates:
        first = candidate.lines[0]
        font_style = first.font_style
        if first.opening.bold == candidate.lines[-1].closing.bold:
            if not font_style.font:
                font_style = font_style._replace(size=guessed_size(font_style, body))
            groups[font_style, is_in_capitals(first.text)].append(candidate)
    groups.pop((body, False), None)
    return groups.values()


def _sequences(candidates: Sequence[BlockCandidate]) -> list[list[BlockCandidate]]:
    """Items that are numbered one after another, in one size."""
    sequences: list[list[BlockCandidate]] = []
    latest: dict[tuple[str, float, bool], list[BlockCandidate]] = {}
    for candidate in candidates:
        first = candidate.lines[0]
        if candidate.role == "item" and (marker := first.marker) and marker.places:
            keys = [(way, first.font_style.size, first.opening.bold) for way, _ in marker.places]
            open_runs = (run for key in keys if (run := latest.get(key)))
            own = next((run for run in open_runs if (last := run[-1].lines[0].marker) and follows(last, marker)), [])
            if not own:
                sequences.append(own)
            own.append(candidate)
            latest.update(dict.fromkeys(keys, own))
    return sequences


def _joined(
    candidates: list[BlockCandidate], are_one: Callable[[BlockCandidate, BlockCandidate], bool]
) -> list[BlockCandidate]:
    kept: list[BlockCandidate] = []
    for candidate in candidates:
        if kept and are_one(kept[-1], candidate):
            candidate.lines = kept.pop().lines + candidate.lines
        kept.append(candidate)
    return kept


def _is_rest_of_label(word: BlockCandidate, number: BlockCandidate) -> bool:
    """The word "Chapter" and its number may be set in two sizes."""
    if word.role != "paragraph" or len(word.lines) > 1 or len(number.lines) != 1 or number.role != "paragraph":
        return False
    return is_bare_division(f"{word.lines[0].text} {number.lines[0].text}") and _may_join(word, number)


def _is_label_of(label: BlockCandidate, heading: BlockCandidate) -> bool:
    """A label such as "Chapter 3" and the title under it are one heading."""
    if heading.role != "heading" or label.role not in ("heading", *TEXT_ROLES) or heading.lines[0].marker:
        return False
    return _may_join(label, heading) and is_bare_division(label.text) and not is_bare_division(heading.text)


def _may_join(a: BlockCandidate, b: BlockCandidate) -> bool:
    return not a.text_block.role and (a.text_block.page, a.group) == (b.text_block.page, b.group)
