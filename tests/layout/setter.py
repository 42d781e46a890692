"""Sets pages in ems, so that one sketch can be tried in many fonts, sizes and gutters."""

import random
from functools import cache
from typing import NamedTuple

import pymupdf

from readorder_pdf import Options, convert

BOLD = {"tiro": "tibo", "helv": "hebo", "cour": "cobo"}
NOUNS = ["harbour", "tide", "lamp", "keeper", "rope", "gull", "breakwater", "wind", "sail", "net", "pilot", "buoy"]
VERBS = ["meets", "turns", "follows", "lights", "holds", "outlasts"]
MARGIN = 5  # ems


class Setting(NamedTuple):
    font: str
    size: float
    gutter: float  # ems
    leading: float  # ems
    justified: bool
    seed: int = 0

    def __str__(self):
        return f"{self.font}-{self.size:g}"


TIMES = Setting("tiro", 10, 1.5, 1.2, True)


@cache
def width_of(text, font):
    return pymupdf.get_text_length(text, font, 1)


class Setter:
    """The type area is 48 by 60 ems. Lines are drawn in a random order, and `said` lists the text as it was set."""

    def __init__(self, setting, shuffled=True, width=48):
        self.setting, self.shuffled, self.width = setting, shuffled, width
        self.gutter, self.leading = setting.gutter, setting.leading
        self.random, self.said, self.pending = random.Random(setting.seed), [], []
        self.pdf = pymupdf.open()
        self.page = self.pdf.new_page(width=self.at(width + MARGIN), height=self.at(60 + MARGIN))
        for font in (setting.font, BOLD[setting.font]):
            self.page.insert_font(font)

    def widen(self, width):
        self.__init__(self.setting, self.shuffled, width)

    def at(self, ems):
        return (ems + MARGIN) * self.setting.size

    def columns(self, count, left=0, right=None):
        """The left edge and the width of each."""
        width = ((right or self.width) - left - self.gutter * (count - 1)) / count
        return [(left + index * (width + self.gutter), width) for index in range(count)]

    def name(self):
        return " ".join(self.random.sample(NOUNS, 2)).capitalize()

    def measure(self, text, size=1, bold=False):
        return size * width_of(text, BOLD[self.setting.font] if bold else self.setting.font)

    def text(self, x, y, text, size=1, bold=False, align=0, stretch=0, turn=(1, 0), said=True):
        """`align` is 0.5 to centre the text on x, and 1 to end it there."""
        x, (cos, sin), em = x - align * self.measure(text, size, bold), turn, self.setting.size
        font = BOLD[self.setting.font] if bold else self.setting.font
        place = f"{cos} {sin} {-sin} {cos} {self.at(x):.2f} {self.page.rect.height - self.at(y):.2f} Tm"
        escaped = text.encode("cp1252").replace(b"(", b"\\(").replace(b")", b"\\)")
        self.pending.append(
            f"BT /{font} {size * em} Tf {stretch * em:.3f} Tw {place} (".encode() + escaped + b") Tj ET"
        )
        if said:
            self.said.append(text)
        return text

    def prose(self, x, y, width, count, size=1, shape=None):
        """A paragraph from baseline y on. `shape` may give a line another (x, width). Returns the next baseline."""
        words = self._words()
        word = next(words)
        for row in range(count):
            left, room = (shape and shape(y)) or (x, width)
            last, line = row == count - 1, [word]
            while self.measure(" ".join([*line, word := next(words)]), size) <= room * (0.7 if last else 1):
                line.append(word)
            text = " ".join(line).rstrip(".") + "." if last else " ".join(line)
            slack = room - self.measure(text, size) if self.setting.justified and not last else 0
            self.text(left, y, text, size, stretch=slack / max(1, len(line) - 1))
            y += self.leading * size
        return y

    def paragraphs(self, x, y, width, counts):
        for count in counts:
            y = self.prose(x, y, width, count) + 0.6
        return y

    def _words(self):
        while True:
            first, second, third = self.random.sample(NOUNS, 3)
            yield from f"A {first} {self.random.choice(VERBS)} the {second} by the {third}.".split()

    def rule(self, x0, y0, x1, y1):
        self.page.draw_line((self.at(x0), self.at(y0)), (self.at(x1), self.at(y1)), width=0.6)

    def frame(self, *box):
        self.page.draw_rect([*map(self.at, box)], width=0.6)

    def panel(self, *box, grey=0.85):
        self.page.draw_rect([*map(self.at, box)], color=None, fill=(grey,) * 3)

    def picture(self, *box):
        pixels = pymupdf.Pixmap(pymupdf.csGRAY, (0, 0, 8, 8), False)
        pixels.clear_with(200)
        self.page.insert_image([*map(self.at, box)], pixmap=pixels, keep_proportion=False)

    def bytes(self):
        if self.pending:
            if self.shuffled:
                random.Random(1).shuffle(self.pending)
            drawing = self.page.read_contents()
            stream = self.pdf.get_new_xref()
            self.pdf.update_object(stream, "<<>>")
            self.pdf.update_stream(stream, b"\n".join([b"q", drawing, b"Q", *self.pending]))
            self.page.set_contents(stream)
            self.pending = []
        return self.pdf.tobytes()

    def convert(self, **options):
        return convert(self.bytes(), Options(**options))

    def read(self, **options):
        return " ".join(" ".join(block.printed for block in self.convert(**options).blocks()).split())

    def blocks(self, **options):
        return [(block.role, block.printed) for block in self.convert(**options).blocks()]
