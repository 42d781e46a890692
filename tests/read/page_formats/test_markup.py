import os
import random
import re

import pytest
from lxml import etree

from readorder_pdf import InputError, LimitError, Limits, Options, ReadOrderError, convert, pipeline
from readorder_pdf.core.files.input import Input
from readorder_pdf.write import FORMATS, WriteOptions, render
from tests.pipeline.zones.files import GAZETTES, block, page, texts, tree, written

CZECH = "Příliš žluťoučký kůň úpěl ďábelské ódy, a přívozník čekal na břehu řeky až do večera."
RUSSIAN = "Паром отходит от пристани в шесть часов утра и возвращается поздно вечером."
MUTATIONS = int(os.environ.get("READORDER_MUTATIONS", "60"))  # for each dialect


def saved(text, encoding, declared=None):
    head = f'<?xml version="1.0" encoding="{declared}"?>' if declared else ""
    return (head + page(block("a", (0, 0, 900, 30), text)).decode()).encode(encoding)


@pytest.mark.parametrize(
    ("text", "encoding", "declared"),
    [
        (CZECH, "utf-8-sig", "UTF-8"),
        (CZECH, "utf-16", "UTF-8"),
        (CZECH, "utf-16-be", "UTF-16"),
        (CZECH, "utf-32", None),
        (CZECH, "utf-8", "windows-1250"),
        (CZECH, "utf-8", "UTF-16"),
        (CZECH, "cp1250", "windows-1250"),
        (CZECH, "iso8859-2", "ISO-8859-2"),
        (RUSSIAN, "koi8-r", "KOI8-R"),
        ("“Café” – yes", "cp1252", "ISO-8859-1"),
    ],
)
def test_what_the_file_shows_or_declares_gives_the_same_as_utf8(text, encoding, declared):
    source = saved(text, encoding, declared)
    assert (texts(source), convert(source).warnings) == ([text], [])
    assert written(source, "page") == written(saved(text, "utf-8"), "page")


@pytest.mark.parametrize(("text", "encoding"), [(CZECH, "cp1250"), (RUSSIAN, "cp1251")])
def test_an_unmarked_code_page_is_guessed_with_a_warning_or_given(text, encoding):
    source = saved(text, encoding, "UTF-8")
    assert texts(source) == [text]
    assert "--encoding" in convert(source).warnings[0]
    assert convert(source, Options(encoding=encoding)).warnings == []


def test_the_option_settles_what_a_guess_cannot():
    assert texts(saved("Łódź", "cp852"), encoding="cp852") == ["Łódź"]


def test_one_stray_byte_does_not_spoil_the_rest():
    source = saved(f"{CZECH} caf#", "utf-8").replace(b"#", b"\xe9")
    assert texts(source) == [f"{CZECH} café"]
    assert "line 1" in convert(source).warnings[0]


@pytest.mark.parametrize("dialect", GAZETTES)
def test_a_file_that_declares_entities_is_refused(dialect, tmp_path):
    (tmp_path / "private").write_text("private")
    doctype = f'<!DOCTYPE x [<!ENTITY e SYSTEM "{(tmp_path / "private").as_uri()}">]>'.encode()
    source = GAZETTES[dialect].read_bytes().replace(b"?>", b"?>" + doctype, 1).replace(b"mariners", b"&e;")
    with pytest.raises(InputError, match="never resolved"):
        convert(source)


def test_an_outside_dtd_is_not_read(tmp_path):
    (tmp_path / "a.dtd").write_text('<!ENTITY e "private">')
    source = f'<!DOCTYPE PcGts SYSTEM "{(tmp_path / "a.dtd").as_uri()}">'.encode() + page(
        block("a", (0, 0, 90, 30), "E")
    )
    assert texts(source) == ["E"]
    with pytest.raises(InputError, match="'e' not defined"):
        convert(source.replace(b">E<", b">&e;<"))


@pytest.mark.parametrize("dialect", GAZETTES)
def test_the_limits_hold(dialect):
    with pytest.raises(LimitError, match="page 1: past the limit on boxes"):
        convert(GAZETTES[dialect], Options(limits=Limits(boxes=10)))
    with pytest.raises(LimitError, match="xml_depth"):
        convert(GAZETTES[dialect], Options(limits=Limits(xml_depth=4)))


def test_the_limit_on_depth_can_be_raised():
    def nested(depth):
        return page(block("a", (0, 0, 90, 30)), "<x>" * depth + "</x>" * depth)

    for depth in (220, 50_000):
        with pytest.raises(LimitError, match="xml_depth"):
            convert(nested(depth))
    assert texts(nested(220), limits=Limits(xml_depth=230)) == ["a"]


@pytest.mark.parametrize("form", ["page", "alto"])
def test_text_stays_text(form):
    hostile = "]]&gt; &lt;script&gt; \x1b[2J \x9b \x01"
    line = f'<span class=ocr_line id="1 &quot;" title="bbox 0 0 400 30">{hostile}</span>'
    source = f"""<div class=ocr_page title='image "\x1b&lt;.png"; bbox 0 0 500 500'>{line}</div>""".encode()
    (content,) = written(source, form)
    assert not re.search("[\x01\x1b\x9b]|<script|]]>", content.decode())
    assert texts(content)[0].startswith("]]> <script>")


def test_a_round_trip_keeps_a_control_character_but_not_as_one():
    source = page(block("a", (0, 0, 90, 30), "x\x9by"))
    assert "\x9b" not in written(source, "page")[0].decode()
    assert tree(source, "page").findtext(".//{*}Unicode") == "x\x9by"


def mutated(content, chance):
    """Half are damaged as bytes. The others stay well formed, and so reach the code behind the parser."""
    if chance.random() < 0.5:
        start = chance.randrange(len(content))
        junk = chance.choice([b"", chance.randbytes(3), b"<", b"&", b"\0", b"&#0;", content[start // 2 :][:200]])
        return content[:start] + junk + content[start + chance.choice([0, 1, 40, len(content)]) :]
    root = etree.fromstring(content)
    for _ in range(chance.randint(1, 8)):
        node, other = (chance.choice(list(root.iter())) for _ in range(2))
        kind = chance.randrange(6)
        if kind < 2 and node.attrib:
            name = chance.choice(node.keys())
            number = chance.choice(["0", "0", "-7", "99999999", "1e400", "1e-320", "", "x", "²"])
            node.set(name, re.sub(r"\d+", number, node.get(name), count=chance.randrange(3)))
        elif kind == 2 and node.attrib:
            del node.attrib[chance.choice(node.keys())]
        elif kind == 3 and node is not root:
            node.getparent().remove(node)
        elif kind == 4 and node is not other and node not in other.iterancestors():
            other.append(node)
        else:
            node.text = chance.choice(["", " ", "-", "\xad", "•", "1.", "א", "字"])
    return etree.tostring(root)


@pytest.mark.parametrize("dialect", GAZETTES)
def test_a_mutated_file_converts_or_is_refused_cleanly(dialect):
    converted = 0
    for seed in range(MUTATIONS):
        source = mutated(GAZETTES[dialect].read_bytes(), random.Random(seed))
        try:
            conversion = pipeline.run(Input("mutant", source), Options())
        except ReadOrderError as error:
            assert str(error).startswith("mutant: ")
            continue
        converted += 1
        for form in FORMATS:
            for content in render(conversion, form, WriteOptions()):
                if form in ("xml", "svg", "page", "alto"):
                    etree.fromstring(content)
    assert MUTATIONS / 4 < converted < MUTATIONS
