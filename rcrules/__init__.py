"""Check reinforced-concrete members against design codes. The names in __all__ are the public API."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from rcrules.errors import InputError, RcrulesError, RuleError
from rcrules.version import __version__

if TYPE_CHECKING:
    from rcrules.api import Comparison, Result, check, compare, load_edition, load_project
    from rcrules.comparing.causes import Cause
    from rcrules.comparing.comparison import Change
    from rcrules.engine.results import CheckResult, MemberResult, Step
    from rcrules.inputs.project import Project
    from rcrules.rulebook.rules import Edition

__all__ = [
    "Cause",
    "Change",
    "CheckResult",
    "Comparison",
    "Edition",
    "InputError",
    "MemberResult",
    "Project",
    "RcrulesError",
    "Result",
    "RuleError",
    "Step",
    "__version__",
    "check",
    "compare",
    "load_edition",
    "load_project",
]

# Imported on first use, so that `rcrules --help` does not wait for NumPy.
_MODULES = ("api", "engine.results", "comparing.comparison")


def __getattr__(name: str) -> Any:
    if name in __all__:
        modules = (importlib.import_module(f"{__name__}.{module}") for module in _MODULES)
        return next(getattr(module, name) for module in modules if hasattr(module, name))
    raise AttributeError(f"module 'rcrules' has no attribute '{name}'")
