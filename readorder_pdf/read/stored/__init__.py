"""Reads our own XML and JSON back into the model."""

from ...core.document import JSON_FORMAT, VERSION, Document
from ...core.errors import InputError
from ...core.files.input import FileSource, Input

__all__ = ["load", "read_stored"]


def load(source: FileSource) -> Document:
    """Read XML or JSON that this or an earlier release wrote, given by its path, its bytes or an open binary file."""
    return read_stored(Input.of(source))


def read_stored(file: Input, checked: bool = False) -> Document:
    """`checked` also refuses values that would make a writer fail."""
    import json

    from .consistency import check_consistency
    from .from_json import document_of
    from .from_xml import members_of

    data = file.read()
    try:
        is_json = data[:64].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"{")
        members = json.loads(data) if is_json else members_of(data)
        if members.get("format") != JSON_FORMAT:
            raise InputError(f"{file.name}: not XML or JSON that readorder-pdf wrote")
        if not isinstance(version := members.get("version"), int | float):
            raise ValueError("its version is not a number")
        if version != VERSION:
            raise InputError(
                f"{file.name}: format version {version!r} is unknown to this release: upgrade readorder-pdf"
            )
        document = document_of(members)
        if checked:
            check_consistency(document)
        return document
    except (ValueError, OverflowError) as error:
        raise InputError(f"{file.name}: not XML or JSON that readorder-pdf wrote, or damaged: {error}") from error
    except RecursionError as error:
        raise InputError(f"{file.name}: nested too deeply") from error
