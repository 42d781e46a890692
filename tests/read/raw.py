"""PDFs written out by hand, for what a drawing library will not do."""

import zlib

import pytest

from readorder_pdf import Options, convert
from readorder_pdf.core.files.input import Input
from readorder_pdf.read import open_pdf
from tests.sketch import BACKENDS

both_front_ends = pytest.mark.parametrize("backend", BACKENDS)
PICTURE = "/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray"


def shown(text, x=72, y=700, font="F", size=12):
    return f"BT /{font} {size} Tf {x} {y} Td ({text}) Tj ET "


class Raw:
    """Object 1 is the catalog and object 2 the page tree. Every page has Helvetica as /F and a picture as /I."""

    def __init__(self):
        self.objects, self.pages, self.catalog = [b"", b""], [], ""
        self.font = self.add("<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>")
        self.picture = self.stream("@", PICTURE)

    def add(self, source):
        self.objects.append(source.encode("latin-1") if isinstance(source, str) else source)
        return f"{len(self.objects)} 0 R"

    def replace(self, reference, source):
        self.objects[int(reference.split()[0]) - 1] = source.encode("latin-1")

    def edit(self, reference, old, new):
        source = self.objects[int(reference.split()[0]) - 1].decode("latin-1")
        assert old in source
        self.replace(reference, source.replace(old, new))

    def stream(self, content, entries="", packed=False):
        data = content.encode("latin-1") if isinstance(content, str) else content
        if packed:
            data, entries = zlib.compress(data), entries + "/Filter/FlateDecode"
        return self.add(f"<<{entries}/Length {len(data)}>>\nstream\n".encode() + data + b"\nendstream")

    def form(self, content, box="0 0 612 792", entries="", objects=""):
        resources = f"/Resources<</Font<</F {self.font}>>/XObject<<{objects}>>>>"
        return self.stream(content, f"/Subtype/Form/BBox[{box}]{resources}{entries}")

    def page(self, content, entries="", fonts="", objects="", resources="", packed=False):
        contents = "" if "/Contents " in entries else f"/Contents {self.stream(content, packed=packed)}"
        box = "" if "/MediaBox" in entries else "/MediaBox[0 0 612 792]"
        resources += f"/Font<</F {self.font}{fonts}>>/XObject<</I {self.picture}{objects}>>"
        self.pages.append(self.add(f"<</Type/Page/Parent 2 0 R{box}{contents}/Resources<<{resources}>>{entries}>>"))
        return self

    def bytes(self):
        self.objects[0] = f"<</Type/Catalog/Pages 2 0 R{self.catalog}>>".encode("latin-1")
        self.objects[1] = f"<</Type/Pages/Count {len(self.pages)}/Kids[{' '.join(self.pages)}]>>".encode()
        data, table = b"%PDF-1.7\n", "0000000000 65535 f \n"
        for number, source in enumerate(self.objects, 1):
            table += f"{len(data):010} 00000 n \n"
            data += b"%d 0 obj\n%s\nendobj\n" % (number, source)
        size = len(self.objects) + 1
        ending = f"xref\n0 {size}\n{table}trailer\n<</Size {size}/Root 1 0 R>>\nstartxref\n{len(data)}\n%%EOF\n"
        return data + ending.encode()

    def source(self, backend, **options):
        return open_pdf(Input.of(self.bytes()), Options(backend=backend, **options))

    def convert(self, backend, **options):
        return convert(self.bytes(), Options(backend=backend, **options))

    def words(self, backend):
        """Of the first page, as the reader gives them."""
        return " ".join(run.text for run in self.source(backend).page(1).runs if not run.invisible).split()


def text_of(document):
    return " ".join(" ".join(line.text for line in document.lines()).split())


def marks_of(document):
    return [[mark.kind for mark in page.marks] for page in document.pages]
