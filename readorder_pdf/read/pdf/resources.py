"""Goes through the resources of a page and of the forms that it may draw."""

from collections.abc import Hashable, Iterator

from .entries import Entries


def members_of(holder: Entries, key: str) -> Iterator[Entries]:
    return found.members() if (found := holder.within(key)) else iter(())


def resources_within(resources: Entries | None, seen: set[Hashable] | None = None) -> Iterator[Entries]:
    """Those whose identity is in `seen` are passed over, and the others are added to it."""
    waiting, seen = [resources], set() if seen is None else seen
    while waiting:
        if (resources := waiting.pop()) and resources.identity() not in seen:
            seen.add(resources.identity())
            yield resources
            waiting += [drawn.within("Resources") for drawn in members_of(resources, "XObject")]
