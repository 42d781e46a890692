"""A pdfminer.six document that puts up with the damage that viewers put up with."""

import io
import re
import zlib
from contextlib import suppress
from typing import Any

from pdfminer.pdfdocument import PDFBaseXRef, PDFDocument, PDFEncryptionError, PDFPasswordIncorrect, PDFXRef
from pdfminer.pdfexceptions import PDFObjectNotFound, PDFValueError
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import LITERALS_FLATE_DECODE, PDFObjRef, PDFStream
from pdfminer.psparser import LIT, PSBaseParser

from ....core.errors import ReadOrderError
from ....core.limits import Limits, enforce
from ..cut_off import linearized
from ..passwords import spellings
from ..workload import MOST_BYTES, most_bytes
from .entries import resolved
from .passwords import HANDLERS, for_the_handler

_OBJECT = re.compile(rb"(?<![0-9])([0-9]{1,9})\s{1,4}([0-9]{1,5})\s{1,4}obj\b")
_STATED_OBJECT = re.compile(rb"\s*([0-9]{1,10})\s+[0-9]+\s*obj")
_TRAILER = re.compile(rb"trailer\s*<<")
_KIND = re.compile(rb"/Type\s*/(ObjStm|XRef|Catalog)\b")
_HEAD = 2048  # bytes of an object in which its type is looked for
_PIECE = 512  # bytes unpacked at a time, which give half a megabyte at most


def open_document(data: bytes, password: str, limits: Limits, name: str) -> "Document":
    data = data[max(0, data.find(b"%PDF-")) :]  # offsets count from the header
    try:
        document = Document(data, password, limits, name, rebuild=False)
        if document.is_sound():
            return document
    except (PDFEncryptionError, ReadOrderError):
        raise
    except Exception:  # on a damaged file the library raises nearly any kind
        pass
    return Document(data, password, limits, name, rebuild=True)


class Document(PDFDocument):
    security_handler_registry = HANDLERS

    def __init__(self, data: bytes, password: str, limits: Limits, name: str, rebuild: bool) -> None:
        self.repaired = rebuild
        self.losses = 0  # streams that could be unpacked only in part
        self._data, self._limits, self._name = data, limits, name
        self._packed: list[int] = []
        # The ending lets the parser finish an object that is cut off.
        super().__init__(
            PDFParser(io.BytesIO(data + b"\nendstream\nendobj\n" if rebuild else data)), password, True, False
        )
        if rebuild:
            self._list_packed_objects()

    def is_sound(self) -> bool:
        """Whether each object is where the cross-reference table says."""
        seen = set()
        for table in self.xrefs:
            for number in table.get_objids():
                with suppress(KeyError):
                    holder, offset, _ = table.get_pos(number)
                    if holder is None and offset and number not in seen:
                        found = _STATED_OBJECT.match(self._data, offset)
                        if not found or int(found[1]) != number:
                            return False
                    seen.add(number)
        return "Pages" in self.catalog

    def _initialize_password(self, password: str = "") -> None:
        """A file that needs no password opens whatever is given. One that the cipher cannot hold is just wrong."""
        version = resolved(self.encryption[1].get("V")) if self.encryption else None
        for attempt in dict.fromkeys((*spellings(password), "")):
            with suppress(PDFPasswordIncorrect, UnicodeError, PDFValueError):
                return super()._initialize_password(for_the_handler(attempt, version))
        raise PDFPasswordIncorrect

    def find_xref(self, parser: PDFParser) -> int:
        return 0 if self.repaired else super().find_xref(parser)

    def read_xref_from(self, parser: PDFParser, start: int, xrefs: list[PDFBaseXRef]) -> None:
        if self.repaired:
            xrefs.append(table := PDFXRef())
            self._rebuild(table, parser)
        else:
            super().read_xref_from(parser, start, xrefs)

    def getobj(self, objid: int) -> object:
        try:
            found = super().getobj(objid)
        except (ReadOrderError, MemoryError):
            raise
        except Exception as error:
            raise PDFObjectNotFound(objid) from error
        if type(found) is PDFStream:
            found.__class__, found.document = _Stream, self  # type: ignore[attr-defined]
        return found

    def forget_streams(self) -> None:
        """The library keeps every stream that it has met, pictures too."""
        for number in [number for number, (found, _) in self._cached_objs.items() if isinstance(found, PDFStream)]:
            if number not in self._parsed_objs:
                del self._cached_objs[number]

    def inflated(self, data: bytes) -> bytes:
        """As much as can be unpacked, within the limit."""
        most = max(most_bytes(self._limits), most_bytes(Limits()))
        inflater, content = zlib.decompressobj(), bytearray()
        try:
            for start in range(0, len(data), _PIECE):
                if not inflater.eof:
                    content += inflater.decompress(data[start : start + _PIECE])
                if len(content) > most:
                    enforce(self._limits, "drawing", len(content) / MOST_BYTES, self._name)
            self.losses += bool(data.strip()) and not inflater.eof and not self._ends_well(data, content)
        except zlib.error as error:
            if "incorrect data check" in str(error):
                return zlib.decompressobj(-zlib.MAX_WBITS).decompress(data[2:], most)
            self.losses += 1
            return _before_the_fault(data, start)
        return bytes(content)

    @staticmethod
    def _ends_well(data: bytes, content: bytearray) -> bool:
        """Some producers leave out the checksum."""
        inflater = zlib.decompressobj(-zlib.MAX_WBITS)
        inflater.decompress(data[2:], len(content) + 1)
        return inflater.eof

    def _rebuild(self, table: PDFXRef, parser: PDFParser) -> None:
        """Find the objects by searching for them. The last of each number holds."""
        data, catalog, trailers = self._data, None, [found.end() - 2 for found in _TRAILER.finditer(self._data)]
        for found in _OBJECT.finditer(data):
            number = int(found[1])
            table.offsets[number] = (None, found.start(), int(found[2]))
            kind = _KIND.search(data[found.end() : found.end() + _HEAD].split(b"endobj")[0])
            if kind and kind[1] == b"ObjStm":
                self._packed.append(number)
            elif kind and kind[1] == b"XRef":
                trailers.append(found.end())
            elif kind:
                catalog = number
        for start in sorted(trailers):
            with suppress(Exception):
                stated = re.split(b"stream|startxref", data[start : start + 8 * _HEAD])[0]
                (reader := PDFParser(io.BytesIO(stated + b" endobj "))).set_document(self)
                table.trailer.update(reader.nextobject()[1])  # type: ignore[arg-type]
        self._root = table.trailer.get("Root") if catalog is None else PDFObjRef(self, catalog)
        table.trailer["Root"] = {}  # packed objects can be read only once the file is unlocked
        self._info = table.trailer.pop("Info", None)
        parser.fallback = "Encrypt" not in table.trailer  # go by "endstream", not by stated lengths

    def _list_packed_objects(self) -> None:
        offsets = self.xrefs[0].offsets  # type: ignore[attr-defined]
        for holder in self._packed:
            stream = resolved(PDFObjRef(self, holder))
            with suppress(Exception):
                header = PSBaseParser(io.BytesIO(stream.get_data()))
                for index in range(stream["N"]):
                    number, _ = header.nexttoken()[1], header.nexttoken()
                    known = offsets.get(number)
                    if known is None or known[0] is not None or known[1] < offsets[holder][1]:
                        offsets[number] = (holder, index, 0)
        root, info = resolved(self._root), resolved(self._info)
        self.catalog = root if isinstance(root, dict) else next(iter(self.objects_of_type("Catalog").values()), {})
        self.info = [info] if isinstance(info, dict) else []

    def objects_of_type(self, kind: str) -> dict[int, dict[str, Any]]:
        """In the order of their numbers, but for the first page of a linearized file, which is numbered last."""
        numbers = {number for table in self.xrefs for number in table.get_objids() if isinstance(number, int)}
        first = linearized(self._data, "O")
        found = {number: resolved(PDFObjRef(self, number)) for number in sorted(numbers, key=lambda n: (n != first, n))}
        return {number: own for number, own in found.items() if isinstance(own, dict) and own.get("Type") is LIT(kind)}


def _before_the_fault(data: bytes, sound: int) -> bytes:
    """zlib gives nothing of a piece with a fault in it, so after the `sound` bytes we go one byte at a time."""
    inflater = zlib.decompressobj()
    content = bytearray(inflater.decompress(data[:sound]))
    with suppress(zlib.error):
        for byte in data[sound : sound + _PIECE]:
            content += inflater.decompress(bytes([byte]))
    return bytes(content)


class _Stream(PDFStream):
    """The library unpacks without bound, and gives up the whole of a damaged stream."""

    document: Document

    def decode(self) -> None:
        filters, data = self.get_filters(), self.rawdata or b""
        if self.decipher:
            data = self.decipher(self.objid or 0, self.genno or 0, data, self.attrs)
        for name, settings in filters:
            if name in LITERALS_FLATE_DECODE:
                data = self.document.inflated(data)
                if not (isinstance(settings, dict) and "Predictor" in settings):
                    continue
                data = zlib.compress(data, 0)
            data = PDFStream({"Filter": name, "DecodeParms": settings or {}}, data).get_data()
        self.data, self.rawdata = data, None
