import pytest

from readorder_pdf.core.document import Metadata
from tests.read.raw import Raw, both_front_ends, shown

pytestmark = both_front_ends

TITLE = '<dc:title><r:Alt><r:li xml:lang="de">Fähre</r:li><r:li xml:lang="x-default">Ferry</r:li></r:Alt></dc:title>'
AUTHORS = "<dc:creator><r:Seq><r:li>Ada Quill</r:li><r:li>Bo Reed</r:li></r:Seq></dc:creator>"
LANGUAGE = "<dc:language><r:Bag><r:li>en-GB</r:li></r:Bag></dc:language>"


def packet(content, attributes=""):
    spaces = 'xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/"'
    return f"<r:RDF {spaces}><r:Description/><r:Description {attributes}>{content}</r:Description></r:RDF>"


def metadata_of(backend, xmp, catalog=""):
    pdf = Raw().page(shown("Alpha"))
    pdf.catalog = f"/Metadata {pdf.stream(xmp, '/Type/Metadata/Subtype/XML')}{catalog}"
    return pdf.convert(backend).metadata


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_xmp_gives_the_title_the_authors_and_the_language(backend, encoding):
    xmp = packet(TITLE + AUTHORS + LANGUAGE).encode(encoding)
    assert metadata_of(backend, xmp) == Metadata("Ferry", "Ada Quill; Bo Reed", "en-GB")


def test_the_catalog_comes_first_and_a_value_may_be_an_attribute(backend):
    assert metadata_of(backend, packet(LANGUAGE, 'dc:title="Ferry"'), "/Lang(nl)") == Metadata("Ferry", None, "nl")


def test_the_title_of_a_placed_picture_is_not_that_of_the_file(backend):
    xmp = packet(f"<dc:source><r:Description>{TITLE}</r:Description></dc:source>")
    assert metadata_of(backend, xmp.encode()) == Metadata()


def test_no_entity_is_resolved(backend, tmp_path):
    (secret := tmp_path / "secret").write_text("hidden")
    xmp = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{secret.as_uri()}">]>' + packet("<dc:title>Ferry&e;</dc:title>")
    assert metadata_of(backend, xmp).title == "Ferry"


def test_damaged_xmp_gives_nothing(backend):
    assert metadata_of(backend, "purl.org/dc/ <<", "/Lang(nl)") == Metadata(language="nl")
