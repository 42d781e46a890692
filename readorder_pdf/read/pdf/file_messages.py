"""What both front ends say about a file as a whole."""

from collections.abc import Iterable

from ...core.document import Metadata
from ...core.errors import InputError, PasswordError
from .cut_off import ending_of, pages_with_content
from .entries import Entries

REPAIRED = "the PDF is damaged, and was read as far as it could be repaired"
CUT_OFF = "the PDF is damaged: it is cut off"
LONGEST_XMP = 1 << 20  # bytes that are read; the rest of a longer one is a history of edits or a thumbnail


def password_error(name: str, password: str | None) -> PasswordError:
    cause = "the password is wrong" if password else "the PDF is locked: give its password with --password"
    return PasswordError(f"{name}: {cause}")


def damage_error(name: str, data: bytes, otherwise: str) -> InputError:
    """For a file of which no page can be read."""
    ending = ending_of(data)
    if not ending.is_cut_off:
        return InputError(f"{name}: the PDF {otherwise}")
    pages = f"none of its {ending.stated_pages} pages" if ending.stated_pages > 1 else "no page"
    return InputError(f"{name}: {CUT_OFF}, and {pages} can be read from what is left")


def damage_warning(data: bytes, pages: Iterable[Entries | None], page_count: int) -> str:
    """For a file that had to be repaired."""
    ending = ending_of(data)
    if not ending.is_cut_off:
        return REPAIRED
    total = max(ending.stated_pages, page_count)
    if missing := total - pages_with_content(pages):
        return f"{CUT_OFF}, and {missing} of its {total} pages {'is' if missing == 1 else 'are'} missing"
    return f"{CUT_OFF}, and {'fonts or pictures' if ending.stated_pages else 'pages'} may be missing"


def file_metadata(info: Entries | None, catalog: Entries) -> Metadata:
    """XMP gives what the older dictionary of information does not."""
    title, author = (info.text("Title"), info.text("Author")) if info else ("", "")
    language, more = catalog.text("Lang"), Metadata()
    if not (title and author and language) and (stream := catalog.within("Metadata")):
        data = stream.data(LONGEST_XMP)[:LONGEST_XMP]
        if b"purl.org/dc/" in data.replace(b"\0", b""):
            from .xmp import read_xmp

            more = read_xmp(data)
    return Metadata(title or more.title, author or more.author, language or more.language)


def file_warnings(catalog: Entries, damage: str | None) -> list[str]:
    warnings = [damage] if damage else []
    if catalog.get("NeedsRendering") is True:
        warnings.append("the PDF is a dynamic XFA form, whose content is not in its pages: print it to a new PDF first")
    if catalog.get("Collection") is not None:
        warnings.append("the PDF is a portfolio: only its cover is read, so save its files and convert those")
    return warnings
