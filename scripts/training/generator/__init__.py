"""Seeded random documents, printed as tagged PDFs. Their tags are exact labels for training."""

from pathlib import Path

from .compose import compose
from .printers.chromium import ChromiumPrinter
from .printers.typst import TypstPrinter


def generate(folder: Path, count: int, seed: int) -> list[Path]:
    """Writes `count` documents, named FAMILY-INDEX-TYPESETTER.pdf. A smaller count gives the first of the same ones."""
    folder.mkdir(parents=True, exist_ok=True)
    files, typst = [], TypstPrinter()
    with ChromiumPrinter() as chromium:
        for index in range(count):
            document = compose(seed, index)
            printer = chromium if document.typesetter == "chromium" else typst
            file = folder / f"{document.family}-{index:04}-{document.typesetter}.pdf"
            file.write_bytes(printer.print(document))
            files.append(file)
    return files
