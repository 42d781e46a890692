"""Workers that have another folder or system than ours, and Windows, which is simulated."""

import ntpath
import os
import pickle
import sys
from contextlib import nullcontext
from pathlib import Path, PureWindowsPath

import pytest

from readorder_pdf import Options, cli, load
from readorder_pdf.batch import run
from readorder_pdf.batch.executors.interface import Reply
from readorder_pdf.batch.plan import Request, make_plan
from readorder_pdf.write import FORMATS, WriteOptions
from tests.batch.harness import contents, convert, folder_of, pdf
from tests.sketch import FIXTURES


class Elsewhere:
    """A cluster of one worker, whose working folder is another, and to which no path may travel."""

    remote = True

    def __init__(self, folder):
        self.folder, self.replies = folder, []

    def capacity(self):
        return 1

    def submit(self, ticket, call):
        ours, call = os.getcwd(), self.sent(call)
        os.chdir(self.folder)
        try:
            self.replies.append((ticket, self.sent(Reply(call.function(*call.arguments)))))
        finally:
            os.chdir(ours)

    def sent(self, message):
        data = pickle.dumps(message)
        assert b"pathlib" not in data
        return pickle.loads(data)

    def wait(self):
        return self.replies.pop()

    def close(self):
        pass


@pytest.fixture
def cluster(here, monkeypatch):
    (here / "far/away").mkdir(parents=True)
    monkeypatch.setattr(run, "_executor", lambda *_: Elsewhere(here / "far/away"))


def test_pictures_are_found_from_the_output_wherever_the_worker_is(here, faults, cluster):
    convert(folder_of(here, "figure.pdf") / "figure.pdf", "-o", "out/o.xml", "--images", here / "my pictures")
    image = load("out/o.xml").body[-1].image
    assert image == "../my%20pictures/figure-p0001-1.png" and (here / "out" / image.replace("%20", " ")).exists()


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_travels(here, monkeypatch, form):
    source = FIXTURES / "stored/document-v1.xml"
    convert(source, "-o", "near/", "-f", form)
    monkeypatch.setattr(run, "_executor", lambda *_: Elsewhere(FIXTURES))
    convert(source, "-o", "far/", "-f", form)
    assert contents(here / "far") == contents(here / "near") != {}


def test_a_linux_worker_does_not_take_a_windows_path_for_a_name(here, cluster, monkeypatch):
    monkeypatch.setattr(run, "PurePath", PureWindowsPath)
    (here / "in\\log.pdf").write_bytes(pdf())
    assert load(convert("in\\log.pdf").stdout_bytes).source == "log.pdf"


def test_pictures_on_another_drive_get_an_absolute_uri(here, faults, cluster, monkeypatch):
    monkeypatch.setattr(os.path, "relpath", lambda path, base: ntpath.relpath("D:\\pictures", "C:\\out"))
    convert(folder_of(here, "figure.pdf") / "figure.pdf", "-o", "o.xml", "--images", "pictures")
    assert load("o.xml").body[-1].image == (here / "pictures/figure-p0001-1.png").as_uri()


def test_on_windows_only_the_wildcards_of_inputs_are_expanded(here, monkeypatch):
    folder_of(here, "report[1].pdf", "report1.pdf", "log[2]a.pdf", "log2b.pdf")
    monkeypatch.setattr(sys, "platform", "win32")
    plan = make_plan(Request(["report[1].pdf", "log[2]*.pdf"], "out", "xml", Options(), WriteOptions()))
    assert [Path(task.file.name).name for task in plan.tasks] == ["report[1].pdf", "log[2]a.pdf"]


def test_typer_is_told_to_leave_arguments_alone(monkeypatch):
    settings = {}
    for name in ("collect_seldom", "streams.prepare_streams", "gc.freeze"):
        monkeypatch.setattr(f"readorder_pdf.cli.{name}", lambda: None)
    monkeypatch.setattr(cli, "stopping_cleanly", nullcontext)
    monkeypatch.setattr("typer.core.TyperGroup.main", lambda self, *_, **given: settings.update(given))
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)  # Typer replaces it
    cli.main()
    assert settings["windows_expand_args"] is False
