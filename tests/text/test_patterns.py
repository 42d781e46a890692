import pytest

from readorder_pdf.text.captions import names_table, opens_caption
from readorder_pdf.text.markers import LEADING_NUMBER, MARKER
from readorder_pdf.text.numbers import is_numeric


@pytest.mark.parametrize("text", ["Diagram 1", "Listing 1: A loop", "Fig. 3.2 The pump", "TABLE IV", "表1 概要"])
def test_a_label_opens_a_caption(text):
    assert opens_caption(text)


@pytest.mark.parametrize("text", ["Figure 3 shows it", "Figure 3.1 shows it", "Table 2, on the left", "Tables 2"])
def test_a_sentence_about_a_figure_is_no_caption(text):
    assert not opens_caption(text)


def test_a_caption_says_whether_it_names_a_table():
    assert [names_table(text) for text in ("Tabelle 1", "Figure 1")] == [True, False]


@pytest.mark.parametrize("marker", ["一、", "十二、", "(iv)", "3."])
def test_a_number_is_a_marker_alone_and_before_its_text(marker):
    assert MARKER.fullmatch(marker)
    assert LEADING_NUMBER.match(f"{marker} text")[0].strip() == marker


def test_values_are_numeric_and_words_are_not():
    assert [text for text in ("(1,204)", "$ 7.50", "12 (4.5%)", "12,", "A4") if not is_numeric(text)] == ["12,", "A4"]
