from readorder_pdf.core.document import DOUBTFUL
from tests.layout import kinds
from tests.layout.setter import Setter, Setting

TIMES = Setting("tiro", 10, 1.5, 1.2, True)


def page_of(sketch, **settings):
    page = Setter(TIMES, **settings)
    sketch(page)
    return page.convert().pages[0]


def test_plain_columns_raise_no_doubt():
    page = page_of(kinds.paragraph_gaps_that_line_up)
    assert (page.doubt, page.doubt_reasons) == (0, [])


def test_an_l_shape_is_named():
    assert any("no straight cut" in reason for reason in page_of(kinds.pinwheel).doubt_reasons)


def test_a_sentence_that_does_not_continue_is_named():
    def sketch(page):
        (left, width), (right, _) = page.columns(2)
        page.prose(left, 0, width, 8)
        page.text(right, 0, "and so the keeper went home to his supper.")
        page.prose(right, 1.2, width, 7)

    assert page_of(sketch).doubt_reasons == ["a sentence does not continue"]


def test_drawing_order_that_disagrees_is_named():
    def sketch(page):
        for x, width in reversed(page.columns(2)):
            page.prose(x, 0, width, 10)

    assert page_of(sketch, shuffled=False).doubt_reasons == ["the file draws its text in another order"]


def test_a_scan_without_text_is_doubtful():
    page = page_of(lambda page: page.picture(-5, -5, 53, 65))
    assert page.doubt >= DOUBTFUL and "--ocr" in page.doubt_reasons[0]
