"""Small PAGE, ALTO and hOCR files for tests."""

import xml.sax.saxutils

from lxml import etree

from readorder_pdf import Options, convert, pipeline
from readorder_pdf.core.files.input import Input
from readorder_pdf.write import WriteOptions, render
from tests.sketch import FIXTURES

GAZETTES = {
    name: FIXTURES / f"gazette-{name}.{'html' if name == 'hocr' else 'xml'}" for name in ("page", "alto", "hocr")
}
REGISTER = FIXTURES / "register"
MODEL = FIXTURES / "stored" / "model-v1.json"


def coords(box):
    """Of a box, or of a list of points."""
    points = box if isinstance(box, list) else [(box[x], box[y]) for x, y in ((0, 1), (2, 1), (2, 3), (0, 3))]
    return f'<Coords points="{spelled(points)}"/>'


def spelled(points):
    return " ".join(f"{round(x)},{round(y)}" for x, y in points)


def line(name, box, text=None, baseline=None):
    """Its text is its name, unless one is given."""
    under = f'<Baseline points="{spelled(baseline)}"/>' if baseline else ""
    text = xml.sax.saxutils.escape(name if text is None else text)
    return f'<TextLine id="{name}">{coords(box)}{under}<TextEquiv><Unicode>{text}</Unicode></TextEquiv></TextLine>'


def region(name, box, *content, tag="TextRegion", **attributes):
    written = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f'<{tag} id="{name}"{written}>{coords(box)}{"".join(content)}</{tag}>'


def block(name, box, text=None, **attributes):
    """A region of one line."""
    return region(name, box, line(f"{name}-line", box, text or name), **attributes)


def page(*content, version="2019-07-15", attributes=""):
    return (
        f'<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/{version}"><Metadata><Creator/>'
        "<Created>2026-01-01T00:00:00</Created><LastChange>2026-01-01T00:00:00</LastChange></Metadata>"
        f'<Page imageFilename="a.png" imageWidth="1000" imageHeight="1000" {attributes}>'
        f"{''.join(content)}</Page></PcGts>"
    ).encode()


def alto_block(name, left, top, *content, attributes=""):
    at = f'HPOS="{left}" VPOS="{top}" WIDTH="400" HEIGHT="30"'
    rows = "".join(content) or f'<TextLine {at}><String CONTENT="{name}"/></TextLine>'
    return f'<TextBlock ID="{name}" {at} {attributes}>{rows}</TextBlock>'


def alto(*pages, version=4, attributes=""):
    pages = "".join(
        f'<Page ID="p{number}" PHYSICAL_IMG_NR="{number}" WIDTH="1000" HEIGHT="1000">{content}</Page>'
        for number, content in enumerate(pages, 1)
    )
    namespace = f"http://www.loc.gov/standards/alto/ns-v{version}#"
    return f'<alto xmlns="{namespace}" {attributes}><Layout>{pages}</Layout></alto>'.encode()


def written(source, form, **options):
    """The content of each output file."""
    return list(render(pipeline.run(Input.of(source), Options(**options)), form, WriteOptions()))


def tree(source, form, **options):
    (content,) = written(source, form, **options)
    return etree.fromstring(content)


def values(root, name, attribute):
    return [node.get(attribute) for node in root.iter(f"{{*}}{name}")]


def line_order(source, **options):
    return values(tree(source, "page", **options), "TextLine", "id")


def region_order(source, **options):
    return values(tree(source, "page", **options), "RegionRefIndexed", "regionRef")


def texts(source, **options):
    return [block.text for block in convert(source, Options(**options)).blocks()]
