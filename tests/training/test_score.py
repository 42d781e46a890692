import shutil

import pytest

from scripts.training.score import scores
from tests.sketch import Sketch


def test_files_without_tags_or_that_are_no_pdfs_give_no_score(tmp_path, capsys):
    sketch = Sketch()
    sketch.prose(72, 80, 400, 5)
    (tmp_path / "plain.pdf").write_bytes(sketch.bytes())
    (tmp_path / "empty.pdf").write_bytes(b"")
    assert scores(sorted(tmp_path.iterdir()), generated=False) == ""
    assert "empty.pdf" in capsys.readouterr().err


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_generated_tables_that_the_model_never_saw_are_found(tmp_path):
    pytest.importorskip("typst")
    from scripts.training.generator import generate

    words = scores(generate(tmp_path, 25, seed=1000), generated=True).split()
    assert int(words[0]) >= 20
    assert all(float(words[words.index(name) + 1]) > 90 for name in ("precision", "recall"))
