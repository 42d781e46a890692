"""Gives each line the element that it belongs to."""

from collections.abc import Sequence

from ...core.frame import Frame
from ...core.layout import TextLine
from ...core.tags import ARTIFACT, PageTags, tags_of_lines


def tag_lines(lines: Sequence[TextLine], tags: PageTags, frame: Frame) -> None:
    """An artifact has no place in the tree, and so counts as untagged."""
    for line, tag in zip(lines, tags_of_lines(lines, tags, frame) if lines else (), strict=True):
        line.tag = tag if tag and tag.role != ARTIFACT else None
