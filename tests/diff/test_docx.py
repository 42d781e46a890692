import io
import random
import zipfile

import pytest

from readorder_pdf.core.errors import InputError, LimitError
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.limits import Limits
from readorder_pdf.diff.reference import read_reference
from tests.sketch import FIXTURES

SPACES = 'xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def relations(**targets):
    links = (f'<Relationship Type="urn:x/{kind}" Target="{target}"/>' for kind, target in targets.items())
    return f"<Relationships>{''.join(links)}</Relationships>"


def docx(body, prologue="", **others):
    parts = {f"word/{kind}.xml": f"<{kind} {SPACES}>{xml}</{kind}>" for kind, xml in others.items()}
    parts["word/_rels/document.xml.rels"] = relations(**{kind: f"{kind}.xml" for kind in others})
    return zipped({"word/document.xml": f"{prologue}<document {SPACES}><body>{body}</body></document>", **parts})


def read(data, **settings):
    return read_reference(Input("word.docx", data), **settings)


def r(text, properties=""):
    return f"<r><rPr>{properties}</rPr><t>{text}</t></r>"


def p(*runs, properties=""):
    return f"<p><pPr>{properties}</pPr>{''.join(run if run[0] == '<' else r(run) for run in runs)}</p>"


def field(instruction, result):
    begin, separate, end = (f'<r><fldChar fldCharType="{step}"/></r>' for step in ("begin", "separate", "end"))
    return begin + instruction + separate + result + end


def row(text, properties=""):
    return f"<tr><trPr>{properties}</trPr><tc>{p(text)}</tc></tr>"


@pytest.mark.parametrize(
    ("body", "shown"),
    [
        (p("a", "<del><r><delText>b</delText><tab/></r></del>", f"<ins>{r('c')}</ins>"), ["ac"]),
        (p(f"<moveFrom>{r('a')}</moveFrom>", "b", f"<moveTo>{r('a')}</moveTo>"), ["ba"]),
        (p("a", properties="<rPr><del/></rPr>") + p("b") + p("c"), ["ab", "c"]),
        (f"<tbl>{row('a', '<del/>')}{row('b', '<ins/>')}</tbl>", ["b"]),
        (p(r("a", "<rPrChange><rPr><vanish/></rPr></rPrChange>")), ["a"]),
        (p("a", r("b", "<vanish/>"), r("c", '<vanish val="0"/>'), r("d", "<webHidden/>")), ["acd"]),
        (p(field("<r><instrText>PAGE</instrText></r>", r("7"))), ["7"]),
        (p(field(field("<r><instrText>REF x</instrText></r>", r("inner")), r("outer")), "!"), ["outer!"]),
        (p(f'<fldSimple instr="DATE">{r("May")}</fldSimple>', f"<hyperlink>{r(' Day')}</hyperlink>"), ["May Day"]),
        (f"<sdt><sdtPr><alias val='x'/></sdtPr><sdtContent>{p('a')}</sdtContent></sdt>", ["a"]),
        (p("a", "<r><tab/><t>b</t><noBreakHyphen/><t>c</t><br/><t>d</t></r>"), ["a\tb-c d"]),
        (p("O", properties='<framePr dropCap="drop"/>') + p("nce"), ["Once"]),
    ],
)
def test_it_reads_as_word_shows_it(body, shown):
    assert read(docx(body)) == shown


def test_a_style_hides_its_text_and_that_of_its_heirs():
    styles = '<style styleId="A"><rPr><vanish/></rPr></style><style styleId="B"><basedOn val="A"/></style>'
    body = p("a", r("b", '<rStyle val="B"/>')) + p("c", properties='<pStyle val="A"/>')
    assert read(docx(body, styles=styles)) == ["a"]


def test_text_boxes_frames_and_floating_tables_float_and_come_once():
    box = f"<txbxContent>{p('in')}{p('box')}</txbxContent>"
    drawing = f"<r><AlternateContent><Choice>{box}</Choice><Fallback>{box}</Fallback></AlternateContent></r>"
    frame = '<framePr x="1"/>'
    table = f"<tbl><tblPr><tblpPr/></tblPr>{row('cell')}</tbl>"
    found = read(docx(p("a", drawing, "b") + p("x", properties=frame) + p("y", properties=frame) + table + p("c")))
    assert (found, found.floating) == (["ab", "c"], [["in", "box"], ["x", "y"], ["cell"]])


def test_only_the_notes_that_are_called_are_read():
    body = p("a", '<r><footnoteReference id="1"/></r>', '<del><r><footnoteReference id="2"/></r></del>')
    notes = "".join(f'<footnote id="{number}">{p(f"note {number}")}</footnote>' for number in range(3))
    assert read(docx(body, footnotes=notes)).floating == [["note 1"]]


def test_a_repeated_head_and_an_equation_are_optional():
    found = read(docx(f"<tbl>{row('head', '<tblHeader/>')}{row('a')}</tbl>" + p(f"<oMathPara>{r('x=1')}</oMathPara>")))
    assert (found, found.optional) == (["head", "a"], ["head", "x=1"])


def test_the_main_part_may_have_any_name():
    parts = {"_rels/.rels": relations(officeDocument="/word/document2.xml"), "word/document2.xml": p("a")}
    assert read(zipped(parts)) == ["a"]


def test_entities_are_never_resolved(tmp_path):
    (secret := tmp_path / "secret.txt").write_text("private")
    for entity in (f'SYSTEM "{secret.as_uri()}"', '"inner"'):
        with pytest.raises(InputError, match=r"word.docx: .* declares a DTD"):
            read(docx(p("a &e;"), f"<!DOCTYPE document [<!ENTITY e {entity}>]>"))


def test_the_limits_refuse_and_can_be_raised():
    deep = docx("<sdt>" * 300 + p("a") + "</sdt>" * 300)
    with pytest.raises(LimitError, match="xml_depth"):
        read(deep)
    assert read(deep, limits=Limits(xml_depth=400)) == ["a"]
    with pytest.raises(LimitError, match="docx_bytes"):
        read(docx(p("a" * 20_000)), limits=Limits(docx_bytes=10_000))


def test_another_kind_of_archive_is_told_apart():
    with pytest.raises(InputError, match="not a Word document"):
        read(zipped({"content.xml": "<text/>"}))


def mutated(data, chance):
    data, place = bytearray(data), chance.randrange(len(data))
    other = chance.randrange(len(data))
    data[place : place + chance.choice([1, 1, 4, 60, len(data)])] = chance.choice(
        [b"", chance.randbytes(1), b"\xff" * 4, data[other : other + 60]]
    )
    return bytes(data)


def test_a_mutated_file_is_read_or_refused_by_name():
    original, outcomes = (FIXTURES / "manual.docx").read_bytes(), set()
    with zipfile.ZipFile(io.BytesIO(original)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for seed in range(300):
        chance = random.Random(seed)
        name = chance.choice(list(parts))
        data = zipped(parts | {name: mutated(parts[name], chance)}) if seed % 2 else mutated(original, chance)
        try:
            outcomes.add(bool(read(data)))
        except (InputError, LimitError) as error:
            outcomes.add(str(error).partition(": ")[0])
    assert outcomes == {True, "word.docx"}


def form_field(data, instruction="FORMDROPDOWN", result=""):
    begin = f'<r><fldChar fldCharType="begin"><ffData>{data}</ffData></fldChar></r>'
    separate = f'<r><fldChar fldCharType="separate"/></r>{r(result)}' if result else ""
    return f'{begin}<r><instrText>{instruction}</instrText></r>{separate}<r><fldChar fldCharType="end"/></r>'


@pytest.mark.parametrize(
    ("choice", "result", "shown"),
    [
        ("", "", "oak"),
        ('<default val="2"/>', "", "elm"),
        ('<result val="1"/><default val="2"/>', "", "ash"),
        ('<result val="9"/>', "", "oak"),
        ('<result val="1"/>', "ash", "ash"),
    ],
)
def test_a_drop_down_field_shows_its_chosen_entry(choice, result, shown):
    entries = "".join(f'<listEntry val="{name}"/>' for name in ("oak", "ash", "elm"))
    assert read(docx(p("Of ", form_field(f"<ddList>{choice}{entries}</ddList>", result=result)))) == [f"Of {shown}"]


def test_a_button_shows_its_label():
    assert read(docx(p(form_field("", " MACROBUTTON NoMacro [Your name] ")))) == ["[Your name]"]


def importing(part, content, times=1):
    body = p("Before") + '<altChunk id="k"/>' * times + p("After")
    listing = f'<Relationships><Relationship Id="k" Type="urn:x/aFChunk" Target="{part}"/></Relationships>'
    main = f"<document {SPACES}><body>{body}</body></document>"
    return zipped({"word/document.xml": main, "word/_rels/document.xml.rels": listing, f"word/{part}": content})


WEB_PAGE = '<html><title>No</title><style>p{}</style><p>Caf&eacute; <b>one</b><p>two<i style="display: none">no</i>'
WEB_ARCHIVE = (
    'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html; charset=cp1252\n'
    "Content-Transfer-Encoding: quoted-printable\n\n<p>Caf=E9 o=\nne</p><p>two</p>\n--b--\n"
)


@pytest.mark.parametrize(
    ("part", "content"),
    [
        ("a.html", WEB_PAGE),
        ("a.dat", WEB_PAGE),
        ("a.htm", "<table><tr><td>Café one<td>two</table>".encode("utf-16")),
        ("a.mht", WEB_ARCHIVE),
        ("a.txt", "Café one\r\ntwo"),
        ("a.docx", docx(p("Café one") + p("two"))),
    ],
    ids=lambda value: value if len(value) < 9 else "",
)
def test_an_imported_part_stands_in_its_place(part, content):
    reference = read(importing(part, content))
    assert (reference, reference.warning) == (["Before", "Café one", "two", "After"], None)


@pytest.mark.parametrize(("part", "content"), [("a.rtf", r"{\rtf1 one}"), ("a.docx", "PK\x03\x04 cut off")])
def test_an_imported_part_that_cannot_be_read_is_named(part, content):
    reference = read(importing(part, content))
    assert reference == ["Before", "After"]
    assert f"word/{part} cannot be read" in reference.warning


def test_imported_parts_count_against_the_limit_each_time():
    limits = Limits(docx_bytes=20_000)
    assert len(read(importing("a.txt", "word " * 1000), limits=limits)) == 3
    for data in (importing("a.txt", "word " * 1000, times=5), importing("a.docx", docx(p("word " * 5000)))):
        with pytest.raises(LimitError):
            read(data, limits=limits)
