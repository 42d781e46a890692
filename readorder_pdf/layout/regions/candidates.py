"""What a finder proposes: that some lines are one region of some kind."""

from dataclasses import dataclass

from ...core.layout import Region


@dataclass(slots=True, eq=False)
class Candidate:
    """A finder changes nothing on the sheet. Of candidates that claim the same lines, one step chooses."""

    region: Region
    score: float  # log odds against reading the lines as plain text; below 0, plain text wins
