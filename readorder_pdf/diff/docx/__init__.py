"""Opens a .docx within the limits, and hands its parts to the reader of Word's markup."""

import io
import lzma
import zipfile
import zlib
from contextlib import suppress

from lxml import etree

from ...core.errors import InputError, UsageError
from ...core.limits import Limits, enforce
from .imported_parts import imported_paragraphs
from .package import Package
from .wordml import HiddenStyles, Stories, Text

DEEPEST_IMPORT = 8  # documents inside documents; merged reports have one or two levels
# What zipfile raises for a damaged, encrypted or oddly packed member, and lxml for bad XML.
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, lzma.LZMAError, etree.LxmlError,
    LookupError, ValueError, RuntimeError, EOFError, OSError, OverflowError,
)  # fmt: skip


def read_docx(data: bytes, name: str, limits: Limits) -> tuple[list[str], list[list[str]], list[str], str | None]:
    """The main text's paragraphs, the floating stories, the optional text, and any warning."""
    reader = _Reader(name, limits)
    try:
        text = reader.document(data, 0)
    except _DAMAGE as error:
        raise InputError(f"{name}: the .docx is damaged: open it in Word, and save it again") from error
    warning = None
    if reader.unread:
        others = f" and {len(reader.unread) - 1} more" if reader.unread[1:] else ""
        warning = (
            f"the text that it takes in from {reader.unread[0]}{others} cannot be read, so its order is not checked: "
            "merge it in Word, and save the document again"
        )
    return *text, warning


class _Reader:
    """Reads a document, and those that it takes in. They all count against one limit."""

    def __init__(self, name: str, limits: Limits) -> None:
        self.name, self.limits = name, limits
        self.unread: list[str] = []
        self._unpacked = 0

    def document(self, data: bytes, nesting: int) -> Text:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # zipfile never unpacks more than a member's stated size, so the statement can be trusted.
            self._count(sum(member.file_size for member in archive.infolist()))
            package = Package(archive, self.name, self.limits)
            main = package.related("").get("officeDocument", "word/document.xml")
            if not package.holds(main) or main.startswith(("xl/", "ppt/")):
                advice = "save it as Word Document (.docx) or Plain Text (.txt)"
                raise InputError(f"{self.name}: not a Word document: {advice}")
            parts, styles = package.related(main), HiddenStyles()
            if "styles" in parts:
                package.parse(parts["styles"], styles)
            targets: dict[str, str] = {}  # of the part in hand
            stories = Stories(styles.names, lambda key: self._imported(package, targets.get(key, key), nesting))
            for part in (main, *(parts[notes] for notes in ("footnotes", "endnotes") if notes in parts)):
                targets = package.relations(part).by_id
                package.parse(part, stories)
        return Text(stories.main, stories.floating, stories.optional)

    def _imported(self, package: Package, part: str, nesting: int) -> Text:
        paragraphs = None
        if package.holds(part) and nesting < DEEPEST_IMPORT:
            data = package.read(part)
            self._count(len(data) * (part in package.taken_in))  # a part may be taken in many times
            package.taken_in.add(part)
            with suppress(InputError, UsageError, *_DAMAGE):
                if data.startswith(b"PK\x03\x04"):
                    return self.document(data, nesting + 1)
                paragraphs = imported_paragraphs(data, part)
        self.unread += [part] * (paragraphs is None)
        return Text(paragraphs or [], [], [])

    def _count(self, size: int) -> None:
        self._unpacked += size
        enforce(self.limits, "docx_bytes", self._unpacked, self.name)
