"""Built-in adapters for third-party tools. Each is imported only when it is asked for.

An adapter translates names and units. It does none of the mathematics and repairs no result. Nor does it
refuse anything itself, which would earn the tool a pass: input that cannot be translated is unsupported.
"""

from collections.abc import Callable, Mapping
from functools import partial
from importlib import import_module
from importlib.util import find_spec

from pytest_metrounc.errors import UserError

_PACKAGES = ("GTC", "metrolopy", "pt13528", "scipy", "statsmodels", "suncal", "uncertainties")


def _load(package: str) -> object:
    if find_spec(package) is None:
        raise UserError(
            f"{package} is not installed. Install it in the environment that runs pytest: "
            f"python -m pip install {package}",
            place=package.lower(),
        )
    return import_module(f"{__name__}.{package.lower()}")


TOOLS: Mapping[str, Callable[[], object]] = {
    package.lower(): partial(_load, package) for package in _PACKAGES
}
