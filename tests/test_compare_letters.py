import runpy
import shutil

import pytest

from tests.read.raw import Raw, shown
from tests.sketch import ROOT


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_the_letters_that_only_poppler_gives_are_counted(tmp_path):
    (pdf := tmp_path / "in.pdf").write_bytes(Raw().page(shown("plain", y=400) + "1 g " + shown("white")).bytes())
    compare = runpy.run_path(str(ROOT / "scripts" / "measure" / "compare_letters.py"))["compare"]
    assert compare(pdf, "pymupdf") == (5, 10, "page 1 lacks 5, marks ['hidden-text'], words ['white']")
