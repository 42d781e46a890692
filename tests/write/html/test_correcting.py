"""Corrections made in Chromium, saved, and found again in the XML."""

import json

import jsonschema
import pytest
from lxml import etree

from readorder_pdf import Options, convert, dumps, load, pipeline
from readorder_pdf.core.files.input import Input
from readorder_pdf.write.html import review_page
from tests.corrected import harbour, outline, place, saved, words_of
from tests.sketch import ROOT, cli

SCHEMA = json.loads((ROOT / "readorder_pdf/schemas/corrections.schema.json").read_bytes())
PLAIN = convert(harbour())


def review(corrections=None):
    return review_page(pipeline.run(Input("harbour.pdf", harbour()), Options(corrections=corrections)))


@pytest.fixture
def page(show):
    """Each test leaves with its work saved, or the next page could not be opened."""
    page = show(review())
    yield page
    page.evaluate("edits.save()")


def row(page, words):
    return page.locator(".flow > li", has_text=words)


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


def shown(page):
    """As `outline`, for the page in view. The rest of a paragraph from the page before is left out."""
    return page.evaluate("""[...document.querySelectorAll(".flow > li:not(.table)")]
        .filter((row) => !row.lastChild.textContent.includes("continued"))
        .map((row) => `${row.classList[1]} ${row.querySelector("p").textContent.split(" ")[0]}`)""")


def both_pages(page):
    press(page, "Home")
    first = shown(page)
    press(page, "End")
    return first + shown(page)


def download(page, folder=None):
    with page.expect_download() as waiting:
        page.click("#save")
    assert waiting.value.suggested_filename == "harbour.corrections.json"
    content = waiting.value.path().read_bytes()
    jsonschema.validate(json.loads(content), SCHEMA)
    if folder:
        (folder / waiting.value.suggested_filename).write_bytes(content)
    return content


def converted(content):
    document = convert(harbour(), Options(corrections=content))
    assert words_of(document) == words_of(PLAIN)
    assert [mark for page in document.pages for mark in page.marks] == []
    return document


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()


def on_sheet(page, x, y):
    box = page.locator("#sheet svg").bounding_box()
    return box["x"] + x * box["width"] / 612, box["y"] + y * box["height"] / 792


def by_keyboard(page):
    press(page, "j j > >")  # Anchors follows Cables
    press(page, "k k s Enter")  # Buoys is split
    press(page, "r 2")  # and its second line is a heading
    press(page, "j m")  # Cables takes in Anchors
    press(page, "j x")  # Draft is furniture
    press(page, "Shift+T")


def by_mouse(page):
    number, below = row(page, "Anchors").locator(".number").bounding_box(), row(page, "Draft").bounding_box()
    drag(page, (number["x"] + 9, number["y"] + 9), (below["x"] + 9, below["y"] + 2))
    row(page, "Buoys").click()
    page.click("#split")
    page.click("#choices button:has-text('paint those')")
    page.click("#role")
    page.click("#choices button:has-text('Heading 2')")
    row(page, "Cables").click()
    page.click("#join")
    page.mouse.click(*on_sheet(page, 100, 267))
    page.click("#set-aside")
    row(page, "Berth").locator(".number").click()
    page.click("#no-table")


@pytest.mark.parametrize("correct", [by_keyboard, by_mouse])
def test_each_kind_of_correction_shows_at_once_and_reaches_the_xml(page, correct, tmp_path):
    correct(page)
    expected = ["heading Harbour", "paragraph Buoys", "heading paint", "paragraph Cables", "paragraph Dredging"]
    assert shown(page)[:5] == expected
    assert "No table in the next conversion" in row(page, "Berth").inner_text()
    kinds = [entry["kind"] for entry in json.loads(download(page, tmp_path))["corrections"]]
    assert kinds == ["move", "split", "role", "join", "furniture", "no-table"]

    (tmp_path / "harbour.pdf").write_bytes(harbour())
    result = cli("convert", tmp_path / "harbour.pdf", "--corrections", tmp_path / "harbour.corrections.json")
    assert (result.returncode, result.stderr) == (0, b"")
    xml, document = etree.fromstring(result.stdout), load(result.stdout)
    assert outline(document)[:4] == expected[:4]
    assert xml.find(".//{*}section[@level='2']/{*}heading/{*}line").text.startswith("paint those")
    assert any("Cables" in block.text and "Anchors" in block.text for block in document.blocks())
    assert "Draft for the board" in [item.text for item in xml.iter("{*}furniture")]
    assert xml.find(".//{*}table") is None
    assert words_of(document) == words_of(PLAIN)


@pytest.mark.parametrize("by", ["mouse", "keyboard"])
def test_a_region_becomes_a_table_and_earlier_corrections_are_carried_on(show, by):
    table = {"kind": "no-table", "page": 1, "boxes": [[72, 300, 372, 380]]}
    page = show(review(saved(harbour(), {"kind": "role", **place(PLAIN, "Buoys"), "role": "code"}, table)))
    assert page.locator("#text table").count() == 0 and page.locator(".corrections li").count() == 2
    if by == "mouse":
        drag(page, on_sheet(page, 60, 295), on_sheet(page, 390, 385))
        page.click("#table")
    else:
        row(page, "Dredging").click()
        press(page, "k")
        while "Berth" not in " ".join(page.locator(".flow .selected").all_inner_texts()):
            press(page, "Shift+ArrowUp")
        press(page, "t")
    assert page.text_content(".layer-pending") == "A table in the next conversion"
    document = converted(download(page))
    assert [table.grid() for table in document.tables()] == [table.grid() for table in PLAIN.tables()]
    assert "code Buoys" in outline(document)


def test_an_earlier_correction_is_removed_and_furniture_becomes_text(show):
    page = show(review(saved(harbour(), {"kind": "role", **place(PLAIN, "Buoys"), "role": "code"})))
    page.click(".corrections button")
    page.click(".asides.layer-furniture li")
    press(page, "x")
    document = converted(download(page))
    assert "paragraph Buoys" in outline(document) and document.pages[0].furniture == []


@pytest.mark.parametrize(
    "keys",
    [
        "End j j <",
        "End j > > Home j j j j j Shift+ArrowUp Shift+ArrowUp < < r i",
        "End k <",
        "End k k > r a",
        "End j j < k k m",
        "End j r 3",
        "End k s e",
        "j j Shift+ArrowDown Shift+ArrowDown r f > r c",
        "End j s Enter x Home j j Shift+ArrowDown Shift+ArrowDown m s ArrowDown Enter Alt+ArrowUp",
    ],
)
def test_the_page_shows_what_the_conversion_then_gives(page, keys):
    press(page, "5 " + keys)
    assert both_pages(page) == outline(converted(download(page)))


def test_alt_with_a_click_says_what_is_read_next(page):
    row(page, "Harbour").click()
    for words in ("Cables", "Buoys"):
        row(page, words).click(modifiers=["Alt"])
    assert [entry.split()[1] for entry in shown(page)[:4]] == ["Harbour", "Cables", "Buoys", "Anchors"]


def test_undo_and_redo_go_through_every_step(page):
    before = page.inner_text("#text")
    by_keyboard(page)
    after = page.inner_text("#text")
    press(page, "End" + " Control+z" * 7)
    assert page.inner_text("#text") == before != after
    press(page, "u")
    assert page.inner_text("#status") == "There is nothing to undo."
    press(page, "Shift+U " * 7)
    assert page.inner_text("#text") == after


def test_leaving_warns_only_while_there_is_unsaved_work(page, show):
    def warns():
        return not page.evaluate("window.dispatchEvent(new Event('beforeunload', {cancelable: true}))")

    assert not warns()
    press(page, "j j x")
    with page.expect_event("dialog") as asked:
        page.evaluate("setTimeout(() => location.reload())")
    assert asked.value.type == "beforeunload"
    show.trouble.clear()
    with page.expect_download():
        press(page, "Control+s")
    assert not warns()
    press(page, "u")
    assert warns()


def test_a_doubtful_block_is_marked_on_both_sides_until_it_is_corrected(show):
    conversion = pipeline.run(Input("harbour.pdf", harbour()), Options())
    for block in conversion.document.blocks():
        block.doubt = 0.8 * block.text.startswith("Gulls")
    next(conversion.document.tables()).doubt = 0.0
    page = show(review_page(conversion))
    press(page, "b")
    assert "Gulls" in page.inner_text(".doubted.chosen") and page.locator(".layer-doubts rect").count() == 1
    press(page, "r p")
    assert page.locator(".doubted, .layer-doubts rect").count() == 0
    press(page, "u")


def test_a_page_with_no_pdf_behind_it_offers_no_correction(show):
    page = show(dumps(PLAIN, "html").encode())
    press(page, "j x")
    assert page.is_hidden("#commands") and "can be corrected" in page.inner_text("#status")
