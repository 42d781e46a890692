from readorder_pdf.core.frame import Frame
from readorder_pdf.core.geometry import Box
from readorder_pdf.core.layout import FORM_LABEL, Kind, PageLayout
from readorder_pdf.core.source import Run, Style
from readorder_pdf.layout.boxes.forms import mark_form_labels
from readorder_pdf.layout.boxes.frames import ruled_boxes
from readorder_pdf.layout.lines.forming import line_of
from readorder_pdf.layout.regions.text_blocks import region_of

ROWS = [Box(0, y, 400, y) for y in (0, 30, 60, 90)]
DIVIDERS = [Box(x + y, y, x + y, y + 30) for y in (0, 30, 60) for x in (100, 250)]


def page_with(rules):
    runs = [Run("Name", x, y, x + 30, y + 10, 10, Style(), 0) for y in (2, 32, 62) for x in (2, 170, 320)]
    return PageLayout(1, Frame(400, 600), [region_of(Kind.TEXT, [line_of([run])]) for run in runs], rules=rules)


def test_text_between_dividers_labels_a_form():
    mark_form_labels(page := page_with(ROWS + DIVIDERS))
    assert page.is_form
    assert {region.role for region in page.regions} == {FORM_LABEL}


def test_level_rules_alone_make_no_form():
    mark_form_labels(page := page_with(ROWS))
    assert not page.is_form


def test_only_boxes_that_are_closed_are_frames():
    assert ruled_boxes(ROWS + DIVIDERS) == [Box(100 + y, y, 250 + y, y + 30) for y in (0, 30, 60)]
