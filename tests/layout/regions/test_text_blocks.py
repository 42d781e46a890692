from tests.layout.setter import TIMES, Setter


def test_lines_three_ems_apart_that_run_on_are_one_paragraph():
    page = Setter(TIMES._replace(leading=3))
    page.prose(0, 2, 48, 12)
    assert page.blocks() == [("paragraph", " ".join(page.said))]
