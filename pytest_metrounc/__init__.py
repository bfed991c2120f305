"""Check measurement-uncertainty software against reference cases.

pytest imports this module at every start, so each public name is imported on first use.
PYTEST_DONT_REWRITE: the metrounc command imports it before pytest starts, and it asserts nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pytest_metrounc.adapters.renaming import adapt
    from pytest_metrounc.errors import Unsupported
    from pytest_metrounc.operations.contract import Input, Operation, Output
    from pytest_metrounc.reference._expression import evaluate_model

__version__ = "0.2.0"
__all__ = ["Input", "Operation", "Output", "Unsupported", "adapt", "evaluate_model"]

_HOMES = {
    "Input": "operations.contract",
    "Operation": "operations.contract",
    "Output": "operations.contract",
    "Unsupported": "errors",
    "adapt": "adapters.renaming",
    "evaluate_model": "reference._expression",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
