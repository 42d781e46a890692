import json
import shutil

import pytest
from typer.testing import CliRunner

from readorder_pdf import InputError, UsageError
from readorder_pdf.api import train_model
from readorder_pdf.cli.commands import app_for
from readorder_pdf.diff.measures import scores_of
from readorder_pdf.order.learned import training
from tests.pipeline.zones.files import GAZETTES, MODEL, REGISTER, block, line, line_order, page, region, region_order
from tests.sketch import FIXTURES, MANUAL


@pytest.fixture(autouse=True)
def short_training(monkeypatch):
    monkeypatch.setattr(training, "ROUNDS", 6)


def run(*arguments):
    return CliRunner().invoke(app_for([arguments[0]]), list(map(str, arguments)))


def results(*arguments):
    entries = json.loads(run("evaluate", "--json", *arguments).stdout)["results"]
    return {(entry["method"], entry["level"]): entry for entry in entries}


def test_the_measures():
    assert scores_of("abcd", "axbcd") == (0, 0, 100, 100)
    assert scores_of("abcd", "dcba") == (100, 6, 0, 0)
    assert scores_of("abcde", "cdeab") == (100, 6, 75, 0)
    assert scores_of("abcd", "abdc") == pytest.approx((25, 1, 100 / 3, 0))


@pytest.mark.parametrize(
    ("features", "flat"), [("context", False), ("context", True), ("paper", False), ("paper", True)]
)
def test_a_convention_is_learned_and_holds_on_a_new_page(features, flat):
    *pages, new = sorted(REGISTER.iterdir())
    model = train_model(pages, features=features, flat=flat)
    order = region_order(new, method="learned", model=model)
    assert order == sorted(order) != region_order(new)
    assert (json.loads(model)["regions"] is None) == flat


def test_the_order_of_lines_is_learned_too(tmp_path):
    def upwards(count):
        return page(
            region("r", (0, 0, 400, 900), *(line(f"l{i}", (0, 800 - i * 50, 400, 840 - i * 50)) for i in range(count)))
        )

    (tmp_path / "a.xml").write_bytes(upwards(8))
    assert line_order(upwards(3), method="learned", model=train_model(tmp_path)) == ["l0", "l1", "l2"]


def test_the_seed_decides_the_model():
    assert train_model(REGISTER) == train_model(REGISTER) != train_model(REGISTER, seed=1)


def test_train_reports_on_its_validation_pages_and_writes_a_model(tmp_path):
    result = run("train", REGISTER, "-o", tmp_path / "model", "--validation", 0.34)
    assert "learned from 4 pages, and scored on the other 2" in result.stdout
    assert (tmp_path / "model").read_bytes() == train_model(REGISTER)


def test_train_refuses_what_it_cannot_learn_from_and_keeps_what_is_there(tmp_path):
    (tmp_path / "model").write_text("old")
    assert run("train", tmp_path, "-o", tmp_path / "model").exit_code == 3
    (tmp_path / "a.xml").write_bytes(page(block("a", (0, 0, 90, 30))))
    assert "no order to learn" in run("train", tmp_path, "-o", tmp_path / "model").stderr
    assert "overwrite an input" in run("train", tmp_path, "-o", tmp_path / "a.xml").stderr
    assert (tmp_path / "model").read_text() == "old"
    with pytest.raises(UsageError, match="features"):
        train_model(REGISTER, features="all")
    with pytest.raises(InputError, match="not a PAGE"):
        train_model(MANUAL)


def test_evaluate_compares_methods_and_names_the_worst_pages():
    found = results(REGISTER, "--method", "plain,learned", "--model", MODEL, "--worst", 2)
    assert (found["learned", "regions"]["exact"], found["learned", "regions"]["worst"]) == (100, [])
    assert (found["plain", "regions"]["exact"], found["plain", "lines"]["pages"]) == (0, 6)
    first, second = found["plain", "regions"]["worst"]
    assert first["footrule"] >= second["footrule"] > 0
    assert f"{first['file']}, page 1" in run("evaluate", REGISTER, "--method", "plain").stdout


def test_evaluate_scores_a_pdf_by_its_word_reference(tmp_path):
    for name in ("manual.pdf", "manual.txt"):
        shutil.copy(FIXTURES / name, tmp_path)
    found = results(tmp_path, "--method", "xycut", "--method", "plain")
    assert (found["xycut", "pdf-lines"]["pages"], found["xycut", "pdf-lines"]["exact"]) == (2, 100)
    assert found["plain", "pdf-lines"]["worst"][0]["page"] == 1
    (tmp_path / "manual.txt").write_text("Another document altogether.\n" * 50)
    assert "left out" in run("evaluate", tmp_path).stderr


def test_only_the_regions_that_the_order_lists_are_scored(tmp_path):
    refs = '<RegionRefIndexed index="1" regionRef="b"/><RegionRefIndexed index="0" regionRef="a"/>'
    blocks = block("b", (0, 200, 400, 230)), block("a", (0, 100, 400, 130)), block("head", (0, 0, 400, 30))
    (tmp_path / "a.xml").write_bytes(page(f"<ReadingOrder><OrderedGroup>{refs}</OrderedGroup></ReadingOrder>", *blocks))
    assert results(tmp_path)["xycut", "regions"]["exact"] == 100
    (tmp_path / "a.xml").write_bytes(page(*blocks))
    assert results(tmp_path)["xycut", "regions"]["footrule"] == 100
    assert "no <ReadingOrder>" in run("evaluate", tmp_path).stderr


def test_evaluate_goes_on_past_a_bad_file(tmp_path):
    shutil.copy(GAZETTES["alto"], tmp_path)
    (tmp_path / "cut.xml").write_bytes(GAZETTES["page"].read_bytes()[:900])
    (tmp_path / "mets.xml").write_text("<mets/>")
    result = run("evaluate", tmp_path, "--json")
    assert (result.exit_code, json.loads(result.stdout)["failed"]) == (1, [str(tmp_path / "cut.xml")])
    assert "cut.xml: damaged XML" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([REGISTER, "--method", "best"], 2),
        ([REGISTER, "--method", "learned"], 2),
        ([MANUAL], 3),
        ([MODEL.parent / "x"], 3),
    ],
)
def test_evaluate_refuses_at_once(arguments, code):
    assert run("evaluate", *arguments).exit_code == code
