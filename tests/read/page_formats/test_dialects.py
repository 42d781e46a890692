import pytest

from readorder_pdf import InputError, convert
from readorder_pdf.core.files.dialects import dialect_of
from readorder_pdf.core.files.input import Input
from tests.pipeline.zones.files import (
    GAZETTES,
    alto,
    alto_block,
    block,
    coords,
    line,
    page,
    region,
    texts,
    tree,
    written,
)
from tests.sketch import MANUAL


@pytest.mark.parametrize("dialect", GAZETTES)
def test_each_dialect_gives_the_same_document(dialect):
    document = convert(GAZETTES[dialect].read_bytes())
    assert [(block.role, block.source_id, block.text[:9]) for block in document.blocks()] == [
        ("heading", "r2", "A ferry a"),
        ("paragraph", "r4", "The new f"),
        ("paragraph", "r6", "Fares sta"),
        ("heading", "r3", "Notice to"),
        ("paragraph", "r5", "The lamp "),
    ]
    assert [(item.role, item.text) for item in document.pages[0].furniture] == [
        ("header", "The Harbour Gazette"),
        ("page-number", "7"),
    ]
    assert next(document.lines()).box == (100, 140, 340, 172)


@pytest.mark.parametrize("dialect", GAZETTES)
@pytest.mark.parametrize("form", ["xml", "text", "markdown", "json", "svg", "html", "page", "alto"])
def test_every_format_is_written_from_each(dialect, form):
    assert (b"heading" if form == "svg" else b"mariners") in b"".join(written(GAZETTES[dialect], form))


@pytest.mark.parametrize(
    ("content", "dialect"),
    [
        (b'<?xml version="1.0"?><!-- <alto> --><pc:PcGts xmlns:pc="x"/>', "page"),
        ("\n<alto/>".encode("utf-16"), "alto"),
        (b"<!DOCTYPE html><body><div class=ocr_page>", "hocr"),
        (b"<html><p>Give each page the class ocr_page.</p></html>", None),
        (b"<mets><alto/></mets>", None),
        (MANUAL.read_bytes(), None),
    ],
    ids=range(6),
)
def test_a_file_is_known_by_its_content(content, dialect):
    assert dialect_of(Input.of(content)) == dialect


def test_page_text_may_be_in_words_in_ranked_readings_or_in_the_region_alone():
    words = "".join(f"<Word><TextEquiv><Unicode>{word}</Unicode></TextEquiv></Word>" for word in ("In", "words."))
    readings = "".join(
        f'<TextEquiv index="{i}"><Unicode>{t}</Unicode></TextEquiv>' for i, t in ((2, "No"), (1, "Yes."))
    )
    source = page(
        region("a", (0, 0, 400, 30), f'<TextLine id="l1">{coords((0, 0, 400, 30))}{words}</TextLine>'),
        region("b", (0, 200, 400, 230), f'<TextLine id="l2"><Baseline points="0,230 400,230"/>{readings}</TextLine>'),
        region("c", (0, 400, 400, 460), "<TextEquiv><Unicode>Only the\nregion.</Unicode></TextEquiv>"),
        version="2013-07-15",
    )
    assert texts(source) == ["In words.", "Yes.", "Only the region."]


def test_the_cells_of_transkribus_make_a_table():
    cells = [
        region(name, box, line(f"l{name}", box, name), tag="TableCell", row=row, col=column)
        for name, row, column in (("d", 1, 1), ("b", 0, 1), ("c", 1, 0), ("a", 0, 0))
        for box in [(column * 200, row * 50, column * 200 + 190, row * 50 + 40)]
    ]
    (table,) = convert(page(region("t", (0, 0, 400, 100), *cells, tag="TableRegion"))).body
    assert [[cell.text for cell in row.cells] for row in table.rows] == [["a", "b"], ["c", "d"]]


@pytest.mark.parametrize("label", ["NumberingZone", "Marginalia_PageNumber", "NumberingZone:page#1"])
def test_other_names_of_types_are_understood(label):
    source = page(
        block("n", (0, 0, 50, 30), "12", custom=f"structure {{type:{label};}}"), block("a", (0, 99, 400, 130))
    )
    assert [item.role for item in convert(source).pages[0].furniture] == ["page-number"]


def test_a_file_with_no_text_still_shows_its_order():
    lines = line("second", (0, 50, 400, 80), ""), line("first", (0, 0, 400, 30), "")
    source = page(region("b", (0, 500, 400, 600)), region("a", (0, 0, 400, 80), *lines))
    assert [(line.source_id, line.box.y0) for line in convert(source).lines()] == [
        ("first", 0),
        ("second", 50),
        (None, 500),
    ]
    for form in ("xml", "svg"):
        assert len(tree(source, form))


def test_text_with_no_coordinates_is_kept_with_a_warning():
    document = convert(page('<TextRegion id="a"><TextEquiv><Unicode>Adrift</Unicode></TextEquiv></TextRegion>'))
    assert ([block.text for block in document.blocks()], len(document.warnings)) == (["Adrift"], 1)


def test_bad_coordinates_name_their_line():
    with pytest.raises(InputError, match=r"line 2: <Coords> has bad coordinates: '1,2 nan,4'"):
        convert(page('\n<TextRegion id="a"><Coords points="1,2 nan,4"/></TextRegion>'))


@pytest.mark.parametrize("version", [2, 3, 4])
def test_alto_margins_hyphens_and_pages(version):
    rows = (
        '<TextLine HPOS="0" VPOS="100" WIDTH="400" HEIGHT="30" BASELINE="125"><String CONTENT="Two"/><SP/>'
        '<String CONTENT="Mc"/><HYP CONTENT="-"/></TextLine>'
        '<TextLine HPOS="0" VPOS="140" WIDTH="400,5" HEIGHT="30">'
        '<String CONTENT="Kays"/><String CONTENT="came."/></TextLine>'
    )
    first = f"<TopMargin>{alto_block('head', 0, 0)}</TopMargin><PrintSpace>{alto_block('a', 0, 100, rows)}</PrintSpace>"
    source = alto(first, f"<PrintSpace>{alto_block('Next', 0, 0)}</PrintSpace>", version=version)
    assert texts(source) == ["Two McKays came.", "Next"]
    assert convert(source).pages[0].furniture[0].role == "header"
    assert texts(source, pages="2") == ["Next"]


def test_hocr_may_be_loose_html_with_bare_lines_and_other_readings():
    source = b"""<html><body><div class=ocr_page title="bbox 0 0 1000 1000">
        <span class=ocr_line title="bbox 0 40 400 70">caf&eacute; <ins>shut.</ins><del>shot</del></span><br>
        <span class=ocr_line title="bbox 0 0 400 30"><span class=ocrx_word title="bbox 0 0 90 30">
          <span class=ocrx_cinfo>T</span> <span class=ocrx_cinfo>he</span>
          <span class=ocrx_cinfo id=lstm_choices_1>X</span></span></span></div></body></html>"""
    assert " ".join(texts(source)) == "The café shut."


def test_hocr_that_is_cut_off_gives_a_warning():
    content = GAZETTES["hocr"].read_bytes()
    assert "cut off" in convert(content[: content.index(b'id="r6"')]).warnings[0]
