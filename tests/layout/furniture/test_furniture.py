from tests.sketch import Sketch


def book(head, pages=4, **style):
    sketch = Sketch()
    for number in range(1, pages + 1):
        if number > 1:
            sketch.new_page()
        sketch.text(72, 50, head(number), **style)
        sketch.prose(72, 90, 460, 30)
        sketch.text(300, 750, f"- {number} -")
    return sketch


def furniture(document):
    return [(item.role, item.text) for item in document.pages[-1].furniture]


def test_running_heads_and_page_numbers_leave_the_body():
    document = book(lambda number: "Lighthouse notes").convert()
    assert furniture(document) == [("header", "Lighthouse notes"), ("page-number", "- 4 -")]
    assert not any("Lighthouse" in line.text for line in document.lines())


def test_heads_that_alternate_and_hold_the_page_number():
    document = book(lambda number: f"{number} Lamps" if number % 2 else f"Keepers {number}").convert()
    assert ("header", "Keepers 4") in furniture(document)


def test_a_heading_at_the_top_of_each_page_is_kept():
    assert "Storms" in book(lambda number: ["Tides", "Ropes", "Gulls", "Storms"][number - 1]).read()
    assert "Exercise 4" in book(lambda number: f"Exercise {number}", size=14, font="hebo").read()


def test_one_page_alone_is_judged_beside_its_neighbours():
    assert ("header", "Lighthouse notes") in furniture(book(lambda number: "Lighthouse notes").convert(pages="2"))
