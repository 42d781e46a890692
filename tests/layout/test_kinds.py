import pytest

from tests.layout.kinds import KINDS
from tests.layout.setter import Setter, Setting

SETTINGS = [
    Setting("tiro", 10, 1.2, 1.2, True),
    Setting("helv", 7, 2.5, 1.45, False, 1),
    Setting("cour", 14, 1.8, 1.15, False, 2),
]


def check(sketch, setting, shuffled=True, **options):
    page = Setter(setting, shuffled)
    apart = sketch(page) or []
    blocks = page.blocks(**options)
    assert sketch.roles <= {role for role, _ in blocks} <= sketch.allowed
    text = " ".join(" ".join(text for _, text in blocks).split())
    for piece in apart:
        assert text.count(piece) == 1
        text = text.replace(piece, "")
    assert text.split() == " ".join(page.said).split()


@pytest.mark.parametrize("setting", SETTINGS, ids=str)
@pytest.mark.parametrize("sketch", KINDS)
def test_geometry_alone_gives_the_order_and_the_roles(sketch, setting):
    check(sketch, setting)


@pytest.mark.parametrize("sketch", KINDS)
def test_a_page_drawn_in_order_reads_alike_through_pdfminer(sketch):
    check(sketch, SETTINGS[0], shuffled=False, backend="pdfminer")
