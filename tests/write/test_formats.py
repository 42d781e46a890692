import json

import pytest
from lxml import etree

from readorder_pdf import Box, Comment, Figure, Furniture, Mark, Metadata, Page, load
from readorder_pdf.core.conversion import Conversion
from readorder_pdf.write.colours import ROLE_COLOURS
from readorder_pdf.write.images import figure_images, stem_uri
from tests.sketch import cli
from tests.structure.pages import Pages, written

HOSTILE = "a\x00\x1b[31m\x9b\r\ud800\uffff]]><script>&"


def hostile_document():
    document = (
        Pages().text(HOSTILE, size=16).prose().text(f"code:{HOSTILE}").table([HOSTILE, None], ["a", "b"]).document()
    )
    box = Box(0, 0, 9, 9)
    parts = [Furniture("header", HOSTILE, box)], [Mark("scan", HOSTILE)], [Comment(HOSTILE, box, HOSTILE)]
    document.pages = [Page(1, 612, 792, HOSTILE, "ltr", *parts, 0.5, [HOSTILE])]
    document.source, document.metadata, document.warnings = HOSTILE, Metadata(HOSTILE, HOSTILE, HOSTILE), [HOSTILE]
    return document


@pytest.mark.parametrize("form", ["xml", "json", "text", "markdown", "svg"])
def test_text_stays_text(form):
    data = written(hostile_document(), form)
    assert data.decode().replace("\n", "").isprintable()
    if form in ("xml", "svg"):
        assert etree.fromstring(data).find(".//{*}script") is None
    if form in ("xml", "json"):
        assert load(data).metadata.title == "a\ufffd\ufffd[31m\ufffd\ufffd\ufffd\ufffd]]><script>&"


def test_plain_text_has_markers_and_sets_off_struck_words():
    document = Pages().text("1. Pay |struck:ten |five pounds.", "2. Sign.").document()
    assert written(document, "text") == b"1. Pay [-ten-] five pounds.\n2. Sign.\n"


def test_the_overlay_colours_blocks_by_role_and_has_a_legend():
    document = Pages().text("Care", size=16).prose().figure().document()
    document.pages = [Page(1, 612, 792)]
    svg = etree.fromstring(written(document, "svg"))
    roles = ["heading", "paragraph", "figure"]
    assert [text.text for text in svg.iterfind("{*}g[@class='legend']/{*}text")] == roles
    for role in roles:
        blocks = svg.find(f"{{*}}g[@class='{role}']/{{*}}g[@class='blocks']")
        assert (blocks.get("stroke"), len(blocks)) == (ROLE_COLOURS[role], 1)


def test_figures_point_to_their_pictures(tmp_path):
    document = Pages().figure("barrel").page().figure().document()
    conversion = Conversion(document, paint=lambda page, box, scale, form: f"{page} {form}".encode())
    pictures = dict(figure_images(conversion, stem_uri(tmp_path / "my figures/pump", tmp_path / "out")))
    assert pictures == {f"-p000{page}-1.png": f"{page} png".encode() for page in (1, 2)}
    assert [node.image for node in document.body if isinstance(node, Figure)][1] == "../my%20figures/pump-p0002-1.png"
    assert written(document, "markdown").startswith(b"![barrel](../my%20figures/pump-p0001-1.png)")


def test_the_json_schema_is_printed_on_request():
    assert json.loads(cli("schema", "--json").stdout)["properties"]["version"] == {"const": 1}
