import os
import re
from collections import Counter
from pathlib import Path

import pytest
from lxml import etree

from readorder_pdf import convert
from tests.pipeline.zones.files import (
    GAZETTES,
    alto,
    alto_block,
    block,
    line,
    page,
    region,
    texts,
    tree,
    values,
    written,
)
from tests.sketch import MANUAL, ROOT

SCHEMAS = Path(os.environ.get("READORDER_SCHEMAS", ROOT.parent / "shared" / "schemas"))
CELLS = [
    region(name, box, f'<Roles><TableCellRole rowIndex="0" columnIndex="{column}"/></Roles>', line(f"l{name}", box))
    for name, column, box in (("right", 1, (300, 500, 500, 530)), ("left", 0, (0, 500, 200, 530)))
]
BUSY = page(
    '<PrintSpace><Coords points="0,0 9,9"/></PrintSpace><!-- kept -->',
    region("empty", (0, 900, 400, 950), custom="readingOrder {index:0;} structure {type:stamp;}"),
    region("table", (0, 500, 500, 530), *CELLS, tag="TableRegion"),
    region("picture", (0, 600, 400, 800), tag="ImageRegion"),
    region("text", (0, 100, 400, 180), line("two", (0, 150, 400, 180)), line("one", (0, 100, 400, 130), "")),
    block("head", (0, 0, 400, 30), type="header"),
)


def schema(name):
    """The schemas are not ours to ship."""
    if not (SCHEMAS / name).exists():
        pytest.skip(f"set READORDER_SCHEMAS to a folder with {name} and xlink.xsd")
    text = re.sub(rb'schemaLocation="[^"]*xlink.xsd"', b'schemaLocation="xlink.xsd"', (SCHEMAS / name).read_bytes())
    return etree.XMLSchema(etree.fromstring(text, base_url=str(SCHEMAS / name)))


def all_but_order(root):
    for order in root.findall(".//{*}ReadingOrder"):
        order.getparent().remove(order)
    return Counter(
        (node.tag, re.sub(r"index:\d+", "", str(sorted(node.items()))), (node.text or "").strip(), parent.get("id"))
        for parent in root.iter()
        for node in parent
    )


@pytest.mark.parametrize(("form", "name"), [("page", "pagecontent-2019-07-15.xsd"), ("alto", "alto-4-4.xsd")])
@pytest.mark.parametrize("method", ["xycut", "argumentation"])
def test_what_is_written_is_valid(form, name, method):
    validator = schema(name)
    for source in (MANUAL, BUSY, *GAZETTES.values()):
        for content in written(source, form, method=method):
            validator.assertValid(etree.fromstring(content))


@pytest.mark.parametrize("form", ["page", "alto"])
def test_a_pdf_comes_back_from_either(form):
    def words(documents):
        pieces = [block.printed for document in documents for block in document.blocks()]
        return " ".join(pieces).split(), [
            item.text for one in documents for page in one.pages for item in page.furniture
        ]

    assert words([convert(content) for content in written(MANUAL, form)]) == words([convert(MANUAL)])


def test_a_pdf_is_measured_in_pixels_at_300_dpi():
    first, root = next(convert(MANUAL).lines()), tree(MANUAL, "alto", pages="1")
    (string, *_) = root.iterfind(f".//{{*}}String[@CONTENT='{first.text.split()[0]}']")
    assert int(string.get("HPOS")) == round(first.box.x0 * 300 / 72)


def test_every_text_region_is_in_the_order_once():
    root = tree(BUSY, "page")
    assert values(root, "RegionRefIndexed", "regionRef") == ["head", "text", "table", "left", "right", "empty"]
    assert [etree.QName(node).localname for node in root[1][:2]] == ["PrintSpace", "ReadingOrder"]
    assert [node.get("id") for node in root.find(".//*[@id='text']")[1:]] == ["one", "two"]
    assert root.find(".//*[@id='empty']").get("custom") == "readingOrder {index:5;} structure {type:stamp;}"


@pytest.mark.parametrize(
    ("source", "form"),
    [
        (BUSY.replace(b"</Metadata>", b'<Unknown xmlns="urn:x" a="1">b</Unknown></Metadata>'), "page"),
        (GAZETTES["page"].read_bytes(), "page"),
        (GAZETTES["alto"].read_bytes(), "alto"),
    ],
    ids=range(3),
)
def test_a_round_trip_changes_only_the_order_and_a_second_changes_nothing(source, form):
    (once,) = written(source, form)
    assert all_but_order(etree.fromstring(once)) == all_but_order(etree.fromstring(source))
    assert written(once, form) == [once]


def test_the_indexes_of_lines_follow_their_order():
    lines = [line(name, (0, top, 400, top + 30)) for name, top in (("b", 50), ("a", 0))]
    lines = [
        text.replace(">", f' index="{i}" custom="readingOrder {{index:{i};}}">', 1) for i, text in enumerate(lines)
    ]
    root = tree(page(region("r", (0, 0, 400, 80), *lines)), "page")
    assert [node.values() for node in root.iter("{*}TextLine")] == [
        ["a", "0", "readingOrder {index:0;}"],
        ["b", "1", "readingOrder {index:1;}"],
    ]


def test_a_page_with_no_region_has_no_empty_group():
    assert tree(page(), "page").find(".//{*}ReadingOrder") is None
    assert tree(page(), "alto").find(".//{*}ReadingOrder") is None


def test_chains_become_groups_and_articles():
    groups = tree(GAZETTES["page"], "page", method="argumentation").iter("{*}OrderedGroupIndexed")
    chains = [values(group, "RegionRefIndexed", "regionRef") for group in groups]
    assert ["r3", "r5"] in [[name for name in chain if name not in ("r1", "r7")] for chain in chains]
    assert len(set(values(tree(GAZETTES["page"], "xml", method="argumentation"), "heading", "article"))) == 2


@pytest.mark.parametrize(("version", "attributes"), [(2, ""), (3, ""), (4, 'SCHEMAVERSION="4.2"')])
def test_older_alto_is_ordered_without_an_element_that_it_lacks(version, attributes):
    blocks = alto_block("b", 0, 100, attributes='IDNEXT="a"') + alto_block("a", 0, 0)
    root = tree(alto(f"<PrintSpace>{blocks}</PrintSpace>", version=version, attributes=attributes), "alto")
    assert [(node.get("ID"), node.get("IDNEXT")) for node in root.iter("{*}TextBlock")] == [("a", "b"), ("b", None)]
    assert root.find("{*}ReadingOrder") is None


def test_links_say_what_the_order_of_an_older_alto_file_cannot():
    composed = f'<ComposedBlock ID="both">{alto_block("c", 0, 200)}{alto_block("a", 0, 0)}</ComposedBlock>'
    root = tree(alto(f"<PrintSpace>{alto_block('b', 0, 100)}{composed}</PrintSpace>", version=3), "alto")
    assert list(zip(values(root, "TextBlock", "ID"), values(root, "TextBlock", "IDNEXT"), strict=True)) == [
        ("a", "b"),
        ("c", None),
        ("b", "c"),
    ]


def test_alto_of_several_pages_gives_a_file_for_each():
    source = alto(*(f"<PrintSpace>{alto_block(name, 0, 0)}</PrintSpace>" for name in "ABC"))
    files = written(source, "alto", pages="2-3")
    assert [texts(content) for content in files] == [["B"], ["C"]]
    assert values(etree.fromstring(files[1]), "ElementRef", "REF") == ["C"]
