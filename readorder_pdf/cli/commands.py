"""The list of commands, and what they share: grouped help, and errors as one line and an exit code."""

from collections.abc import Sequence
from importlib import import_module
from types import ModuleType
from typing import Annotated, Any

import typer

from ..core.errors import ReadOrderError, explained
from ..version import __version__
from .messages import complain
from .shortcut import QuickCommand, QuickGroup
from .stopping import SIGPIPE, Stopped
from .streams import flush_standard_output

COMMANDS = ("convert", "diff", "evaluate", "train", "schema")  # each is the function of that name in its module
EXIT_CODES = (
    "Exit codes: 0 done, 1 some files failed or the diff is under its threshold, 2 usage, "
    "3 unreadable input, 4 password, 5 past a limit, 6 missing optional part."
)


class Command(QuickCommand):
    def invoke(self, ctx: Any) -> Any:
        if ctx.params.get("verbose"):
            from ..batch.library_logs import library_logs_sent_to

            ctx.with_resource(library_logs_sent_to(complain))
        try:
            try:
                super().invoke(ctx)
            finally:
                flush_standard_output()
        except BrokenPipeError:
            raise Stopped(SIGPIPE) from None
        except Exception as error:
            if type(error).__module__.startswith(("typer", "click")):  # an exit or a usage error
                raise
            if not isinstance(error, ReadOrderError) and ctx.params.get("verbose", True):
                raise
            failure = explained(error, ctx.info_name)
            complain(str(failure))
            raise typer.Exit(failure.exit_code) from error

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["[OPTIONS]", *(str(param.metavar or param.name) for param in self.params if _is_argument(param))]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        """Typer groups options only when it draws boxes round them."""
        groups: dict[str, list[tuple[str, str]]] = {}
        for param in self.get_params(ctx):
            if record := param.get_help_record(ctx):
                if _is_argument(param):
                    group, record = "Arguments", (str(param.metavar or param.name), record[1])
                else:
                    group = getattr(param, "rich_help_panel", None) or "Options"
                groups.setdefault(group, []).append(record)
        for group, records in groups.items():
            with formatter.section(group):
                formatter.write_dl(records, col_max=24)
        for title, lines in getattr(_module_of(self.name), "SECTIONS", {}).items():
            with formatter.section(title):
                formatter.write("".join(f"  {line}\n" for line in lines))


def _module_of(command: str | None) -> ModuleType:
    """It may have `SECTIONS`: lines that end the command's help as they stand, by their titles."""
    return import_module(f"{__package__}.{command}")


def _is_argument(param: Any) -> bool:
    return bool(param.param_type_name == "argument")


def app_for(arguments: Sequence[str] = ()) -> typer.Typer:
    """For a quick start, it has only the command that the arguments call, if they call one."""
    app = typer.Typer(
        cls=QuickGroup,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
        epilog=EXIT_CODES,
    )
    app.callback()(_root)
    for name in arguments[:1] if arguments and arguments[0] in COMMANDS else COMMANDS:
        app.command(cls=Command)(getattr(_module_of(name), name))
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"readorder-pdf {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version and exit.")
    ] = False,
) -> None:
    """Turn PDFs into structured XML in the order that a person reads them."""
