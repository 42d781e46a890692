"""Ordering methods. They know boxes and rules only, and each returns every box exactly once."""

from importlib import import_module

from ..core.options import Options
from ..core.ordering import Ordering, Problem
from .classic import classic, plain
from .xycut.cutting import xycut

_BUILT_IN = {"xycut": xycut, "classic": classic, "plain": plain}


def solve(problem: Problem, options: Options) -> Ordering:
    """The other methods need numpy, so each is a package with its own `solve`, imported when it is chosen."""
    if options.method in _BUILT_IN:
        return _BUILT_IN[options.method](problem)
    ordering: Ordering = import_module(f"{__name__}.{options.method}").solve(problem, options)
    return ordering
