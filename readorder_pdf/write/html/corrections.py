"""The corrections file that the review page starts from, and adds to."""

from typing import Any

from ...core.conversion import Conversion
from ...core.corrections import FORMAT, VERSION, Correction, Fingerprint


def corrections_of(conversion: Conversion) -> dict[str, Any] | None:
    """None where there is no PDF that corrections could be applied to."""
    if conversion.pdf is None:
        return None
    return {
        "format": FORMAT,
        "version": VERSION,
        "pdf": {"name": conversion.document.source, **Fingerprint.of(conversion.pdf)._asdict()},
        "corrections": [_members(correction) for correction in conversion.corrections],
    }


def _members(correction: Correction) -> dict[str, Any]:
    other = correction.other
    members = {"kind": correction.kind, **correction.place._asdict(), "text": correction.text}
    if correction.kind == "move":
        members["after"] = other.boxes if other else None
    elif other:
        members["next"] = other._asdict()
    return members | {name: value for name in ("role", "level", "whole") if (value := getattr(correction, name))}
