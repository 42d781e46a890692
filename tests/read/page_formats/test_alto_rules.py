import pytest

from readorder_pdf import Options
from readorder_pdf.core.files.input import Input
from readorder_pdf.read.page_formats import read_segmented
from tests.batch.harness import convert
from tests.pipeline.zones.files import alto, alto_block, texts, tree, values


def row(top, *strings, name="", left=0):
    content = "<SP/>".join(text if text[0] == "<" else f'<String CONTENT="{text}"/>' for text in strings)
    name = name or f"l{left}-{top}"
    return f'<TextLine ID="{name}" HPOS="{left}" VPOS="{top}" WIDTH="400" HEIGHT="30">{content}</TextLine>'


def half(number, text, whole):
    return f'<String CONTENT="{text}" SUBS_TYPE="HypPart{number}" SUBS_CONTENT="{whole}"/>'


def space(*blocks):
    return f"<PrintSpace>{''.join(blocks)}</PrintSpace>"


@pytest.mark.parametrize("hyphen", ["", '<HYP CONTENT="-"/>', '<HYP CONTENT="¬"/>'])
@pytest.mark.parametrize(
    ("head", "tail", "whole", "read"),
    [
        ("light", "house", "lighthouse", "lighthouse"),
        ("light-", "house", "", "lighthouse"),
        ("(Bäk", "ker),", "Bäcker", "(Bäcker),"),
        ("Schiff", "fahrt,", "Schiffahrt,", "Schiffahrt,"),
        ("zee", "en", "zeeën", "zeeën"),
        ("co", "op", "co-op", "co-op"),
        ("18", "19", "18-19", "18-19"),
        ("light", "house", "light", "lighthouse"),  # a wrong substitute loses no text
    ],
)
def test_a_broken_word_is_read_as_the_file_spells_it(head, tail, whole, read, hyphen):
    rows = row(0, "We", "saw", "the", half(1, head, whole) + hyphen), row(35, half(2, tail, whole), "at", "dusk.")
    source = alto(space(alto_block("b", 0, 0, *rows)))
    assert texts(source) == [f"We saw the {read} at dusk."]
    assert values(tree(source, "page"), "TextLine", "id") == ["l0-0", "l0-35"]
    assert tree(source, "page").findtext(".//{*}TextLine/{*}TextEquiv/{*}Unicode").startswith(f"We saw the {head}")


def test_a_broken_word_runs_on_into_the_next_column():
    first = alto_block("a", 0, 0, row(0, "We saw the boat and the old", half(1, "Bäk", "Bäcker")))
    second = alto_block("b", 500, 0, row(0, half(2, "ker", "Bäcker"), "at dusk.", left=500))
    assert texts(alto(space(first, second))) == ["We saw the boat and the old Bäcker at dusk."]


def test_an_abbreviation_stays_as_printed():
    short = '<String CONTENT="Capt." SUBS_TYPE="Abbreviation" SUBS_CONTENT="Captain"/>'
    assert texts(alto(space(alto_block("b", 0, 0, row(0, "Ask", short))))) == ["Ask Capt."]


def before_layout(source, xml):
    return source.replace(b"<Layout>", f"{xml}<Layout>".encode())


def stated(*blocks, order=""):
    source = alto(space(*blocks))
    if order:
        references = "".join(f'<ElementRef REF="{name}"/>' for name in order.split(","))
        source = before_layout(source, f"<ReadingOrder><OrderedGroup>{references}</OrderedGroup></ReadingOrder>")
    (page,) = read_segmented(Input.of(source), Options()).pages
    return " ".join(line.text for zone in page.zones if zone.listed for line in zone.lines)


def linked(name, following=""):
    return alto_block(name, 0, 0, attributes=f'IDNEXT="{following}"' * bool(following))


def test_idnext_states_the_order():
    assert stated(linked("c"), linked("b", "c"), linked("x"), linked("a", "b")) == "a b c"
    assert stated(linked("d"), linked("a", "b"), linked("c", "d"), linked("b", "nowhere")) == "a b c d"
    assert stated(linked("a", "b"), linked("c", "a"), linked("b", "c")) == "a b c"
    assert (
        stated(linked("c"), f'<ComposedBlock ID="k" IDNEXT="c">{linked("a")}{linked("b")}</ComposedBlock>') == "a b c"
    )
    assert stated(linked("b", "a"), linked("a"), order="a b") == "a b"


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        ("k,one", "c d a b"),
        ("lb,la,ld lc", "b a d c"),
        ("sc,sb,sa", "c b a"),
        ("k,three,two,one", "d c a b"),
        ("lb,nowhere", "a b"),
    ],
)
def test_a_reading_order_may_refer_to_any_level(order, expected):
    a, b, c, d = (row(0, f'<String ID="s{name}" CONTENT="{name}"/>', name=f"l{name}") for name in "abcd")
    composed = f'<ComposedBlock ID="k">{alto_block("two", 0, 0, c)}{alto_block("three", 0, 0, d)}</ComposedBlock>'
    assert stated(alto_block("one", 0, 0, a, b), composed, order=order) == expected


@pytest.mark.parametrize(
    ("unit", "width", "right"), [("inch1200", 250, 100), ("mm10", 1181, 472), ("pixel", 1000, 400)]
)
def test_page_is_written_in_pixels(unit, width, right):
    source = before_layout(
        alto(space(linked("a"))), f"<Description><MeasurementUnit>{unit}</MeasurementUnit></Description>"
    )
    result = convert("-", "-f", "page", input=source)
    assert f'imageWidth="{width}"' in result.stdout
    assert f'points="0,0 {right},0 ' in result.stdout
    assert ("300 dpi" in result.stderr) == (unit != "pixel")
    assert convert("-", "-f", "alto", input=source).stderr == ""


def test_rotation_turns_the_page_and_is_carried_to_page_and_back():
    source = alto(
        space(alto_block("b", 0, 0, row(0, "second."), row(35, "The first, and the"), attributes='ROTATION="180"'))
    )
    as_page = convert("-", "-f", "page", input=source).stdout_bytes
    for copy in (source, as_page, convert("-", "-f", "alto", input=as_page).stdout_bytes):
        assert texts(copy) == ["The first, and the second."]
