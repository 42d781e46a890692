"""The schema command."""

import sys
from typing import Annotated

import typer


def schema(
    as_json: Annotated[bool, typer.Option("--json", help="Print the JSON Schema of our JSON instead.")] = False,
    of_chunks: Annotated[bool, typer.Option("--chunks", help="Print the JSON Schema of a chunk instead.")] = False,
) -> None:
    """Print the XML Schema of our XML."""
    from importlib.resources import files

    name = "chunks.schema.json" if of_chunks else "readorder.schema.json" if as_json else "readorder.xsd"
    sys.stdout.buffer.write((files("readorder_pdf") / "schemas" / name).read_bytes())
