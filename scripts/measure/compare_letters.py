#!/usr/bin/env python
"""Lists the PDFs for which `pdftotext` (Poppler) gives letters that our conversion lacks.

Letters and digits are counted page by page, in any order, after compatibility decomposition. For each file that is
listed come its worst page, the marks on that page, and some of the words that are missing there.
"""

import argparse
import shutil
import subprocess
import sys
import unicodedata
from collections import Counter, defaultdict
from pathlib import Path

from readorder_pdf import Document, Footnote, Item, Options, ReadOrderError, convert

EXAMPLES = 8  # missing words that are shown


def letters(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text)))


def our_pages(document: Document) -> dict[int, str]:
    texts = defaultdict(list)
    for line in document.lines():
        texts[line.page].append(line.text)
    for block in document.blocks():
        if block.lines and isinstance(block, Item | Footnote):
            texts[block.lines[0].page].append(block.marker)
    for page in document.pages:
        texts[page.number] += [part.text for part in (*page.furniture, *page.comments)]
    return {number: " ".join(parts) for number, parts in texts.items()}


def their_pages(pdf: Path) -> dict[int, str]:
    command = ["pdftotext", "-cropbox", "-enc", "UTF-8", str(pdf.resolve()), "-"]
    done = subprocess.run(command, capture_output=True, check=True)
    return dict(enumerate(done.stdout.decode(errors="replace").split("\f"), 1))


def compare(pdf: Path, backend: str) -> tuple[int, int, str]:
    """How many letters we lack, of how many, and a line about the worst page."""
    document = convert(pdf, Options(backend=backend))
    ours, theirs = our_pages(document), their_pages(pdf)
    lacking = {
        number: (Counter(letters(text)) - Counter(letters(ours.get(number, "")))).total()
        for number, text in theirs.items()
    }
    worst = max(lacking, key=lacking.__getitem__)
    found = letters(ours.get(worst, ""))
    words = [word for word in theirs[worst].split() if letters(word) not in found][:EXAMPLES]
    marks = [mark.kind for page in document.pages if page.number == worst for mark in page.marks]
    total = sum(len(letters(text)) for text in theirs.values())
    return sum(lacking.values()), total, f"page {worst} lacks {lacking[worst]}, marks {marks}, words {words}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, help="PDFs, or folders of them")
    parser.add_argument("--backend", default="pymupdf", choices=("pymupdf", "pdfminer"))
    parser.add_argument("--over", type=float, default=1.0, help="the percentage from which a file is listed")
    options = parser.parse_args()
    if not shutil.which("pdftotext"):
        parser.error("pdftotext is missing: install poppler-utils")
    files = [pdf for path in options.paths for pdf in (sorted(path.glob("*.pdf")) if path.is_dir() else [path])]
    sums: Counter[str] = Counter()
    for pdf in files:
        try:
            lacking, total, note = compare(pdf, options.backend)
        except (ReadOrderError, subprocess.CalledProcessError) as error:
            print(f"{pdf}: not compared: {error}")
            continue
        is_listed = 100 * lacking > options.over * total
        sums.update(files=1, lacking=lacking, total=total, listed=is_listed)
        if is_listed:
            print(f"{pdf.parent.name}/{pdf.name}: {lacking / total:.1%} of {total}; {note}", flush=True)
    print(f"{sums['files']} files, {sums['listed']} listed; {sums['lacking']} of {sums['total']} letters are lacking")
    return 0


if __name__ == "__main__":
    sys.exit(main())
