"""What both front ends say about a file as a whole."""

from ...core.document import Metadata
from ...core.errors import PasswordError
from .entries import Entries

REPAIRED = "the PDF is damaged, and was read as far as it could be repaired"


def password_error(name: str, password: str | None) -> PasswordError:
    cause = "the password is wrong" if password else "the PDF is locked: give its password with --password"
    return PasswordError(f"{name}: {cause}")


def file_metadata(info: Entries | None, catalog: Entries) -> Metadata:
    title, author = (info.text("Title"), info.text("Author")) if info else ("", "")
    return Metadata(title or None, author or None, catalog.text("Lang") or None)


def file_warnings(catalog: Entries, repaired: bool) -> list[str]:
    warnings = [REPAIRED] if repaired else []
    if catalog.get("NeedsRendering") is True:
        warnings.append("the PDF is a dynamic XFA form, whose content is not in its pages: print it to a new PDF first")
    if catalog.get("Collection") is not None:
        warnings.append("the PDF is a portfolio: only its cover is read, so save its files and convert those")
    return warnings
