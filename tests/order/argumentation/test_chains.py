from readorder_pdf import Box, Options
from readorder_pdf.core.ordering import Problem
from readorder_pdf.order import solve
from readorder_pdf.order.argumentation.arguments import arguments_of
from readorder_pdf.order.argumentation.neighbours import Neighbours

QUARTERS = [Box(50, 100, 290, 300), Box(50, 340, 290, 600), Box(310, 100, 550, 300), Box(310, 340, 550, 600)]
ACROSS, SHORT, UPRIGHT = Box(50, 320, 550, 320), Box(120, 320, 220, 320), Box(300, 100, 300, 600)


def chains(rules=(), types=(), semantics="preferred"):
    problem = Problem(QUARTERS, 600, 800, 10, rules, types)
    return solve(problem, Options(method="argumentation", semantics=semantics)).chains


def test_the_three_rules_give_the_arguments():
    adjacent, next_column, next_row = {(0, 1), (2, 3), (0, 2), (1, 3)}, {(1, 2)}, {(2, 1)}
    assert set(arguments_of(Neighbours(Problem(QUARTERS, 600, 800, 10)))) == adjacent | next_column | next_row


def test_columns_are_one_chain():
    assert chains() == chains(semantics="stable") == chains(semantics="complete") == [[0, 1, 2, 3]]


def test_the_grounded_reading_holds_only_what_nothing_contests():
    assert chains(semantics="grounded") == [[0], [1], [2], [3]]


def test_separators_part_the_articles():
    assert chains([ACROSS]) == [[0, 2], [1, 3]]
    assert chains([UPRIGHT]) == [[0, 1], [2, 3]]
    assert chains([SHORT]) == [[0, 1, 2, 3]]


def test_where_headings_are_known_an_article_runs_on_until_one():
    assert chains([UPRIGHT], ["heading", "", "", ""]) == [[0, 1, 2, 3]]
    assert chains([UPRIGHT], ["heading", "", "heading", ""]) == [[0, 1], [2, 3]]
    assert chains([UPRIGHT, SHORT], ["heading", "heading", "", ""]) == [[0], [1, 2, 3]]
