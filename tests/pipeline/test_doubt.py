from readorder_pdf import Box, Cell, Document, Heading, Line, Mark, Options, Paragraph, Row, Table, convert, pipeline
from readorder_pdf.core.document import DOUBTFUL
from readorder_pdf.core.files.input import Input
from readorder_pdf.core.layout import Sign
from readorder_pdf.pipeline.doubt import doubt_of
from readorder_pdf.pipeline.doubt.block_signs import block_signs
from readorder_pdf.pipeline.doubt.reasons import REASONS
from readorder_pdf.pipeline.doubt.weights import WEIGHTS
from tests.corrected import corrected, harbour, place
from tests.layout import kinds
from tests.layout.setter import Setter, Setting
from tests.sketch import FIXTURES

TIMES = Setting("tiro", 10, 1.5, 1.2, True)


def page_of(sketch, **settings):
    page = Setter(TIMES, **settings)
    sketch(page)
    return page.convert().pages[0]


def test_plain_columns_raise_little_doubt():
    page = page_of(kinds.paragraph_gaps_that_line_up)
    assert page.doubt < DOUBTFUL / 2


def test_an_l_shape_is_named():
    assert any("no straight cut" in reason for reason in page_of(kinds.pinwheel).doubt_reasons)


def test_a_sentence_that_does_not_continue_is_named():
    def sketch(page):
        (left, width), (right, _) = page.columns(2)
        page.prose(left, 0, width, 8)
        page.text(right, 0, "and so the keeper went home to his supper.")
        page.prose(right, 1.2, width, 7)

    assert "a paragraph starts in the midst of a sentence" in page_of(sketch).doubt_reasons


def test_drawing_order_that_disagrees_is_named():
    def sketch(page):
        for x, width in reversed(page.columns(2)):
            page.prose(x, 0, width, 10)

    assert "the file draws its text in another order" in page_of(sketch, shuffled=False).doubt_reasons


def test_a_scan_without_text_is_doubtful():
    page = page_of(lambda page: page.picture(-5, -5, 53, 65))
    assert page.doubt >= DOUBTFUL and "--ocr" in page.doubt_reasons[0]


def test_every_sign_has_a_reason_and_a_weight():
    assert {sign.name.lower() for sign in Sign} <= REASONS.keys() == WEIGHTS.keys()


def test_close_choices_and_loose_pieces_count_on_their_own_page():
    box = Box(0, 0, 9, 9)
    cells = [Cell("", [Line("Fee", 2, box)], 2, box, 0), Cell("", [], 2, box, 1)]
    body = [
        Heading("", [Line("Tides", 1, box)], doubt=0.75),
        Paragraph("", [Line("1,250", 1, box)]),
        Table("", [Row(cells)], doubt=0.5),
    ]
    assert block_signs(Document("", "", [], body)) == {
        1: {"blocks": 2, "heading": 1, "close_heading": 0.75, "number": 1},
        2: {"table": 1, "close_table": 0.5, "empty_cell": 1},
    }


def test_doubt_grows_with_each_ground_and_a_doubtful_page_says_why():
    few, many = (doubt_of({"scrap": count}, [])[0] for count in (1, 30))
    assert 0 < few < DOUBTFUL < many < doubt_of({"scrap": 30, "close_table": 1}, [])[0]
    doubt, reasons = doubt_of(dict.fromkeys(REASONS, 1), [], dict.fromkeys(REASONS, 0.05))
    assert doubt >= DOUBTFUL and reasons


def test_letters_that_a_font_does_not_name_make_a_page_doubtful():
    doubt, reasons = doubt_of({}, [Mark("unknown-letters", "some letters are unknown")])
    assert doubt >= DOUBTFUL and reasons == ["some letters are unknown"]


def test_a_corrected_page_has_had_its_look_unless_the_correction_no_longer_fits():
    plain = convert(harbour())
    fitting = {"kind": "furniture", **place(plain, "Draft")}
    assert plain.pages[0].doubt > 0 == corrected(harbour(), fitting).pages[0].doubt
    assert corrected(harbour(), fitting | {"boxes": [[0, 0, 9, 9]]}).pages[0].doubt >= DOUBTFUL


def test_the_blocks_that_a_layout_file_states_raise_no_doubt():
    conversion = pipeline.run(Input.of(FIXTURES / "gazette-page.xml"), Options())
    assert block_signs(conversion.document)[1]["blocks"]
    assert "blocks" not in conversion.traces[1].signs
