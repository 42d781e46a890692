"""The review page, driven in Chromium."""

import pytest

from readorder_pdf import Options, pipeline
from readorder_pdf.core.conversion import Conversion, PageTrace
from readorder_pdf.core.document import (
    Caption,
    Cell,
    Comment,
    Document,
    Figure,
    Furniture,
    Heading,
    Item,
    Line,
    List,
    Mark,
    Metadata,
    Page,
    Paragraph,
    Row,
    Section,
    Span,
    Table,
)
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.geometry import Box
from readorder_pdf.core.ordering import Cut
from readorder_pdf.diff.compare import compare_document
from readorder_pdf.write import WriteOptions, render
from readorder_pdf.write.html import review_page
from tests.sketch import MANUAL

PHONE = (360, 740)


def at(row, left=50, right=250):
    return Box(left, 20 * row, right, 20 * row + 12)


def line(text, page, row, **settings):
    return Line(text, page, at(row), **settings)


def conversion_of(body, pages):
    return Conversion(Document("tides.pdf", "xycut", pages, body))


def sample():
    """Four pages, with no picture. The second and the fourth are doubtful."""
    boxes = {"High": at(6, 50, 140), "Low": at(6, 150, 240)}
    cells = [Cell(text, [Line(text, 2, box)], 2, box, 0) for text, box in boxes.items()]
    inner = List(False, [Item("i2", [line("At night too", 3, 4)], marker="•")])
    body = [
        Paragraph("p1", [line("The tide turns ", 1, 5, spans=(Span(4, 8, bold=True),)), line("twice a day.", 1, 6)]),
        Paragraph("p2", [line("Boats wait ", 1, 9), line("for the flood.", 2, 3)]),
        Table("t", [Row(cells, header=True)], Caption("k", [line("Table 1: Waters", 2, 5)]), caption_first=True),
        List(True, [Item("i1", [line("Watch the gulls", 3, 3)], marker="1.", children=[inner])]),
        Figure("f", [], 4, Box(50, 50, 250, 200)),
    ]
    pages = [Page(number, 300, 400) for number in (1, 2, 3, 4)]
    pages[0].furniture.append(Furniture("header", "Harbour notes", at(1)))
    pages[1].doubt, pages[1].doubt_reasons = 0.5, ["a table might be columns"]
    pages[2].doubt, pages[3].doubt = 0.49, 0.9
    pages[3].marks.append(Mark("scan", "a picture with no text"))
    conversion = conversion_of([Section(1, Heading("h", [line("Tides", 1, 3)]), body)], pages)
    conversion.traces[1] = PageTrace([Box(50, 40, 250, 40)], [Cut(Box(50, 160, 250, 160), "along a rule", 0)])
    return conversion


SAMPLE = review_page(sample())


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def place(page):
    """The page's number, and the text of what is chosen on it."""
    return int(page.input_value("#page-number")), "".join(page.locator("#text .chosen p").all_text_contents())


def test_a_pdf_shows_its_picture_beside_all_of_its_text_in_order(show):
    conversion = pipeline.run(Input.of(MANUAL), Options())
    (content,) = render(conversion, "html", WriteOptions())
    page, shown = show(content), []
    for _ in conversion.document.pages:
        assert page.locator("#sheet image").evaluate("image => image.decode().then(() => true)")
        shown += page.locator(".flow p").all_text_contents()
        press(page, "n")
    assert "".join(shown).replace(" …", "") == "".join(block.printed for block in conversion.document.blocks())
    assert content == review_page(conversion)


def test_pointing_at_a_block_on_either_side_marks_it_on_the_other(show):
    page = show(SAMPLE)
    page.locator(".layer-blocks rect").nth(1).hover()
    assert page.locator("#text .pointed p").all_text_contents() == ["The tide turns twice a day."]
    page.get_by_role("listitem").filter(has_text="Boats wait").hover()
    assert page.locator("#sheet .pointed rect").get_attribute("y") == str(180 - 0.75)
    page.mouse.move(0, 0)
    assert page.locator(".pointed").count() == 0
    page.locator(".layer-blocks rect").first.click()
    assert place(page) == (1, "Tides")


def test_keys_step_through_blocks_and_over_pages_both_ways(show):
    page, stops = show(SAMPLE), []
    press(page, "5")  # furniture is a stop while it is shown
    for _ in range(10):
        press(page, "ArrowDown")
        stops.append(place(page))
    assert stops == [
        *((1, text) for text in ("Tides", "The tide turns twice a day.", "Boats wait  …")),
        *((2, text) for text in ("for the flood.", "Table 1: Waters", "High", "Low")),
        *((3, text) for text in ("1. Watch the gulls", "• At night too")),
        (4, "No text"),
    ]
    assert page.evaluate("document.activeElement.matches('.chosen')")
    press(page, "j", "k", "ArrowUp", "k")
    assert place(page) == (2, "Low")


def test_keys_turn_pages_and_the_address_follows(show):
    page = show(SAMPLE, fragment="#page=3")
    for keys, number in [("", 3), ("ArrowRight n", 4), ("p ArrowLeft", 2), ("Home p", 1), ("End", 4), ("g 2 Enter", 2)]:
        press(page, *keys.split())
        assert place(page)[0] == number
    assert page.evaluate("location.hash") == "#page=2"


def test_a_key_jumps_to_the_next_doubtful_page_which_gives_its_reasons(show):
    page = show(SAMPLE)
    press(page, "d")
    assert "A table might be columns" in page.inner_text(".notice.doubtful")
    for key, number in [("d", 4), ("d", 2), ("D", 4)]:
        press(page, key)
        assert place(page)[0] == number
    assert "A picture with no text" in page.inner_text(".notice.warning")


def test_find_goes_to_the_block_on_any_page(show):
    page = show(SAMPLE)
    press(page, "/", *"NIGHT", "Enter")
    assert place(page) == (3, "• At night too")
    press(page, "End", "x", "Enter")
    assert "was not found" in page.inner_text("#status")


def test_each_switch_shows_and_hides_its_layer(show):
    page = show(SAMPLE)

    def is_drawn(name):
        return page.locator(f"#sheet .layer-{name}").evaluate(
            "g => getComputedStyle(g).display != 'none' && getComputedStyle(g.firstChild).strokeOpacity > 0"
        )

    for key, name in enumerate(["blocks", "order", "lines", "rules", "furniture", "cuts"], 1):
        before = is_drawn(name)
        page.click(f"#{name}")
        assert is_drawn(name) != before
        assert page.get_attribute(f"#{name}", "aria-pressed") == str(not before).lower()
        press(page, str(key))
        assert is_drawn(name) == before


def test_a_cut_gives_its_reason(show):
    page = show(SAMPLE)
    press(page, "6", "j")
    assert page.inner_text("#status") == "Cut C1, across: along a rule"
    assert page.locator("#sheet .chosen text").text_content() == "C1 · along a rule"


def test_tab_reaches_every_control_and_the_keys_are_listed(show):
    page, reached = show(SAMPLE), set()
    for _ in range(16):
        press(page, "Tab")
        reached.add(page.evaluate("document.activeElement.id"))
    assert reached >= {control.get_attribute("id") for control in page.locator(":is(button, input):visible").all()}
    page.focus("#text")
    press(page, "?")
    assert page.is_visible("#keys")
    press(page, "Escape")
    assert not page.is_visible("#keys")


def test_roles_and_styles_are_shown(show):
    page = show(SAMPLE)
    assert (page.text_content(".heading p"), page.text_content("#text .bold")) == ("Tides", "tide")
    press(page, "n")
    assert page.locator("th").all_text_contents() == ["High", "Low"]


def test_without_a_picture_the_text_is_set_on_the_page_and_hebrew_starts_on_the_right(show):
    words = "שלום עולם."
    page = show(review_page(conversion_of([Paragraph("p", [line(words, 1, 3)])], [Page(1, 300, 400, direction="rtl")])))
    assert page.locator(".layer-paper text").all_text_contents() == [words]
    for number, block in [(".number", ".flow p"), (".layer-order circle", ".layer-blocks rect")]:
        assert page.locator(number).bounding_box()["x"] > page.locator(block).bounding_box()["x"]


def test_markup_in_a_document_stays_text(show):
    text = "</script><script>alert(1)</script><!--<img src=x onerror=alert(2)> $title &amp;"
    odd = Page(
        1, 300, 400, text, "ltr", [Furniture(text, text, at(1))], [Mark(text, text)], [Comment(text, at(2), text)]
    )
    odd.doubt_reasons = [text]
    body = [Item(text, [line(text + "\x1b\ud800", 1, 3, spans=(Span(0, 5, link="javascript:alert(3)"),))])]
    conversion = Conversion(Document(text, text, [odd], body, Metadata(text, text, text), [text]))
    conversion.traces[1] = PageTrace([], [Cut(at(5), text, 0)])
    page = show(review_page(conversion, compare_document(conversion.document, [f"{text} <b>and more</b>"]), text))
    press(page, "6", "j", "j", "f")
    assert page.text_content(".flow p").startswith(text + "\ufffd\ufffd")
    assert (page.text_content("h1"), page.title()) == (text, f"{text} · reading order")
    assert (page.locator("script").count(), page.locator("img, a, .flow b").count()) == (2, 0)


def test_the_policy_runs_no_script_but_our_own(show):
    page = show(SAMPLE + b"<script>document.title = 'ran'</script>")
    assert page.title() != "ran"
    assert "Content Security Policy" in show.trouble.pop()


def test_a_report_marks_moved_missing_and_extra_lines_and_a_key_visits_them(show):
    conversion = sample()
    reference = ["A lost title", "Tides", "The tide turns twice a day.", "Watch the gulls", "Boats wait for the flood."]
    reference += ["Table 1: Waters", "High", "Low", "Mind the rocks."]
    page = show(review_page(conversion, compare_document(conversion.document, reference), "tides.docx"))
    assert page.locator("#score mark").all_text_contents() == ["1 moved", "2 missing", "1 extra"]
    for number, kind, text, told in [
        (1, "missing", "A lost title", "Missing"),
        (2, "missing", "Mind the rocks.", "Missing"),
        (3, "moved", "Watch the gulls", "follows “twice a day.” on page 1"),
        (3, "extra", "At night too", "Extra"),
        (1, "missing", "A lost title", "Missing"),
    ]:
        press(page, "f")
        assert (place(page)[0], page.text_content(f"#text .{kind}.chosen")) == (number, text)
        assert page.locator(f"#sheet .{kind}.chosen").count() == 1
        assert told in page.inner_text("#status")


@pytest.mark.parametrize("size", [PHONE, (1280, 720)])
def test_both_panes_and_all_controls_fit_the_window(show, size):
    conversion = sample()
    page = show(review_page(conversion, compare_document(conversion.document, ["Tides"]), "tides.docx"), size)
    for element in page.locator("#sheet, #text, :is(button, input):visible").all():
        box = element.bounding_box()
        assert 0 <= box["x"] <= size[0] - box["width"] and 0 <= box["y"] <= size[1] - box["height"]
    assert min(page.locator(pane).bounding_box()["height"] for pane in ("#sheet", "#text")) > 200


def test_a_long_document_keeps_only_one_page_in_view(show):
    numbers = range(1, 401)
    body = [Paragraph("p", [line(f"Line {row} of {number}", number, row)]) for number in numbers for row in range(10)]
    page = show(review_page(conversion_of(body, [Page(number, 300, 400) for number in numbers])))
    press(page, "End", "j")
    assert place(page) == (400, "Line 0 of 400")
    assert page.locator("main *").count() < 200
