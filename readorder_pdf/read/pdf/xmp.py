"""The title, authors and language in a file's XMP, which is the only place for them in PDF 2.0."""

from lxml import etree

from ...core.document import Metadata

_DC, _RDF = "{http://purl.org/dc/elements/1.1/}", "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_NO_LANGUAGE = ("x-default", "x-unknown")


def read_xmp(data: bytes) -> Metadata:
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True, recover=True)
    try:
        root = etree.fromstring(data.lstrip(), parser)
    except etree.XMLSyntaxError:
        root = None
    if root is None or (packet := next(root.iter(_RDF + "RDF"), None)) is None:
        return Metadata()
    titles, authors, languages = (_values(packet, name) for name in ("title", "creator", "language"))
    language = next((language for language in languages if language not in _NO_LANGUAGE), None)
    return Metadata(titles[0] if titles else None, "; ".join(authors) or None, language)


def _values(packet: etree._Element, name: str) -> list[str]:
    """The default language comes first. Deeper descriptions are of other things, such as placed pictures."""
    for description in packet.iterchildren(_RDF + "Description"):
        texts = [description.get(_DC + name)]
        for holder in description.iterchildren(_DC + name):
            items = sorted(holder.iter(_RDF + "li"), key=lambda item: item.get(_LANGUAGE) != "x-default")
            texts += [item.text for item in items or [holder]]
        if values := [text.strip() for text in texts if text and text.strip()]:
            return values
    return []
