import pytest

from readorder_pdf.core.errors import InputError, UsageError
from readorder_pdf.core.files.input import Input
from readorder_pdf.diff.reference import read_reference

CZECH = "Před zimou vypusťte čerpadlo a těsnění namažte."
RUSSIAN = "Перед зимой слейте воду из насоса."
TEXTS = {
    CZECH: "cp1250 cp852 iso8859-2 mac-latin2 utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 utf-32-be",
    RUSSIAN: "cp1251 cp866 koi8-r iso8859-5 mac-cyrillic utf-16-le",
    "Vidangez la pompe à l'automne, même neuve.": "cp1252 cp850 mac-roman",
    "Only one name is foreign: Łódź.": "cp1250",
    "Kıştan önce pompayı boşaltın.": "cp1254",
    "Αδειάστε την αντλία.": "cp1253",
    "רוקנו את המשאבה.": "cp1255",
    "冬の前にポンプの水を抜く。": "cp932 euc-jp iso2022-jp",
    "入冬前请排空水泵。": "cp936",
    "겨울 전에 펌프를 비우세요.": "cp949",
    "The keeper’s “lamp” – plain English.": "cp1252",
}


def read(data, **settings):
    return read_reference(Input("word.txt", data), **settings)


@pytest.mark.parametrize(("text", "encoding"), [(text, name) for text in TEXTS for name in TEXTS[text].split()])
def test_the_pdfs_own_text_settles_the_encoding(text, encoding):
    found = read(f"Pump\r\n{text}\r\n".encode(encoding), expected=f"{text} Pump")
    assert (found, found.warning) == (["Pump", text], None)


def test_a_guess_is_owned_up_to():
    text = f"{RUSSIAN} Поднимите ручку как можно выше и привяжите её, чтобы клапан оставался открытым до весны."
    found = read(text.encode("cp1251"))
    assert found == [text]
    assert "cp1251" in found.warning and "--encoding" in found.warning


def test_a_named_encoding_is_obeyed_unless_the_file_marks_its_own():
    assert read(CZECH.encode("cp852"), encoding="cp852") == [CZECH]
    assert read(CZECH.encode("utf-16"), encoding="cp852") == [CZECH]
    with pytest.raises(InputError, match="not in utf-8"):
        read(CZECH.encode("cp852"), encoding="utf-8")
    for name in ("klingon", "zip"):
        with pytest.raises(UsageError, match="unknown encoding"):
            read(b"text", encoding=name)


@pytest.mark.parametrize("expected", [CZECH, ""])
def test_a_word_in_a_code_page_does_not_unseat_utf8(expected):
    found = read(CZECH.encode() + "\nZoë".encode("cp1252"), expected=expected)
    assert found == [CZECH, "Zoë"]
    assert "not UTF-8" in found.warning


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), r"old \.doc .* save it as Word Document"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "without the password"),
        (rb"{\rtf1\ansi Pump}", r"\.rtf .* save it as Word Document"),
        (b'<html xmlns:w="urn:schemas-microsoft-com:office:word">', "web pages"),
        (b"%PDF-1.7", "give the PDF first"),
        (bytes(range(256)) * 4, "not a .docx or a text file"),
        (b" \r\n\r\n", "holds no text"),
        (b"", "empty"),
    ],
    ids=["doc", "locked", "rtf", "html", "pdf", "binary", "blank", "empty"],
)
def test_other_files_get_a_message(data, message):
    with pytest.raises(InputError, match=f"^word.txt: .*{message}"):
        read(data)


def test_accents_that_are_saved_apart_join_their_letters():
    assert read_reference(Input.of("Mu\u0308ller".encode())) == ["M\u00fcller"]
