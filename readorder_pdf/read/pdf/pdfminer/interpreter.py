"""The interpreter of pdfminer.six, taught clips, transparency, layers and replacement text."""

from collections.abc import Sequence
from typing import Any

from pdfminer.pdfinterp import PDFPageInterpreter
from pdfminer.pdftypes import PDFStream
from pdfminer.utils import MATRIX_IDENTITY, Matrix, mult_matrix

from ..entries import Entries, numbers
from ..tags.elements import Content
from ..tags.page import source_of, stream_owner
from ..workload import DEEPEST_FORM
from .device import Recorder
from .entries import PdfMinerEntries, resolved, value_of
from .ink import Ink, space_named


class Interpreter(PDFPageInterpreter):
    device: Recorder
    open_forms: tuple[object, ...] = ()
    owner: Content | None = None  # of the marked content in the stream

    def run(self, resources: Any, streams: Sequence[Any], matrix: Matrix) -> None:
        """Leaves the device's state as it found it, however unbalanced the content is."""
        self._own = PdfMinerEntries(resources if isinstance(resources, dict) else {})
        self._inks: list[Ink] = []
        self._marks = 0
        ink = self.device.ink
        try:
            self.render_contents({"Font": self._own.raw("Font") or {}}, streams, ctm=matrix)
        finally:
            while self._marks:
                self.do_EMC()
            self.device.ink = ink

    def draw_form(self, form: PdfMinerEntries, matrix: Matrix, resources: Any = None) -> None:
        if form.identity() in self.open_forms or len(self.open_forms) >= DEEPEST_FORM:
            return
        matrix = mult_matrix(form_matrix(form), matrix)
        ink = self.device.ink
        self.device.set_ctm(matrix)
        if bounds := numbers(form.get("BBox"), 4):
            x0, y0, x1, y1 = bounds
            self.device.clip_to([("m", x0, y0), ("l", x1, y0), ("l", x1, y1), ("l", x0, y1)])
        if ink.has_effects or ink.fill.alpha < 1:
            self.device.ink = self.device.ink._replace(veiled=True)
        inner = Interpreter(self.rsrcmgr, self.device)
        inner.open_forms = (*self.open_forms, form.identity())
        inner.owner = stream_owner(form, self.owner)
        inner.run(form.raw("Resources") or resources, [form.own], matrix)
        self.device.ink = ink

    def do_Do(self, xobjid_arg: Any) -> None:
        drawn = self._resource("XObject", xobjid_arg)
        if not isinstance(drawn, PdfMinerEntries) or not isinstance(drawn.own, PDFStream):
            self.device.lost = True
            return
        with self.device.on_layer(self.device.layers.shows(drawn.get("OC"))):
            if drawn.get("Subtype") == "Image":
                self.device.render_image("", drawn.own)
            elif drawn.get("Subtype") == "Form":
                self.draw_form(drawn, self.ctm, self._own.own)
                self.device.set_ctm(self.ctm)

    def do_q(self) -> None:
        super().do_q()
        self._inks.append(self.device.ink)

    def do_Q(self) -> None:
        super().do_Q()
        if self._inks:
            self.device.ink = self._inks.pop()

    def do_W(self) -> None:
        self.device.clip_to(self.curpath)

    do_W_a = do_W

    def do_F(self) -> None:
        self.do_f()

    def do_sh(self, name: object) -> None:
        self.device.effects.append(self.device.ink.clip)
        self.device.paint_through_text()

    def do_w(self, linewidth: Any) -> None:
        if isinstance(linewidth, int | float):
            self.device.ink = self.device.ink._replace(line_width=linewidth)

    def do_gs(self, name: Any) -> None:
        if settings := self._resource("ExtGState", name):
            self.device.ink = self.device.ink.with_settings(settings)
            if isinstance(mask := settings.within("SMask", "G"), PdfMinerEntries):
                self._read_mask(mask)

    def _read_mask(self, mask: PdfMinerEntries) -> None:
        """A browser paints a gradient through a mask that holds the text. Each mask is read once on a page."""
        device = self.device
        if mask.identity() in device.masks or device.in_mask or not isinstance(mask.own, PDFStream):
            return
        device.masks.add(mask.identity())
        device.in_mask = True
        try:
            self.draw_form(mask, self.ctm, self._own.own)
        finally:
            device.in_mask = False
            device.set_ctm(self.ctm)

    def do__w(self, aw: Any, ac: Any, s: Any) -> None:
        self.do_T_a()  # which the library forgets
        super().do__w(aw, ac, s)

    def do_BMC(self, tag: Any) -> None:
        self.do_BDC(tag, None)

    def do_BDC(self, tag: Any, props: Any) -> None:
        stated = PdfMinerEntries(props) if isinstance(props, dict) else props and self._resource("Properties", props)
        own = stated if isinstance(stated, PdfMinerEntries) else PdfMinerEntries({})
        actual = own.get("ActualText")
        self._marks += 1
        shown = value_of(tag) != "OC" or self.device.layers.shows(stated)
        source = source_of(value_of(tag), own, self.owner)
        self.device.begin_span(shown, actual if isinstance(actual, str) else None, source)

    def do_EMC(self) -> None:
        if self._marks:
            self._marks -= 1
            self.device.end_span()

    def _resource(self, kind: str, name: Any) -> Entries | None:
        return self._own.within(kind, str(value_of(resolved(name))))

    def _fill(self, space: str | None) -> None:
        ink, parts, self.argstack = self.device.ink, self.argstack, []
        self.device.ink = ink._replace(fill=ink.fill.with_parts(parts, space))

    def _stroke(self, space: str | None) -> None:
        ink, parts, self.argstack = self.device.ink, self.argstack, []
        self.device.ink = ink._replace(stroke=ink.stroke.with_parts(parts, space))

    def do_cs(self, name: Any) -> None:
        self._fill(space_named(name, self._own.within("ColorSpace")))

    def do_CS(self, name: Any) -> None:
        self._stroke(space_named(name, self._own.within("ColorSpace")))

    def do_scn(self) -> None:
        self._fill(None)

    def do_SCN(self) -> None:
        self._stroke(None)

    def do_g(self, gray: Any) -> None:
        self.argstack = [gray]
        self._fill("DeviceGray")

    def do_G(self, gray: Any) -> None:
        self.argstack = [gray]
        self._stroke("DeviceGray")

    def do_rg(self, r: Any, g: Any, b: Any) -> None:
        self.argstack = [r, g, b]
        self._fill("DeviceRGB")

    def do_RG(self, r: Any, g: Any, b: Any) -> None:
        self.argstack = [r, g, b]
        self._stroke("DeviceRGB")

    def do_k(self, c: Any, m: Any, y: Any, k: Any) -> None:
        self.argstack = [c, m, y, k]
        self._fill("DeviceCMYK")

    def do_K(self, c: Any, m: Any, y: Any, k: Any) -> None:
        self.argstack = [c, m, y, k]
        self._stroke("DeviceCMYK")

    do_sc, do_SC = do_scn, do_SCN


def form_matrix(form: Entries) -> Matrix:
    a, b, c, d, e, f = numbers(form.get("Matrix"), 6) or MATRIX_IDENTITY
    return a, b, c, d, e, f
