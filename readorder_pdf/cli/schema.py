"""The schema command."""

import sys
from typing import Annotated

import typer


def schema(
    as_json: Annotated[bool, typer.Option("--json", help="Print the JSON Schema of our JSON instead.")] = False,
    of_chunks: Annotated[bool, typer.Option("--chunks", help="Print the JSON Schema of a chunk instead.")] = False,
    of_corrections: Annotated[
        bool, typer.Option("--corrections", help="Print the JSON Schema of a corrections file instead.")
    ] = False,
) -> None:
    """Print the XML Schema of our XML."""
    from importlib.resources import files

    asked = {"corrections": of_corrections, "chunks": of_chunks, "readorder": as_json}
    name = next((f"{stem}.schema.json" for stem, wanted in asked.items() if wanted), "readorder.xsd")
    sys.stdout.buffer.write((files("readorder_pdf") / "schemas" / name).read_bytes())
