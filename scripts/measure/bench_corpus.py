"""Scores conversions in this process with the acceptance bench's own copies and measure. It needs pikepdf."""

import json
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from readorder_pdf import Document, Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.pipeline import run
from readorder_pdf.write import WriteOptions, render

SETS = ("word", "tagged")


class Sample(NamedTuple):
    set_name: str
    pdf: Path
    pieces: list[str]


class Bench:
    def __init__(self, folder: Path) -> None:
        sys.path.insert(0, str(folder))
        self._bench, self._corpus = import_module("bench"), folder.resolve().parent / "corpus"
        self.squeeze = self._bench.squeeze

    def samples(self, copy: str) -> Iterator[Sample]:
        """`copy` is "untagged" or "shuffled"."""
        for name in SETS:
            originals = sorted((self._corpus / name).glob("*.pdf"))
            copies = self._bench.prepared(originals, self._bench.COPIES[copy])
            for pdf in originals:
                yield Sample(name, copies / pdf.name, json.loads(pdf.with_suffix(".json").read_text())["pieces"])

    def convert(self, sample: Sample, options: Options) -> tuple[Document, list[int]]:
        """The document, and the indexes of the reference's pieces that it has in order."""
        conversion = run(Input.of(sample.pdf), options)
        text = b"".join(render(conversion, "text", WriteOptions())).decode()
        return conversion.document, self._bench.in_order(sample.pieces, text)
