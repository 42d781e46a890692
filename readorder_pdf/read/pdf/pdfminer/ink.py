"""The part of the graphics state that tells what can be seen, which pdfminer.six does not keep."""

from typing import Any, NamedTuple

from ....core.geometry import Box
from ..entries import Entries
from .entries import value_of

_PROCESS = {"DeviceGray", "DeviceRGB", "DeviceCMYK", "CalGray", "CalRGB", "ICCBased", "G", "RGB", "CMYK"}
_SPOT = {"Separation", "DeviceN"}


class Colour(NamedTuple):
    rgb: int = 0
    space: str = "DeviceGray"
    alpha: float = 1.0

    @property
    def is_known(self) -> bool:
        return self.space in _PROCESS

    def with_parts(self, parts: list[Any], space: str | None = None) -> "Colour":
        """A spot colour is taken as a grey of its tint, and a pattern as black."""
        space = space or self.space
        if not parts or not all(isinstance(part, int | float) for part in parts):
            parts = [0]
        elif space in _SPOT:
            parts = [1 - max(parts)]
        elif space not in _PROCESS or len(parts) not in (1, 3, 4):
            parts = [0]
        elif len(parts) == 4:
            parts = [1 - ink - parts[3] for ink in parts[:3]]
        red, green, blue = (round(255 * min(1, max(0, part))) for part in (parts * 3)[:3])
        return Colour(red << 16 | green << 8 | blue, space, self.alpha)


class Ink(NamedTuple):
    clip: Box
    fill: Colour = Colour()
    stroke: Colour = Colour()
    line_width: float = 1.0
    blended: bool = False
    masked: bool = False
    text_clip: Box | None = None  # round the text that has been made a clip
    veiled: bool = False  # within a clip that is no rectangle, or a form that is not opaque

    @property
    def has_effects(self) -> bool:
        return self.blended or self.masked or self.veiled

    def with_settings(self, settings: Entries) -> "Ink":
        ink = self
        if isinstance(alpha := settings.get("ca"), int | float):
            ink = ink._replace(fill=ink.fill._replace(alpha=alpha))
        if isinstance(alpha := settings.get("CA"), int | float):
            ink = ink._replace(stroke=ink.stroke._replace(alpha=alpha))
        if isinstance(width := settings.get("LW"), int | float):
            ink = ink._replace(line_width=width)
        if (blend := settings.get("BM")) is not None:
            ink = ink._replace(blended=blend not in ("Normal", "Compatible"))
        if (mask := settings.get("SMask")) is not None:
            ink = ink._replace(masked=mask != "None")
        return ink


def space_named(name: Any, spaces: Entries | None) -> str:
    name = str(value_of(name))
    stated = spaces.get(name) if spaces else None
    return str(stated[0] if isinstance(stated, list) and stated else stated or name)
