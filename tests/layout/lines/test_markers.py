from tests.layout.setter import TIMES, Setter


def test_a_number_in_an_outline_opens_its_line_though_other_lines_end_over_it():
    page = Setter(TIMES)
    for row in range(3):
        page.text(0, 7 * row, "The lamp and its keeper")
        page.text(9.3, 7 * row + 2.3, f"{row + 1}.")
        page.text(11, 7 * row + 2.3, page.name())
    assert [text[:2] for role, text in page.blocks() if role != "paragraph"] == ["1.", "2.", "3."]


def test_a_section_s_number_and_its_distant_title_are_one_heading():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 6)
    page.text(0, 10, "SECTION 13", bold=True)
    page.text(20, 10, "CARE OF THE LAMP", bold=True)
    page.prose(0, 12.5, 48, 6)
    assert page.blocks()[1] == ("heading", "SECTION 13 CARE OF THE LAMP")
