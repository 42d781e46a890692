import pytest

from readorder_pdf.text.author_names import author_names


@pytest.mark.parametrize(
    ("byline", "names"),
    [
        ("Ann Marsh*, J.-P. O’Neil, and Bo Li†", ["Ann Marsh", "J.-P. O’Neil", "Bo Li"]),
        ("Marsh, Ann", ["Marsh, Ann"]),
        ("Ann Marsh,, PhD,", ["Ann Marsh, PhD"]),
        (" ", []),
    ],
)
def test_a_line_is_divided_only_into_whole_names(byline, names):
    assert author_names(byline) == names
