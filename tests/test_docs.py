"""Runs each page's `sh` and `python` blocks in turn, in a folder that holds only the fixtures."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.sketch import FIXTURES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(sh|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)
RUNNERS = {"sh": ["bash", "-euo", "pipefail", "-c"], "python": [sys.executable, "-c"]}


@pytest.mark.parametrize(
    "page", [page for page in PAGES if BLOCK.search(page.read_text("utf-8"))], ids=lambda p: p.name
)
def test_the_examples_run(page, tmp_path):
    shutil.copytree(FIXTURES, tmp_path / "fixtures")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for language, code in BLOCK.findall(page.read_text("utf-8")):
        if "--ocr" in code and not shutil.which("tesseract"):
            pytest.skip("Tesseract is not installed (Debian: apt install tesseract-ocr)")
        if "pandoc" in code and not shutil.which("pandoc"):
            pytest.skip("pandoc is not installed")
        settings = {"cwd": tmp_path, "env": os.environ | {"PATH": path}, "timeout": 300}
        result = subprocess.run([*RUNNERS[language], code], capture_output=True, text=True, **settings)
        assert result.returncode == 0, f"{code}\n{result.stderr}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, _, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(#([^)]*))?\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_names_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
