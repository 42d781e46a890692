"""Imports point one way: each part may use only those of a lower level, and its own modules."""

import ast
import subprocess
import sys
from collections import Counter
from importlib.util import resolve_name

from tests.sketch import ROOT

PACKAGE = ROOT / "readorder_pdf"
LEVELS = [
    {"version"},
    {"core"},
    {"text"},
    {"read", "layout", "order", "structure", "write"},
    {"pipeline"},
    {"diff"},
    {"groundtruth"},
    {"api", "batch"},
    {"__init__", "cli"},
    {"__main__"},
]
LEVEL_OF = {part: level for level, parts in enumerate(LEVELS) for part in parts}


def imported_parts(source, package):
    for node in ast.walk(ast.parse(source)):
        names = [alias.name for alias in node.names] if isinstance(node, ast.Import | ast.ImportFrom) else []
        if isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names = [f"{module}.{name}" for name in names]
        for top, part, *_ in [f"{name}.".split(".") for name in names]:
            if top == PACKAGE.name:
                yield part if part in LEVEL_OF else "__init__"


def test_every_kind_of_import_is_seen():
    source = "import readorder_pdf.cli\nfrom .. import batch, convert\ndef late():\n  from ..order.rows import x"
    assert [*imported_parts(source, "readorder_pdf.layout")] == ["cli", "batch", "__init__", "order"]


def test_imports_point_downwards():
    upwards = []
    for file in PACKAGE.rglob("*.py"):
        path = file.relative_to(PACKAGE)
        own = path.parts[0].removesuffix(".py")
        for part in imported_parts(file.read_text("utf-8"), ".".join([PACKAGE.name, *path.parts[:-1]])):
            if part != own and LEVEL_OF[part] >= LEVEL_OF[own]:
                upwards.append(f"{path} imports {part}")
    assert not upwards


def test_no_folder_holds_more_than_sixteen_modules():
    counts = Counter(file.parent for file in PACKAGE.rglob("*.py") if file.name != "__init__.py")
    assert [folder for folder, count in counts.items() if count > 16] == []


def test_importing_the_package_is_silent_and_loads_no_heavy_library():
    check = "import sys, readorder_pdf; assert not {'pymupdf', 'pdfminer', 'numpy', 'typer'} & set(sys.modules)"
    result = subprocess.run([sys.executable, "-c", check], capture_output=True, cwd=ROOT)
    assert (result.returncode, result.stdout, result.stderr) == (0, b"", b"")
