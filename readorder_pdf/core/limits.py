"""How much of an input we take on. Each limit is well above real use."""

from collections.abc import Iterable
from dataclasses import dataclass, fields

from .errors import LimitError, UsageError


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Past any of these, the input is refused with a `LimitError`."""

    boxes: int = 200_000  # words, lines or regions on a page
    drawing: int = 2_000_000  # drawing operations on a page
    pixels: int = 200_000_000  # in a rendered picture
    docx_bytes: int = 500_000_000  # unpacked
    xml_depth: int = 200

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if not isinstance(value, int) or value < 1:
                raise UsageError(f"the limit {field.name} must be a whole number above 0, not {value!r}")


def limits_from(settings: Iterable[str]) -> Limits:
    """Limits from the command line's NAME=NUMBER settings."""
    names = [field.name for field in fields(Limits)]
    values = {}
    for setting in settings:
        name, _, value = setting.replace("-", "_").partition("=")
        if name not in names or not value.isdecimal() or len(value) > 18:
            raise UsageError(f"bad limit {setting!r}: write NAME=NUMBER, with one of {', '.join(names)}")
        values[name] = int(value)
    return Limits(**values)


def enforce(limits: Limits, name: str, amount: float, where: str) -> None:
    """Refuse an amount that is past the named limit. `where` names the file, and the page if there is one."""
    if amount > (limit := getattr(limits, name)):
        raise LimitError(f"{where}: past the limit on {name} ({limit:,}): raise it with --limit {name}=NUMBER")
