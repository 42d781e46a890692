import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pymupdf
import pytest

from readorder_pdf import MissingPartError, Options, UsageError, convert
from readorder_pdf.core.geometry import Box
from readorder_pdf.read.ocr.engines import open_engine, rapid, tesseract
from readorder_pdf.read.ocr.engines.interface import EngineFailure, Row, Word, spaced_as
from tests.read.ocr.scans import both_engines, needs_rapidocr, needs_tesseract, one_line
from tests.read.raw import marks_of, text_of
from tests.sketch import MANUAL, ROOT, scanned

LINE = "The harbour lamp is lit at dusk"


def read(data=None, **options):
    return convert(scanned(data or one_line()), Options(ocr=True, **options))


def language_file(name):
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, text=True).stdout
    path = Path(re.search('"(.*)"', listed)[1], f"{name}.traineddata")
    return path if path.exists() else pytest.skip(f"Debian's tesseract-ocr-{name} is not installed")


@both_engines
@pytest.mark.parametrize("degrees", [90, 180])
def test_a_turned_page_is_read(engine, degrees):
    assert text_of(convert(scanned(one_line(), degrees), Options(ocr=True, ocr_engine=engine))) == LINE


@needs_tesseract
def test_auto_takes_tesseract_where_it_is_installed():
    assert open_engine(Options(), "scan.pdf").name == "Tesseract"


@needs_rapidocr
def test_without_tesseract_auto_takes_rapidocr_which_needs_no_network(monkeypatch, tmp_path, capfd):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("a host was looked up"))
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("a connection was opened"))
    rapid._reader.cache_clear()
    assert text_of(read()) == LINE
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("engine", "advice"),
    [
        ("auto", r"apt install tesseract-ocr.*pip install 'readorder-pdf\[ocr\]'"),
        ("tesseract", r"apt install tesseract-ocr\)$"),
        ("rapidocr", r"needs a package.*readorder-pdf\[ocr\]"),
    ],
)
def test_a_missing_engine_is_named_with_the_way_to_get_it(engine, advice, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(rapid, "is_installed", lambda: False)
    with pytest.raises(MissingPartError, match=advice):
        read(ocr_engine=engine)


@needs_rapidocr
def test_rapidocr_refuses_a_script_that_its_model_lacks():
    with pytest.raises(MissingPartError, match=r"'rus'.*use Tesseract"):
        read(ocr_engine="rapidocr", ocr_language="deu+rus")


@needs_tesseract
@pytest.mark.parametrize(
    ("language", "advice"),
    [("eng+uzb_cyrl", r"apt install tesseract-ocr-uzb-cyrl\)"), ("german", "names are like eng, deu.* has .*eng")],
)
def test_the_advice_names_a_package_only_if_there_is_one(language, advice, monkeypatch):
    monkeypatch.delenv("TESSDATA_PREFIX", raising=False)
    with pytest.raises(MissingPartError, match=advice):
        read(ocr_language=language)


@needs_tesseract
def test_a_wrong_tessdata_prefix_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("TESSDATA_PREFIX", str(tmp_path))
    with pytest.raises(MissingPartError, match=r"TESSDATA_PREFIX is .* holds no eng\.traineddata"):
        read()


@needs_tesseract
@pytest.mark.parametrize("language", ["eng+deu", "deu"])
def test_a_language_file_that_does_not_load_is_reported(language, monkeypatch, tmp_path):
    shutil.copy(language_file("eng"), tmp_path)
    (tmp_path / "deu.traineddata").write_text("cut short")
    monkeypatch.setenv("TESSDATA_PREFIX", str(tmp_path))
    with pytest.raises(MissingPartError, match="cannot load the language 'deu'"):
        read(ocr_language=language)


@needs_tesseract
def test_a_language_may_be_switched_off_but_not_left_empty():
    assert text_of(read(ocr_language="eng+~deu")) == LINE
    with pytest.raises(UsageError, match="deu\\+eng"):
        read(ocr_language="eng+")


@needs_tesseract
def test_korean_keeps_its_spaces():
    language_file("kor")
    pdf, words = pymupdf.open(), ["우리는", "항구에서", "배를", "기다립니다"]
    page = pdf.new_page(width=260, height=60)
    for word, x in zip(words, (20, 70, 134, 170), strict=True):
        page.insert_text((x, 35), word, fontname="korea", fontsize=14)
    assert text_of(read(pdf.tobytes(), ocr_language="kor+~eng")) == " ".join(words)


@pytest.mark.parametrize(
    ("text", "pieces", "words"),
    [
        ("เรือ ไป\nมา", "เรื อ ไ ป ม า", "เรือ ไป มา"),
        ("港の船 ab", "港 の 船 a b", "港 の 船 ab"),
        ("other", "a b", "a b"),
    ],
)
def test_words_are_joined_as_the_plain_text_has_them(text, pieces, words):
    row = Row([Word(piece, Box(0, 0, 1, 1), 90) for piece in pieces.split()])
    assert [word.text for word in spaced_as(text, [row])[0].words] == words.split()


@needs_tesseract
def test_unsure_text_may_be_handwriting(monkeypatch):
    monkeypatch.setattr(tesseract.Tesseract, "read", lambda *_: [Row([Word("scrawl", Box(80, 90, 800, 160), 40)])])
    assert "handwriting" in read().pages[0].marks[0].message


@needs_tesseract
def test_a_page_on_which_the_engine_fails_is_marked(monkeypatch):
    def fail(*_):
        raise EngineFailure

    monkeypatch.setattr(tesseract.Tesseract, "read", fail)
    assert marks_of(read()) == [["failed"]]


def test_a_conversion_without_ocr_imports_none_of_it():
    names = "('readorder_pdf.read.ocr', 'readorder_pdf.read.picture_files', 'rapidocr', 'cv2', 'PIL')"
    code = f"import sys, readorder_pdf; readorder_pdf.convert({str(MANUAL)!r}); "
    code += f"print([name for name in sys.modules if name.startswith({names})])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, cwd=ROOT).stdout.strip() == b"[]"
