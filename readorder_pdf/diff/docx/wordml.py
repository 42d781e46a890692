"""Word's markup (ECMA-376) as Word prints it, with every tracked change accepted."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from .fields import Field

_UNSEEN = {"del", "moveFrom", "Fallback", "sdtPr", "pPrChange", "rPrChange", "tblPrChange", "trPrChange", "tabs"}
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_NOTES = ("footnote", "endnote")


class Text(NamedTuple):
    main: list[str]
    floating: list[list[str]]
    optional: list[str]


def _is_on(attributes: dict[str, str]) -> bool:
    return attributes.get("val") not in ("0", "false", "off")


class HiddenStyles:
    """Finds the styles that hide their text."""

    def __init__(self) -> None:
        self._style = ""
        self._hides: dict[str, bool] = {}
        self._bases: dict[str, str] = {}

    @property
    def names(self) -> set[str]:
        hidden = {style for style, hides in self._hides.items() if hides}
        heirs = {style: base for style, base in self._bases.items() if style not in self._hides}
        while more := {style for style, base in heirs.items() if base in hidden} - hidden:
            hidden |= more
        return hidden

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        if path[-1] == "style":
            self._style = attributes.get("styleId", "")
        elif path[-2:] == ["style", "basedOn"]:
            self._bases[self._style] = attributes.get("val", "")
        elif path[-3:] == ["style", "rPr", "vanish"]:
            self._hides[self._style] = _is_on(attributes)

    def text(self, path: list[str], text: str) -> None: ...
    def end(self, path: list[str]) -> None: ...


@dataclass(slots=True)
class _Story:
    """Text that flows on its own: the body, a note, a text box, a floating table."""

    paragraphs: list[str]
    depth: int  # of the element with which it ends
    pieces: list[str] = field(default_factory=list)  # of the open paragraph
    runs_on: bool = False  # the open paragraph's mark is deleted or hidden, so the next one continues it
    hidden: bool = False  # by the open paragraph's style
    frame: dict[str, str] | None = None  # where the open paragraph floats, if it does
    last_frame: tuple[dict[str, str], list[str]] | None = None
    fields: list[Field] = field(default_factory=list)  # the open ones


class Stories:
    """Gathers the text of the main part, and then of the notes that it refers to."""

    def __init__(self, hidden_styles: set[str], imported: Callable[[str], Text]) -> None:
        """`imported` reads the part that the markup refers to by an id."""
        self._imported = imported
        self.main: list[str] = []
        self.floating: list[list[str]] = []
        self.optional: list[str] = []
        self._hidden_styles = hidden_styles
        self._open = [_Story(self.main, 0)]
        self._notes: set[tuple[str, str | None]] = set()
        self._skip_depth = 0  # of the element whose rest is not shown
        self._head_depth = 0  # of the table row that is repeated on each page
        self._run_hidden = False

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        if self._skip_depth:
            return
        name, depth, story = path[-1], len(path), self._open[-1]
        if depth > 2 and path[-2].endswith("Pr"):
            self._set_property(path, attributes)
        if name in _UNSEEN or (name in _NOTES and depth == 2 and (name, attributes.get("id")) not in self._notes):
            self._skip_depth = self._skip_depth or depth
        elif name == "r":
            self._run_hidden = story.hidden
        elif name == "fldChar":
            self._follow_field(story, attributes.get("fldCharType"))
        elif path[-2:-1] == ["ddList"] and story.fields:
            story.fields[-1].note_list(name, attributes.get("val", ""))
        elif name in ("altChunk", "subDoc"):
            self._merge(self._imported(attributes.get("id", "")), story)
        elif name == "txbxContent" and not self._is_shown():
            self._skip_depth = depth
        elif name == "txbxContent" or (name in _NOTES and depth == 2):
            self._float(depth)
        elif name in ("oMathPara", "rt"):  # a displayed equation, and the reading that is printed over a word
            self._open.append(_Story(self.optional, depth))
        elif name in ("footnoteReference", "endnoteReference") and self._is_shown():
            self._notes.add((name.removesuffix("Reference"), attributes.get("id")))
        elif name in _CHARACTERS and self._is_shown():
            story.pieces.append(_CHARACTERS[name])

    def text(self, path: list[str], text: str) -> None:
        if self._skip_depth:
            return
        story = self._open[-1]
        if path[-1:] == ["t"] and self._is_shown():
            self._show(story, text)
        elif path[-1:] == ["instrText"] and story.fields:
            story.fields[-1].instruction.append(text)

    def end(self, path: list[str]) -> None:
        depth = len(path)
        if self._skip_depth:
            if depth > self._skip_depth:
                return
            self._skip_depth = 0
        story = self._open[-1]
        if path[-1] == "p":
            if not story.runs_on:
                self._end_paragraph(story)
            story.runs_on, story.hidden, story.frame = False, False, None
        elif path[-1] in ("tc", "body") or depth == story.depth:
            self._end_paragraph(story)
        if depth == story.depth:
            self._open.pop()
            self._run_hidden = False
        if depth == self._head_depth:
            self._head_depth = 0

    def _set_property(self, path: list[str], attributes: dict[str, str]) -> None:
        """Properties come before the content of the element that they belong to."""
        story, owner_depth = self._open[-1], len(path) - 2
        match path[-3:]:
            case ["r", "rPr", "vanish"]:
                self._run_hidden = _is_on(attributes)
            case ["r", "rPr", "rStyle"]:
                self._run_hidden |= attributes.get("val") in self._hidden_styles
            case ["p", "pPr", "pStyle"]:
                story.hidden = attributes.get("val") in self._hidden_styles
            case ["pPr", "rPr", "del" | "moveFrom" | "vanish"]:
                story.runs_on = _is_on(attributes)
            case ["p", "pPr", "framePr"] if attributes.get("dropCap", "none") != "none":
                story.runs_on = True
            case ["p", "pPr", "framePr"]:
                story.frame = attributes
            case ["tr", "trPr", "del"] | ["tc", "tcPr", "cellDel"]:
                self._skip_depth = owner_depth
            case ["tr", "trPr", "tblHeader"] if _is_on(attributes):
                self._head_depth = self._head_depth or owner_depth
            case ["tbl", "tblPr", "tblpPr"] if story.depth != owner_depth:
                self._float(owner_depth)

    def _is_shown(self) -> bool:
        return not self._run_hidden and all(field.in_result for field in self._open[-1].fields)

    def _show(self, story: _Story, text: str) -> None:
        story.pieces.append(text)
        if story.fields and text.strip():
            story.fields[-1].has_result = True

    def _follow_field(self, story: _Story, step: str | None) -> None:
        if step == "begin":
            story.fields.append(Field())
        elif step == "separate" and story.fields:
            story.fields[-1].in_result = True
        elif step == "end" and story.fields and (text := story.fields.pop().unstored_result()) and self._is_shown():
            self._show(story, text)

    def _merge(self, other: Text, story: _Story) -> None:
        self._end_paragraph(story)
        story.paragraphs += other.main
        self.floating += other.floating
        self.optional += other.optional + (other.main if self._head_depth else [])

    def _float(self, depth: int) -> None:
        self.floating.append([])
        self._open.append(_Story(self.floating[-1], depth))

    def _end_paragraph(self, story: _Story) -> None:
        if not story.pieces:
            return
        text, story.pieces = "".join(story.pieces), []
        if self._head_depth:
            self.optional.append(text)
        if story.frame is None:
            story.paragraphs.append(text)
            story.last_frame = None
        elif story.last_frame and story.last_frame[0] == story.frame:  # neighbours in one place share a frame
            story.last_frame[1].append(text)
        else:
            self.floating.append([text])
            story.last_frame = (story.frame, self.floating[-1])
