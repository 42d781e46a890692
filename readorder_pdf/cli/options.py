"""Gives a command the flags that make up `Options`."""

from collections.abc import Callable
from functools import wraps
from inspect import Parameter, signature
from typing import Any

from ..core.errors import UsageError
from ..core.limits import limits_from
from ..core.options import Options
from . import flags

Command = Callable[..., None]

_FLAGS = {
    "pages": flags.Pages,
    "backend": flags.Backend,
    "password": flags.Password,
    "ocr": flags.Ocr,
    "ocr_language": flags.OcrLanguage,
    "ocr_engine": flags.OcrEngine,
    "tags": flags.Tags,
    "encoding": flags.Encoding,
    "limit": flags.Limit,
    "method": flags.Method,
    "direction": flags.Direction,
    "rule": flags.Rule,
    "thickness": flags.Thickness,
    "semantics": flags.Semantics,
    "model": flags.Model,
    "decoder": flags.Decoder,
    "corrections": flags.Corrections,
}


def with_options(*left_out: str) -> Callable[[Command], Command]:
    """To typer, the command's parameter `options` becomes a flag for each field that is not left out."""
    added = [
        Parameter(name, Parameter.KEYWORD_ONLY, default=getattr(Options, name, None), annotation=flag)
        for name, flag in _FLAGS.items()
        if name not in left_out
    ]

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(**values: Any) -> None:
            fields = {parameter.name: values.pop(parameter.name) for parameter in added}
            limits = limits_from(fields.pop("limit", None) or ())
            if fields.get("model") and fields.get("method", "learned") != "learned":
                raise UsageError("--model is for the learned method: add --method learned")
            command(options=Options(limits=limits, **fields), **values)

        parameters = []
        for name, own in signature(command).parameters.items():
            parameters += added if name == "options" else [own.replace(kind=Parameter.KEYWORD_ONLY)]
        run.__signature__ = signature(command).replace(parameters=parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return run

    return decorate
