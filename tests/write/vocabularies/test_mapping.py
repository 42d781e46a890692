"""Each part of a document gets the element that a user of the vocabulary expects."""

import shutil
import subprocess
import zipfile

import pytest
from lxml import etree

from readorder_pdf import Footnote, Metadata, Row, Span, dumps
from tests.write.documents import article, block, cell, document, listed, section, table

EXPECTED = {
    "jats": {
        "front//article-title": ["Tides of the Humber"],
        "front//subtitle": ["A survey"],
        "front//contrib/string-name": ["Ann Marsh", "Bo Li"],
        "front//aff": ["Hull Harbour Office"],
        "front//abstract/*": ["Abstract", "We watched the water."],
        "body/sec/title": ["1 Gauges", "2 Results"],
        "body/sec/sec/title": ["1.1 Method"],
        "//list[@list-type='alpha-lower']/list-item/label": ["(b)", "(c)"],
        "//def-list/def-item/*": ["Ebb", "The falling tide."],
        "//boxed-text[@content-type='sidebar']/*": ["Tools", "Take these:", "a lamp"],
        "//boxed-text[@content-type='warning'] | //disp-quote": ["Mind the mud.", "Time waits for none."],
        "//table-wrap/caption | //thead//th[@rowspan=2 or @colspan=2]": ["Table 1: Heights.", "Port", "Height"],
        "//fig/*": ["Figure 1: A gauge.", "A staff in water", "datum"],
        "back/fn-group/fn[@id = //p/xref[@ref-type='fn']/@rid]/p": ["Measured at neap tide."],
        "back/ref-list/title | back/ref-list/ref[2]/*": ["References", "[2]", "Li B. Mud. 2004."],
        "//p/bold | //ext-link | //code": ["Each", "a log", "if ebb: wait()"],
        "//target[@id='page-2']/following-sibling::text()": ["rises."],
    },
    "tei": {
        "teiHeader//titleStmt/*": ["Tides of the Humber", "Ann Marsh", "Bo Li"],
        "text/front/titlePage/byline/*": ["Ann Marsh1 and Bo Li", "Hull Harbour Office"],
        "text/front/div[@type='abstract']/*": ["Abstract", "We watched the water."],
        "text/body/div/div/head": ["1.1 Method"],
        "//list[@rend='numbered']/item": ["(b) Read the staff.", "(c) Note the time."],
        "//list[@type='gloss']/*": ["Ebb", "The falling tide."],
        "//floatingText[@type='sidebar']/body/*": ["Tools", "Take these:", "a lamp"],
        "//table/head | //row[@role='label']/cell[@rows=2 or @cols=2]": ["Table 1: Heights.", "Port", "Height"],
        "//figure/*": ["Figure 1: A gauge.", "A staff in water", "datum"],
        "//p/note[@place='foot'][@n=1]": ["Measured at neap tide."],
        "text/back/div/listBibl/bibl[@n='[2]']": ["Li B. Mud. 2004."],
        "//pb[@n=2]/following-sibling::text()": ["rises."],
        "text/front/pb/@n": ["1"],
        "//surface[@n=2]/zone[contains(//p[pb]/@facs, @xml:id)]/@*[name() != 'xml:id']": [
            "50.0",
            "60.0",
            "250.0",
            "70.0",
        ],
    },
    "docbook": {
        "info/title | info/authorgroup/author": ["Tides of the Humber", "Ann Marsh", "Bo Li"],
        "info/abstract/para": ["We watched the water."],
        "section/section/title": ["1.1 Method"],
        "//orderedlist/@*": ["loweralpha", "2"],
        "//variablelist/varlistentry/*": ["Ebb", "The falling tide."],
        "//sidebar/* | //warning": ["Tools", "Take these:", "a lamp", "Mind the mud."],
        "//thead//entry[@morerows=1 or (@namest='c2' and @nameend='c3')]": ["Port", "Height"],
        "//figure/title | //figure//alt": ["Figure 1: A gauge.", "A staff in water"],
        "//para/footnote[@label=1]": ["Measured at neap tide."],
        "bibliography/*": ["References", "1 Marsh A. Tides. 1999.", "2 Li B. Mud. 2004."],
        "//anchor/@xreflabel": ["1", "2"],
    },
    "xhtml": {
        "head/title | //header/h1": ["Tides of the Humber"] * 2,
        "//h2": ["Abstract", "1 Gauges", "2 Results", "References"],
        "//h3 | //aside/h4": ["1.1 Method", "Tools"],
        "//ol/@* | //dl/*": ["a", "2", "Ebb", "The falling tide."],
        "//aside[concat('#', @id) = //a[@role='doc-noteref']/@href]": ["1 Measured at neap tide."],
        "//table/caption | //thead//th[@rowspan=2]": ["Table 1: Heights.", "Port"],
        "@lang | //*[@role='doc-pagebreak']/@aria-label": ["en", "1", "2"],
    },
}


def found(made, form, path):
    root = etree.fromstring(dumps(made, form).replace(' xmlns="', ' was="', 1).encode())
    return [
        " ".join(("".join(each.itertext()) if etree.iselement(each) else each).split()) for each in root.xpath(path)
    ]


@pytest.mark.parametrize("form", EXPECTED)
def test_each_part_of_an_article_has_its_element(form):
    assert {path: found(article(), form, path) for path in EXPECTED[form]} == EXPECTED[form]


def test_nothing_is_invented_and_what_the_file_states_is_used():
    assert found(document(), "jats", "//text()[normalize-space()]") == []
    stated = document(section("Care"), metadata=Metadata("Log", "Marsh, Ann", "not a language"))
    assert found(stated, "jats", "//article-title | //string-name | @xml:lang") == ["Log", "Marsh, Ann"]


def test_a_second_work_keeps_its_front_matter_and_each_its_references():
    def work(name):
        references = section("Notes", block(f"{name}'s source", kind="reference"), level=2)
        return section(name, block(f"{name} Marsh", kind="author"), references, kind="title")

    made = document(work("Ann"), work("Bo"))
    assert found(made, "jats", "//article-title | //string-name") == ["Ann", "Ann Marsh"]
    assert found(made, "jats", "body/sec/p | body//sec/ref-list") == ["Ann's source", "Bo Marsh", "Bo's source"]


def test_an_abstract_does_not_take_another_section_s_heading():
    made = document(section("Start", block("Short.", kind="abstract"), block("One."), block("Two.")))
    assert found(made, "jats", "//abstract | //sec/title") == ["Short.", "Start"]


def test_a_note_that_is_called_twice_is_written_once():
    note = block("Gone.", Footnote, marker="1")
    made = document(*[block("Cup1", spans=[Span(3, 4, note=note.id)]) for _ in range(2)], note)
    assert found(made, "docbook", "//footnote[@xml:id = //footnoteref/@linkend]") == ["Gone."]


def test_markers_that_cannot_be_counted_stay_in_the_text():
    made = document(listed("Pay.", "Sign.", markers=["4.2", "4.3"]))
    assert found(made, "xhtml", "//li") == found(made, "docbook", "//listitem") == ["4.2 Pay.", "4.3 Sign."]


def test_a_table_over_two_pages_has_one_head():
    made = document(table(["Part"], ["cup"], Row([cell("Part", 0)], True, True), ["rod"]))
    assert found(made, "jats", "//tr") == ["Part", "cup", "rod"]


@pytest.mark.skipif(not shutil.which("pandoc"), reason="pandoc is not installed (Debian: apt install pandoc)")
@pytest.mark.parametrize(("form", "reader"), [("jats", "jats"), ("docbook", "docbook"), ("xhtml", "html")])
def test_pandoc_makes_a_word_file_with_the_headings_and_the_table(form, reader, tmp_path):
    command = ["pandoc", "-s", "-f", reader, "-o", tmp_path / "out.docx"]
    subprocess.run(command, input=dumps(article(), form).encode(), check=True, timeout=120)
    with zipfile.ZipFile(tmp_path / "out.docx") as docx:
        root = etree.fromstring(docx.read("word/document.xml"))

    def texts(path):
        return [part.xpath("normalize-space()") for part in root.xpath(path, namespaces={"w": root.nsmap["w"]})]

    assert {"1 Gauges", "1.1 Method", "2 Results"} <= set(texts("//w:p[starts-with(w:pPr/w:pStyle/@w:val, 'Heading')]"))
    assert texts("//w:tbl[.//w:t = 'Hull']/w:tr[last()]/w:tc") == ["Hull", "-5", "007"]
    assert texts("//w:p[w:pPr/w:pStyle/@w:val = 'Title']") == ["Tides of the Humber"]
