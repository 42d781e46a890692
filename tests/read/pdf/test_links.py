import pytest

from tests.read.raw import Raw, both_front_ends, shown

pytestmark = both_front_ends

TARGETS = {
    "/A<</S/URI/URI(www.example.org/tides)>>": "www.example.org/tides",
    "/A<</S/URI/URI(guide/tides.html)>>": "guide/tides.html",
    "/A<</S/URI/URI(https://example.org/caf\xc3\xa9)>>": "https://example.org/café",
    "/A<</S/URI/URI(https://example.org/caf\xe9)>>": "https://example.org/café",
    "/A<</S/URI/URI(https://example.org)>>/F 2": None,
    "/A<</S/GoToR/F(other.pdf)/D[1/Fit]>>": "other.pdf#page=2",
    "/A<</S/GoToR/F<</UF(other.pdf)>>/D(end)>>": "other.pdf#nameddest=end",
    "/A<</S/Launch/F(notes.txt)>>": "notes.txt",
    "/A<</S/Named/N/NextPage>>": "#page=2",
    "/A<</S/Named/N/PrevPage>>": None,
    "/A<</S/JavaScript/JS(1)>>": None,
    "/A<</S/GoTo/D[6 0 R/Fit]>>": "#page=2",
    "/Dest(a b\xe9)": "#page=2",
    "/Dest/Old#E9": "#page=2",
    "/Dest(nowhere)": None,
}


def links_of(backend, entries, catalog="", page=""):
    pdf = Raw().page("")
    pdf.catalog = f"/Names<</Dests<</Names[(a b\xe9)<</D[6 0 R/Fit]>>]>>>>/Dests<</Old#E9[6 0 R/Fit]>>{catalog}"
    pdf.page(shown("Alpha"), f"/Annots[<</Subtype/Link/Rect[70 680 300 712]{entries}>>]{page}").pages.reverse()
    return pdf.source(backend).page(1).links


@pytest.mark.parametrize("entries", TARGETS)
def test_a_target_is_as_the_file_states_it(backend, entries):
    assert [link.target for link in links_of(backend, entries)] == [TARGETS[entries]] * bool(TARGETS[entries])


def test_a_relative_address_is_joined_to_the_base_that_the_file_states(backend):
    (link,) = links_of(backend, "/A<</S/URI/URI(tides.html)>>", catalog="/URI<</Base(https://example.org/a/)>>")
    assert link.target == "https://example.org/a/tides.html"


@pytest.mark.parametrize(
    ("quads", "page", "boxes"),
    [
        ("250 712 300 712 250 698 300 698 70 680 99 680 99 694 70 694", "", [(250, 80, 300, 94), (70, 98, 99, 112)]),
        ("250 712 400 712 250 698 400 698", "", [(70, 80, 300, 112)]),
        ("250 712 300 712 250 698 300 698", "/Rotate 90", [(698, 250, 712, 300)]),
    ],
)
def test_a_link_covers_its_quadrilaterals_if_they_lie_in_its_rectangle(backend, quads, page, boxes):
    links = links_of(backend, f"/A<</S/URI/URI(https://example.org)>>/QuadPoints[{quads}]", page=page)
    assert [link.box for link in links] == boxes
