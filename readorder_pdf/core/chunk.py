"""A passage of a document, as `chunks()` and a line of the chunks format give it."""

from typing import TypedDict

CHUNKS_FORMAT = "readorder-pdf-chunks"
CHUNKS_VERSION = 1
CHUNK_SIZE = 2000  # characters; about 500 tokens of English, which most embedding models take whole


class PageBox(TypedDict):
    page: int
    box: list[float]


class Chunk(TypedDict):
    format: str
    version: int
    id: str
    source: str
    text: str
    headings: list[str]
    pages: list[int]
    boxes: list[PageBox]
