"""Which way the text of a segmented page or zone runs: as its file states, or else as its lines and script show."""

from collections import Counter
from collections.abc import Sequence

from ...core.frame import Frame
from ...core.geometry import bounds
from ...core.segmentation import SegmentedPage, Zone, ZoneLine
from ...text.scripts import RIGHT_TO_LEFT, UNSPACED

UPRIGHT = 1.2  # times as high as wide; a page of single characters or digits is neither


def quarter_turns(orientation: float) -> int:
    """As `Frame` counts them: text that must be turned clockwise lies turned the other way."""
    return -round(orientation / 90) % 4


def page_orientation(page: SegmentedPage) -> float:
    """Its own, or else that of most of its text."""
    if page.orientation is not None or not any(zone.orientation for zone in page.all_zones()):
        return page.orientation or 0.0
    lengths: Counter[int] = Counter()
    angles: dict[int, list[float]] = {}
    for zone in page.all_zones():
        turns, boxes = quarter_turns(zone.orientation or 0), [bounds(line.outline) for line in zone.lines]
        if zone.kind == "text" and not zone.parts:
            lengths[turns] += round(sum(max(box.width, box.height) for box in boxes or [bounds(zone.outline)]))
            angles.setdefault(turns, []).append(zone.orientation or 0)
    usual = sorted(angles[lengths.most_common(1)[0][0]]) if lengths else [0.0]
    return usual[len(usual) // 2]


def reading_frame(
    page: SegmentedPage, zones: Sequence[Zone], stated: SegmentedPage | Zone, orientation: float, direction: str
) -> tuple[Frame, str]:
    """The frame and the direction of some zones. `direction` is the user's, and overrides what the file states."""
    lines = [line for zone in zones for line in zone.lines]
    text = "".join([line.text for line in lines] + [zone.text for zone in zones])
    turns = quarter_turns(orientation)
    upright = _stand_upright(lines, turns)
    # Tools also write top-to-bottom for the order of level lines.
    believed = not (stated.direction == "vertical" and lines and not upright)
    if direction == "auto":
        direction = (believed and stated.direction) or _direction(text, upright, _sideways_turns(lines))
    lines_reversed = stated.lines_reversed and (direction == "vertical") == (stated.direction == "vertical")
    if direction == "vertical":
        turns += 1
    elif not turns and not lines_reversed:
        turns = _sideways_turns(lines) if upright else 2 * (direction == "ltr" and _hang_upside_down(lines))
    mirrored = (direction == "rtl") != lines_reversed
    return Frame(page.width, page.height, (turns + 2 * lines_reversed) % 4, mirrored), direction


def _stand_upright(lines: list[ZoneLine], turns: int) -> bool:
    boxes = [bounds(line.outline) for line in lines]
    width, height = sum(box.width for box in boxes), sum(box.height for box in boxes)
    return width > UPRIGHT * height if turns % 2 else height > UPRIGHT * width


def _direction(text: str, upright: bool, sideways_turns: int) -> str:
    """Vertical where the lines stand upright and the script allows it; otherwise by the script."""
    letters = sum(map(str.isalpha, text))
    if upright and 3 * len(UNSPACED.findall(text)) >= letters and (letters or sideways_turns != 3):
        return "vertical"
    return "rtl" if 3 * len(RIGHT_TO_LEFT.findall(text)) > letters else "ltr"


def _sideways_turns(lines: list[ZoneLine]) -> int:
    """The quarter turns of a page that was scanned sideways: its baselines run down or up. Without any, none."""
    fall = sum(line.baseline[-1][1] - line.baseline[0][1] for line in lines if line.baseline)
    length = sum(bounds(line.outline).height for line in lines)
    return 0 if abs(fall) <= length / 2 else 1 if fall > 0 else 3


def _hang_upside_down(lines: list[ZoneLine]) -> bool:
    """Most baselines run leftwards, in the upper half of their lines. Those of Arabic may too, so text is needed."""

    def hangs(line: ZoneLine) -> bool:
        (x0, y0), (x1, y1), box = line.baseline[0], line.baseline[-1], bounds(line.outline)
        return x1 < x0 and y0 + y1 < box.y0 + box.y1

    return 2 * sum(hangs(line) for line in lines if line.baseline and line.text) > len(lines)
