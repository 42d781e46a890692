"""What version 1 wrote must load whole for ever. The samples are never made again: a new element needs a new one.

They are fixtures/service.pdf with its picture, and the parts that only other inputs give put in besides.
"""

import json

import pytest
from lxml import etree

from readorder_pdf import load
from tests.sketch import FIXTURES
from tests.structure.pages import written
from tests.structure.test_properties import JSON_SCHEMA, SCHEMAS, XSD

STORED = FIXTURES / "stored"
XML, JSON = STORED / "document-v1.xml", STORED / "document-v1.json"


def holds(new, old):
    """A later release may write more members, and no other values."""
    if isinstance(old, dict):
        return all(name in new and holds(new[name], value) for name, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


@pytest.mark.parametrize("sample", [XML, JSON], ids=["xml", "json"])
def test_a_stored_document_loads_whole(sample):
    stored = json.loads(JSON.read_bytes())
    del stored["version"]
    assert holds(json.loads(written(load(sample), "json")), stored)


def test_the_samples_are_valid():
    XSD.assertValid(etree.parse(XML))
    JSON_SCHEMA.validate(json.loads(JSON.read_bytes()))


def test_the_samples_have_every_element_and_attribute_of_the_schema():
    schema = etree.fromstring((SCHEMAS / "readorder.xsd").read_bytes())
    declared = {part.get("name") for part in schema.iter("{*}element", "{*}attribute")} - {None}
    elements = [element for sample in STORED.glob("document-*.xml") for element in etree.parse(sample).iter()]
    assert declared <= {name for element in elements for name in (etree.QName(element).localname, *element.attrib)}
