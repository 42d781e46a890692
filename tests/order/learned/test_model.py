import json
import pickle
import random

import numpy as np
import pytest

from readorder_pdf import Box, InputError, Options, UsageError, convert, order_boxes
from readorder_pdf.core.ordering import Problem
from readorder_pdf.order import learned
from readorder_pdf.order.learned.features import Pairs
from readorder_pdf.order.learned.groups import LARGEST_GROUP, Group
from readorder_pdf.order.learned.network import Network
from tests.order.test_properties import moved, rough_page
from tests.pipeline.zones.files import MODEL, REGISTER, region_order
from tests.sketch import MANUAL

OPTIONS = Options(method="learned", model=MODEL)


def test_a_model_of_version_1_opens_and_orders_as_it_was_taught():
    assert region_order(REGISTER / "01.xml", method="learned", model=MODEL) == ["r1", "r2", "r3", "r4", "r5"]
    boxes = [(1200, 40, 1216, 72), (120, 125, 216, 157), (400, 120, 900, 192)]
    types = ["page-number", "marginalia", "paragraph"]
    assert order_boxes(boxes, OPTIONS, types=types, page_size=(1400, 900)) == [2, 1, 0]


def test_the_features_of_version_1_keep_their_meaning():
    boxes = [Box(10, 10, 90, 30), Box(10, 50, 40, 60), Box(55, 48, 95, 90)]
    page = Problem(boxes, 100, 120, 10, [Box(0, 40, 100, 40), Box(50, 45, 50, 95)])
    sums = []
    for features in ("context", "paper"):
        for of_lines in (False, True):
            pairs = Pairs(Group(page, boxes, ["a", "", "b"], [0, 1, 2], of_lines), features, ["a", "b"])
            rows = pairs.features(np.array([0, 1, 2]), np.array([1, 2, 1]))
            sums.append(float((rows * np.arange(1, rows.size + 1).reshape(rows.shape)).sum()))
    assert sums == pytest.approx([4506.93, 4506.93, 591.285, 559.25], rel=1e-4)


def test_it_orders_a_pdf():
    def words(document):
        return sorted("".join(line.text.strip() + "-" * line.hyphenated for line in document.lines()))

    assert words(convert(MANUAL, OPTIONS)) == words(convert(MANUAL))


@pytest.mark.filterwarnings("error")
def test_any_boxes_come_back_once_each():
    chance = random.Random(0)
    for _ in range(40):
        numbers = chance.choice([[0], [0, 1, 2], [0, 1e-300, 5], [-1e300, 0, 1e300], range(100)])
        boxes = [[chance.choice(numbers) for _ in range(4)] for _ in range(chance.randrange(12))]
        assert sorted(order_boxes(boxes, OPTIONS, rules=boxes[:2])) == list(range(len(boxes)))


def test_moving_scaling_or_reversing_the_boxes_changes_nothing():
    chance = random.Random(2)
    for _ in range(30):
        page = rough_page(chance)
        elsewhere = moved(page, chance.choice([0.001, 0.37, 4.17]), chance.uniform(-500, 500), chance.uniform(0, 500))
        order = order_boxes(page.boxes, OPTIONS, rules=page.rules, types=page.types)
        backwards = order_boxes(elsewhere.boxes[::-1], OPTIONS, rules=elsewhere.rules, types=page.types[::-1])
        assert [len(order) - 1 - box for box in backwards] == order


def test_the_work_on_2000_boxes_is_bounded(monkeypatch):
    counts = []
    monkeypatch.setattr(
        learned, "probabilities", lambda pairs, _: counts.append(pairs.count) or 1 - np.tri(pairs.count)
    )
    boxes = [(x * 300, y * 12, x * 300 + 280, y * 12 + 10) for x in range(8) for y in range(250)]
    assert order_boxes(boxes, OPTIONS) == list(range(2000))
    assert (sum(counts), max(counts) <= LARGEST_GROUP) == (2000, True)


def test_without_a_model_it_says_how_to_get_one():
    with pytest.raises(UsageError, match="readorder-pdf train FOLDER -o MODEL"):
        convert(MANUAL, Options(method="learned"))


def changed(**fields):
    return json.dumps(json.loads(MODEL.read_bytes()) | fields).encode()


LAYERS = json.loads(MODEL.read_bytes())["regions"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (pickle.dumps({"weights": []}), "not a model"),
        (b"[" * 100_000, "not a model"),
        (MODEL.read_bytes()[:500], "damaged"),
        (changed(version=2), "version 2"),
        (changed(features=["x"]), "settings"),
        (changed(types=[]), "do not fit"),
        (changed(types=[1]), "names"),
        (changed(regions=LAYERS[:-1]), "one output"),
        (changed(regions=[{}]), "no 'weights'"),
        (changed(regions=7), "damaged"),
        (changed(regions=[*LAYERS[:-1], LAYERS[-1] | {"biases": [float("nan")]}]), "out of range"),
        (changed(regions=None, lines=None), "no network"),
    ],
    ids=range(12),
)
def test_a_bad_model_is_refused(content, message):
    with pytest.raises(InputError, match=message):
        learned.check(Options(method="learned", model=content))


def test_the_gradients_are_those_of_the_loss():
    generator = np.random.default_rng(0)
    network = Network(
        *([array.astype(float) + 0.1 for array in part] for part in Network.random([3, 4, 2, 1], generator))
    )
    inputs, targets = generator.normal(size=(20, 3)), generator.integers(2, size=20).astype(float)

    def loss():
        return -np.log(np.abs(1 - targets - network.predict(inputs))).mean()

    for values, gradient in zip(network.weights + network.biases, network.gradients(inputs, targets), strict=True):
        start = loss()
        values.flat[0] += 1e-6
        assert (loss() - start) / 1e-6 == pytest.approx(gradient.flat[0], abs=1e-4)
