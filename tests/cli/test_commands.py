"""The help, the reference page that must match it, and the parsing of options."""

import re
from typing import get_args

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from readorder_pdf.cli.commands import COMMANDS, app_for
from readorder_pdf.write import FORMATS, SHORT_NAMES, FormatName
from tests.sketch import ROOT

PAGE = (ROOT / "docs/command-line.md").read_text()
FLAG = re.compile(r"(?<![\w-])--?[a-z][a-z-]*")


def help_of(*command):
    return CliRunner().invoke(app_for(command), [*command, "--help"], terminal_width=400).stdout


def said_about(command):
    """The top of the page, the command's section, and the sections that it points to."""
    top, *parts = re.split(r"^## (.*)", PAGE, flags=re.MULTILINE)
    sections = dict(zip(map(str.lower, parts[::2]), parts[1::2], strict=True))
    return top + "".join(sections[name] for name in [command, *re.findall(r"\(#([a-z]+)\)", sections[command])])


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_and_choice_is_in_the_reference(command):
    shown, said = help_of(command), said_about(command)
    assert "--help" in FLAG.findall(shown)
    assert set(FLAG.findall(shown)) <= set(FLAG.findall(said))
    choices = {choice for group in re.findall(r"[<\[]([a-z-]+(?:\|[a-z-]+)+)", shown) for choice in group.split("|")}
    assert choices <= set(re.findall(r"`([a-z-]+)`", said))


def test_the_help_is_grouped():
    assert re.findall(r"^(\w+):$", help_of("convert"), re.MULTILINE) == [
        "Arguments",
        "Output",
        "Reading",
        "Ordering",
        "Running",
        "Options",
        "Formats",
        "Examples",
    ]


def test_every_format_is_in_the_help_and_in_the_table_of_formats():
    names = re.findall(r"^  ([a-z]+)(?:, ([a-z]+))? +\.[a-z]+ ", help_of("convert"), re.MULTILINE)
    assert {name for pair in names for name in pair if name} == set(get_args(FormatName)) == {*FORMATS, *SHORT_NAMES}
    table = (ROOT / "docs/formats.md").read_text("utf-8")
    assert [name for name in FORMATS if f"\n| `{name}`" not in table] == []


@pytest.mark.parametrize(
    "arguments",
    [
        "convert a.pdf",
        "convert a.pdf 12 -o out -f text --limit boxes=1 --limit pixels=2 --jobs 2 --timeout 3 --ocr --password 007",
        "convert a.pdf -f word",
        "convert a.pdf --jobs many",
        "convert",
        "diff a.pdf a.docx --backend pdfminer --fail-under 90",
        "diff a.pdf a.docx --fail-under 101",
        "train folder",
    ],
)
def test_the_shortcut_changes_no_value_and_no_refusal(monkeypatch, arguments):
    def parsed():
        name, *rest = arguments.split()
        command = get_command(app_for([name])).commands[name]
        try:
            values = command.make_context(name, rest).params
        except Exception as error:
            return error.format_message()
        return {key: list(value) if isinstance(value, tuple) else value for key, value in values.items()}

    quickly = parsed()
    monkeypatch.setattr("readorder_pdf.cli.shortcut.skip_needless_checks", lambda command: None)
    assert quickly == parsed()


@pytest.mark.parametrize("command", ["convert", "train"])
def test_the_reference_gives_the_true_defaults(command):
    said = dict(re.findall(r"^\| `(--[a-z-]+)[^`]*` \| `([a-z-]+)` \|", PAGE, re.MULTILINE))
    params = get_command(app_for([command])).commands[command].params
    defaults = {param.opts[-1]: param.default for param in params if isinstance(param.default, str)}
    assert defaults == {flag: said.get(flag) for flag in defaults}
