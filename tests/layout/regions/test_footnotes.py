from tests.layout.setter import TIMES, Setter


def test_a_called_note_under_a_rule_need_not_be_at_the_foot_of_the_page():
    page = Setter(TIMES)
    y = page.prose(0, 0, 48, 20)
    page.text(0, y, "It is lit at dusk.")
    page.text(page.measure("It is lit at dusk."), y - 0.35, "1", 0.65)
    page.rule(0, y + 2, 12, y + 2)
    page.text(0, y + 2.9, "1", 0.55)
    page.text(0.4, y + 3.2, "Older lamps burn oil.", 0.8)
    assert page.blocks()[-1][0] == "footnote"


def test_small_print_under_a_rule_does_not_take_the_body_after_it():
    page = Setter(TIMES)
    y = page.prose(0, 0, 48, 20)
    page.rule(0, y, 48, y)
    page.text(0, y + 1.2, "lamp is lit by the keeper", 0.9)
    page.prose(0, y + 4, 48, 24)
    assert {role for role, _ in page.blocks()} == {"paragraph"}


def test_the_last_of_a_list_in_small_print_is_no_note():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 30)
    for row in range(6):
        page.text(0, 40 + 3 * row, f"{row + 1}) {page.name()}", 0.85)
        page.rule(0, 41.5 + 3 * row, 20, 41.5 + 3 * row)
    assert [role for role, _ in page.blocks()][-6:] == ["item"] * 6


def test_numbered_notes_that_the_page_does_not_call_are_a_list():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 36)
    for row in range(4):
        page.text(0, 52 + row - 0.3, str(row + 11), 0.55)
        page.text(0.6, 52 + row, f"A. Keeper and B. Pilot, Harbour Letters {row + 3} (1998).", 0.8)
    assert "footnote" not in [role for role, _ in page.blocks()]


def test_a_note_whose_mark_stands_high():
    page = Setter(TIMES)
    page.prose(0, 0, 48, 40)
    page.rule(0, 52, 8, 52)
    page.text(0, 53, "24", 0.6)
    page.text(0.85, 53.42, "http://harbour.example/lamps", 0.7)
    assert page.blocks()[-1] == ("footnote", "24 http://harbour.example/lamps")
