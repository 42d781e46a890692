import pytest
from lxml import etree

from readorder_pdf import InputError, load
from tests.structure.pages import Pages, written

XML, JSON = (written(Pages().prose().document(), form) for form in ("xml", "json"))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "not XML or JSON"),
        (b"<html/>", "not XML or JSON"),
        (b'{"name": "x"}', "not XML or JSON"),
        (XML[:-40], "damaged"),
        (JSON[:-40], "damaged"),
        (XML.replace(b"pdf:1", b"pdf:2"), "version 2"),
        (JSON.replace(b'"version":1', b'"version":2'), "version 2"),
        (XML.replace(b'page="1"', b'page="x"'), "damaged"),
        (JSON.replace(b'"version":1', b'"version":"1"'), "version is not a number"),
        (XML.replace(b' id="b1"', b""), "lacks"),
        (JSON.replace(b'"page":1', b'"page":[]'), "int"),
        (JSON.replace(b'"paragraph"', b'"poem"'), "unknown type"),
        (XML.replace(b"<document", b'<!DOCTYPE document [<!ENTITY e "x">]><document'), "not XML or JSON"),
        (b'{"a":' * 100_000, "nested"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_gets_one_message_that_names_the_file(tmp_path, data, cause):
    (tmp_path / "pump.out").write_bytes(data)
    with pytest.raises(InputError, match=f"pump.out: .*{cause}"):
        load(tmp_path / "pump.out")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_that_an_editor_saved_again_loads(encoding):
    xml = XML.decode().replace(" encoding='UTF-8'", "").replace("\n", "\r\n").replace("<body>", "<body><!-- seen -->")
    assert load(xml.encode(encoding)) == load(JSON.decode().encode(encoding)) == load(XML)


def test_indentation_that_a_formatter_adds_within_lines_is_no_text():
    line = '<line page="1" bbox="0 0 9 9">{}</line>'.format
    lines = line("<bold><italic>New</italic></bold> <bold>cups</bold> ") + line("fit <italic>well</italic>")
    root = etree.fromstring(f"""<document xmlns="urn:readorder-pdf:1" source="a" method="xycut">
        <body><paragraph id="b1">{lines}</paragraph></body></document>""")
    written = load(etree.tostring(root))
    etree.indent(root)
    indented = load(etree.tostring(root))
    assert indented.body == written.body and next(indented.blocks()).text == "New cups fit well"
    assert written.warnings == [] and "was indented" in indented.warnings[0]


def test_a_whole_number_may_have_a_point():
    assert load(JSON.replace(b'"page":1', b'"page":1.0')) == load(JSON)
