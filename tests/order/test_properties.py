"""What every method must do on any boxes."""

import random
import sys

import pytest

from readorder_pdf import Box, Options
from readorder_pdf.core.ordering import Problem
from readorder_pdf.order import solve
from readorder_pdf.order.matrices import MOST_BOXES

METHODS = ["xycut", "classic", "plain", "allen", "argumentation"]
SETTINGS = [
    *(Options(method=method) for method in METHODS),
    Options(method="allen", rule="general", thickness=0),
    Options(method="allen", rule="row-wise", thickness=50),
    *(Options(method="argumentation", semantics=semantics) for semantics in ("stable", "complete", "grounded")),
]
TYPES = ["paragraph"] * 4 + ["heading", "header", "footer", "footnote", "page-number", "marginalia", ""]
every_setting = pytest.mark.parametrize("options", SETTINGS, ids=lambda o: f"{o.method}-{o.rule}-{o.semantics}")


def box_of(coordinate):
    (x0, x1), (y0, y1) = (sorted((coordinate(), coordinate())) for _ in "xy")
    return Box(x0, y0, x1, y1)


def odd_page(rng):
    """Equal, empty, overlapping and huge boxes, with rules and types to match."""
    values = rng.choice([[5.0], [0.0, 10.0, 20.0], range(0, 600, 20), [-1e300, 0.0, 1e-300, 7.0, sys.float_info.max]])
    boxes, rules = ([box_of(lambda: rng.choice(values)) for _ in range(rng.randint(0, most))] for most in (14, 4))
    types = rng.choices(TYPES, k=len(boxes)) if rng.random() < 0.5 else ()
    return Problem(boxes, rng.choice([0, 600, 1200]), 800, rng.choice([1e-3, 10, 1e4]), rules, types)


def rough_page(rng):
    """Blocks on a grid of columns, some spanning, with edges as uneven as a scan's."""
    boxes, rules = [], []
    for _ in range(rng.randint(2, 16)):
        x, y = 150 * rng.randrange(4) + rng.uniform(-9, 9), rng.uniform(0, 700)
        boxes.append(Box(x, y, x + rng.choice([20, 140, 140, 290]) + rng.uniform(-9, 9), y + rng.uniform(8, 120)))
        if rng.random() < 0.2:
            rules.append(rng.choice([Box(x, y - 3, x + 287, y - 3), Box(x - 4, y, x - 2, y + 203)]))
    types = rng.choices(TYPES, k=len(boxes)) if rng.random() < 0.5 else ()
    return Problem(boxes, rng.choice([750, 900]), 820, 10, rules, types)


def moved(problem, scale, dx, dy):
    boxes, rules = (
        [Box(x0 * scale + dx, y0 * scale + dy, x1 * scale + dx, y1 * scale + dy) for x0, y0, x1, y1 in group]
        for group in (problem.boxes, problem.rules)
    )
    return Problem(boxes, problem.width * scale, problem.height * scale, problem.em * scale, rules, problem.types)


def assert_whole(problem, options):
    ordering, everything = solve(problem, options), list(range(len(problem.boxes)))
    assert sorted(ordering.order) == everything
    assert {*ordering.lifted, *ordering.close_calls} <= set(everything)
    if ordering.chains:
        assert all(ordering.chains)
        assert [box for chain in ordering.chains for box in chain] == ordering.order


@every_setting
@pytest.mark.filterwarnings("error")
def test_every_box_comes_once(options):
    rng = random.Random(1)
    for _ in range(150):
        assert_whole(odd_page(rng), options)


@every_setting
def test_moving_or_scaling_the_page_changes_nothing(options):
    rng = random.Random(2)
    for _ in range(60):
        page = rough_page(rng)
        elsewhere = moved(page, rng.choice([0.001, 0.37, 1, 4.17]), rng.uniform(-500, 500), rng.uniform(-500, 500))
        assert solve(elsewhere, options).order == solve(page, options).order


@every_setting
def test_the_order_in_which_boxes_are_given_changes_nothing(options):
    rng = random.Random(3)
    for _ in range(60):
        page = rough_page(rng)
        backwards = page._replace(boxes=page.boxes[::-1], rules=page.rules[::-1], types=page.types[::-1])
        last = len(page.boxes) - 1
        assert [last - box for box in solve(backwards, options).order] == solve(page, options).order


def columns_of_lines(count):
    return [Box(120 * (n // 400), 12 * (n % 400), 120 * (n // 400) + 110, 12 * (n % 400) + 10) for n in range(count)]


@pytest.mark.parametrize("method", ["xycut", "allen", "argumentation"])
def test_two_thousand_lines_are_read_column_by_column(method):
    assert solve(Problem(columns_of_lines(2000), 600, 4800, 10), Options(method=method)).order == list(range(2000))


def test_a_tree_too_deep_to_finish_ends_in_a_plain_sort_and_says_so():
    rows = [Box(at, at, 5000, at + 8) for at in range(0, 4000, 10)]
    columns = [Box(at, at + 10, at + 8, 5000) for at in range(0, 4000, 10)]
    ordering = solve(Problem([*rows, *columns], 5000, 5000, 10), Options())
    assert sorted(ordering.order) == list(range(800))
    assert 0 not in ordering.close_calls
    assert 799 in ordering.close_calls


@pytest.mark.parametrize("method", METHODS)
def test_a_heap_of_two_thousand_boxes_comes_back_whole(method):
    rng = random.Random(4)
    boxes = [box_of(lambda: rng.uniform(0, 800)) for _ in range(2000)]
    assert_whole(Problem(boxes, 800, 800, 10), Options(method=method))


@pytest.mark.parametrize("method", ["allen", "argumentation"])
def test_past_the_limit_the_cut_takes_over(method):
    problem = Problem(columns_of_lines(MOST_BOXES + 1), 840, 4800, 10)
    ordering = solve(problem, Options(method=method))
    assert ordering.cuts
    assert ordering == solve(problem, Options())
