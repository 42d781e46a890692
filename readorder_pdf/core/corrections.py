"""What a user has put right in the review page. Places are on the visible page, so they outlive the blocks' ids."""

from typing import NamedTuple

from .document import Mark
from .files.input import Input
from .geometry import Box, Boxed, holds_centre

FORMAT, VERSION = "readorder-pdf-corrections", 1
MISFIT = "correction"  # the kind of the mark that says that one was left out

# These change what the layout finds, so they come first. The others change blocks, each after those made before it.
LAYOUT_KINDS = ("table", "no-table", "no-furniture")
BLOCK_KINDS = ("move", "role", "join", "split", "furniture")
ROLES = (
    "paragraph", "heading", "title", "item", "caption", "footnote", "code", "formula", "contents", "aside", "figure",
)  # fmt: skip
DEEPEST_LEVEL = 9


class Place(NamedTuple):
    page: int
    boxes: tuple[Box, ...]  # of a block, one for each column that it runs through; or of a line, or a region

    def holds(self, box: Boxed) -> bool:
        return any(holds_centre(own, box) for own in self.boxes)


class Correction(NamedTuple):
    kind: str
    place: Place
    text: str = ""  # the first words there, for messages
    role: str = ""
    level: int = 0  # of a heading
    other: Place | None = None  # what a moved block follows, if it is not the page's first; or what is joined on
    whole: bool = False  # a role is also for what the block has on other pages

    def misfit(self, cause: str) -> Mark:
        where = f"“{self.text}”" if self.text else " ".join(f"{edge:.0f}" for edge in self.place.boxes[0])
        return Mark(MISFIT, f"the {self.kind} correction at {where} no longer fits, and is left out: {cause}")


class Fingerprint(NamedTuple):
    """Tells a PDF under any name. The size spares a batch from reading the files that cannot match."""

    size: int
    sha256: str

    @classmethod
    def of(cls, file: Input) -> "Fingerprint":
        import hashlib

        content = file.read()
        return cls(len(content), hashlib.sha256(content).hexdigest())
