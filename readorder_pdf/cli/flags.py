"""The commands' flags, in the groups under which the help shows them."""

from typing import Annotated, Any

import typer

from ..core import options
from ..write import FormatName


def _group(title: str) -> Any:
    def flag(help_text: str, *names: str, **settings: Any) -> Any:
        return typer.Option(*names, help=help_text, rich_help_panel=title, **settings)

    return flag


_output, _reading, _ordering, _running = map(_group, ("Output", "Reading", "Ordering", "Running"))

Output = Annotated[
    str | None, _output("Where to write. Default: standard output.", "-o", "--output", metavar="FILE|FOLDER")
]
Format = Annotated[
    FormatName | None,
    _output("One of those below. Default: by the ending of -o, or else xml.", "-f", "--format", metavar="FORMAT"),
]
KeepFurniture = Annotated[bool, _output("Put running heads and page numbers in the text too.", "--keep-furniture")]
Images = Annotated[str | None, _output("Save each figure there as a picture, and point to it.", metavar="FOLDER")]
PageMarkers = Annotated[bool, _output("Mark where each page begins, in Markdown and text.", "--page-markers")]
ChunkSize = Annotated[int, _output("For chunks: the most characters of text in one.", metavar="N")]

Pages = Annotated[str | None, _reading("Only these pages, such as 1-3,7,10-.", metavar="RANGE")]
Backend = Annotated[options.Backend, _reading("The library that reads PDFs.")]
Password = Annotated[
    str | None, _reading("The password of a locked PDF.", envvar="READORDER_PDF_PASSWORD", metavar="TEXT")
]
Tags = Annotated[options.Tags, _reading("auto uses a PDF's tags where they agree with the page.")]
Ocr = Annotated[bool, _reading("Read scans, pictures and undecodable text with OCR.", "--ocr")]
OcrEngine = Annotated[options.OcrEngine, _reading("auto takes Tesseract if it is installed, and else RapidOCR.")]
OcrLanguage = Annotated[str, _reading("Tesseract's languages, such as deu or eng+fra.", metavar="CODES")]
Encoding = Annotated[
    str | None, _reading("The encoding of a text or layout file, where it is ambiguous.", metavar="NAME")
]
Limit = Annotated[
    list[str] | None,
    _reading("Change a limit: boxes, drawing, pixels, docx_bytes or xml_depth.", metavar="NAME=NUMBER"),
]

Method = Annotated[options.Method, _ordering("The ordering method.")]
Direction = Annotated[options.Direction, _ordering("The writing direction; auto finds it for each page.")]
Rule = Annotated[options.Rule, _ordering("For allen: which relations let one box come before another.")]
Thickness = Annotated[
    float | None, _ordering("For allen: the thickness of boundaries, in line heights.", metavar="LINES")
]
Semantics = Annotated[options.Semantics, _ordering("For argumentation: which arguments are accepted.")]
Model = Annotated[str | None, _ordering("For learned: a model that the train command wrote.", metavar="FILE")]
Decoder = Annotated[options.Decoder, _ordering("For learned: how pairwise odds become one order.")]
Corrections = Annotated[
    str | None, _ordering("Apply what the review page saved; a folder serves a batch.", metavar="FILE|FOLDER")
]

Jobs = Annotated[
    int | None, _running("Use at most N processes. Default: one for each core.", "-j", "--jobs", metavar="N")
]
Timeout = Annotated[
    float | None,
    _running("The time limit for each file; 0 for none. Default: an hour, or a day with --ocr.", metavar="SECONDS"),
]
SkipExisting = Annotated[bool, _running("Skip files whose output exists, to resume a run.", "--skip-existing")]
Report = Annotated[str | None, _running("Write a line of JSON about each file.", metavar="FILE")]
Scheduler = Annotated[str | None, _running("Convert on a Dask cluster, such as tcp://host:8786.", metavar="ADDRESS")]
Verbose = Annotated[
    bool, typer.Option("-v", "--verbose", help="Show the libraries' own messages, and where an error arose.")
]
