import pytest

from readorder_pdf.text.author_names import author_names


@pytest.mark.parametrize(
    ("byline", "names"),
    [
        ("Ann Marsh*, J.-P. O’Neil, and Bo Li†", ["Ann Marsh", "J.-P. O’Neil", "Bo Li"]),
        ("Marsh, Ann", ["Marsh, Ann"]),
        ("Marsh, Ann; Li, Bo", ["Marsh, Ann", "Li, Bo"]),
        ("Ann Marsh,, PhD, Jan van Dam, MD | Bo Li \u200d", ["Ann Marsh, PhD", "Jan van Dam, MD", "Bo Li"]),
        ("Office of Ports and Inland Waters", ["Office of Ports and Inland Waters"]),
        (" ", []),
    ],
)
def test_a_line_is_divided_only_into_names(byline, names):
    assert author_names(byline) == names
