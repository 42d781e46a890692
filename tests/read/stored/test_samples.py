"""What version 1 wrote must load whole for ever. The samples are never made again: a new element needs a new one.

document-v1 is fixtures/service.pdf with its picture, and the parts that only other inputs give put in besides.
document-kinds-v1 is an invented article with kinds, groups, doubts, alternative text and tags; chunks-v1, its chunks.
"""

import json

import jsonschema
import pytest
from lxml import etree

from readorder_pdf import chunks, convert, load
from tests.sketch import FIXTURES
from tests.structure.pages import written
from tests.structure.test_properties import JSON_SCHEMA, SCHEMAS, XSD

STORED = FIXTURES / "stored"
DOCUMENTS = ["document-v1", "document-kinds-v1"]


def holds(new, old):
    """A later release may write more members, and no other values."""
    if isinstance(old, dict):
        return all(name in new and holds(new[name], value) for name, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


@pytest.mark.parametrize("ending", ["xml", "json"])
@pytest.mark.parametrize("name", DOCUMENTS)
def test_a_stored_document_loads_whole(name, ending):
    stored = json.loads((STORED / f"{name}.json").read_bytes())
    del stored["version"]
    assert holds(json.loads(written(convert(STORED / f"{name}.{ending}"), "json")), stored)


@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_samples_are_valid(name):
    XSD.assertValid(etree.parse(STORED / f"{name}.xml"))
    JSON_SCHEMA.validate(json.loads((STORED / f"{name}.json").read_bytes()))


def test_stored_chunks_are_still_valid_and_still_mean_the_same():
    stored = [json.loads(line) for line in (STORED / "chunks-v1.jsonl").read_bytes().splitlines()]
    for chunk in stored:
        jsonschema.validate(chunk, json.loads((SCHEMAS / "chunks.schema.json").read_bytes()))
        del chunk["text"]  # the Markdown may improve
    assert holds(chunks(load(STORED / "document-kinds-v1.json")), stored)


def test_the_samples_have_every_element_and_attribute_of_the_schema():
    schema = etree.fromstring((SCHEMAS / "readorder.xsd").read_bytes())
    declared = {part.get("name") for part in schema.iter("{*}element", "{*}attribute")} - {None}
    elements = [element for sample in STORED.glob("document-*.xml") for element in etree.parse(sample).iter()]
    assert declared <= {name for element in elements for name in (etree.QName(element).localname, *element.attrib)}
