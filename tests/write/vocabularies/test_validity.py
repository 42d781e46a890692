"""Whatever a document holds, each vocabulary is valid and has each of its words once."""

import os
import shutil
from functools import cache
from pathlib import Path

import pytest
from lxml import etree, html

from readorder_pdf import dumps
from scripts.measure.validate_vocabularies import VOCABULARIES, schema_errors
from tests.sketch import ROOT
from tests.write.documents import article
from tests.write.odd_documents import OddDocument, unique_words

SCHEMAS = Path(os.environ.get("READORDER_PDF_SCHEMAS", ROOT.parent / "shared/schemas"))
SEEDS = range(int(os.environ.get("READORDER_PDF_SEEDS", 50)))
# Where the title and the authors' names stand a second time, as metadata.
METADATA = {"jats": "contrib-group", "tei": "teiHeader", "docbook": "authorgroup", "xhtml": "head"}

needs_schemas = pytest.mark.skipif(
    not (SCHEMAS.is_dir() and shutil.which("jing") and shutil.which("xmllint")),
    reason="needs jing, xmllint and the official schemas, in ../shared/schemas or READORDER_PDF_SCHEMAS",
)


@cache
def written(seed, form):
    odd = OddDocument(seed)
    return odd.words, dumps(odd.document, form)


@pytest.mark.parametrize("form", VOCABULARIES)
def test_each_word_is_there_once_and_each_pointer_leads_somewhere(form):
    for seed in SEEDS:
        words, markup = written(seed, form)
        root = etree.fromstring(markup.encode())
        assert set(unique_words("".join(root.itertext()))) == set(words), seed
        ids = root.xpath("//@id | //@xml:id")
        pointers = [part for value in root.xpath("//@href | //@target | //@facs") for part in value.split()]
        wanted = {pointer[1:] for pointer in pointers if pointer[0] == "#"} | set(root.xpath("//@rid | //@linkend"))
        assert len(ids) == len(set(ids)) and wanted <= set(ids), seed
        assert "javascript:" not in markup
        etree.strip_elements(root, "{*}" + METADATA[form])
        assert max(unique_words("".join(root.itertext())).values(), default=1) == 1, seed


def test_an_html_parser_finds_the_same_elements_in_the_xhtml():
    for seed in SEEDS:
        markup = written(seed, "xhtml")[1].encode()
        as_xml = [(etree.QName(part).localname, len(part)) for part in etree.fromstring(markup).iter()]
        assert [(part.tag, len(part)) for part in html.fromstring(markup).iter()] == as_xml, seed


@needs_schemas
@pytest.mark.parametrize("form", ["jats", "tei", "docbook"])
def test_odd_documents_are_valid_and_a_stray_element_is_not(form, tmp_path):
    markups = {f"seed-{seed}": written(seed, form)[1] for seed in SEEDS} | {"article": dumps(article(), form)}
    markups["stray"] = markups["article"].replace("Take", "<stray/>")
    for name, markup in markups.items():
        (tmp_path / f"{name}.xml").write_text(markup, "utf-8")
    errors = schema_errors(form, sorted(tmp_path.iterdir()), SCHEMAS)
    assert errors and [error for error in errors if "stray.xml" not in error] == []
