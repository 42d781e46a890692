"""From the PDF's bytes to each format's."""

import json

import pytest
from lxml import etree, html

from tests.read.raw import Raw, both_front_ends, shown
from tests.sketch import cli

HOSTILE = "a\x01\x1b[31m\x9b\uffff]]><script>alert(1)</script>&b\ud800"
CODES = HOSTILE.encode("utf-16-be", "surrogatepass").hex()
STRING = f"<feff{CODES}>"


def hostile_pdf():
    pdf = Raw()
    pairs = "".join(f"<{0x41 + place:x}> <{CODES[4 * place : 4 * place + 4]}>" for place in range(len(HOSTILE)))
    cmap = f"begincmap 1 begincodespacerange <00> <ff> endcodespacerange {len(HOSTILE)} beginbfchar {pairs} endbfchar"
    font = f"/G <</Type/Font/Subtype/Type1/BaseFont/Times#1b#ff#3cb#3e/FirstChar 65/Widths[{'500 450 ' * 30}]"
    font += f"/ToUnicode {pdf.stream(cmap + ' endcmap')}>>"
    content = f"BT /G 12 Tf 72 500 Td <{bytes(range(0x41, 0x41 + len(HOSTILE))).hex()}> Tj ET"
    content += f"/Span <</ActualText {STRING}>> BDC {shown('stands for other text', y=400)} EMC {shown('Link', y=300)}"
    annotations = [
        f"/Subtype/Text/Rect[9 9 29 29]/T {STRING}/Contents {STRING}",
        f"/Subtype/Widget/FT/Tx/Rect[72 200 400 216]/V {STRING}",
        "/Subtype/Link/Rect[70 295 120 315]/A<</S/URI/URI(javascript:alert\\(1\\)\\033\\377)>>",
    ]
    pdf.page(content, f"/Annots[<<{'>><<'.join(annotations)}>>]", fonts=font)
    pdf.catalog = f"/Lang {STRING}/PageLabels<</Nums[0<</P {STRING}>>]>>"
    info = pdf.add(f"<</Title {STRING}/Author {STRING}>>")
    return pdf.bytes().replace(b"/Root 1 0 R", f"/Root 1 0 R/Info {info}".encode())


@both_front_ends
@pytest.mark.parametrize("form", ["xml", "text", "markdown", "json", "svg", "html", "page", "alto"])
def test_text_stays_text(backend, form):
    done = cli("convert", "-", "-f", form, "--backend", backend, input=hostile_pdf())
    output = done.stdout.decode()
    assert (done.returncode, done.stderr) == (0, b"")
    assert output.replace("\n", "").isprintable()
    assert "alert" in output or form == "svg"
    if form == "json":
        assert "<script>" in json.loads(output)["metadata"]["title"]
    elif form == "markdown":
        assert "<script>" not in output.replace("\\<", "") and "(javascript:" not in output
    elif form == "html":
        assert "alert(1)" not in [script.text for script in html.fromstring(output).iter("script")]
    elif form != "text":
        assert etree.fromstring(done.stdout).find(".//{*}script") is None
