"""Which runs of a test are left to `-m exhaustive`."""

import pytest

from pytest_metrounc.topics import BUILT_IN

SLOW = [name for name, each in BUILT_IN.items() if each.standard_errors]
"""Their true outputs need numerical integration or simulation."""


def whole(value, slow):
    return pytest.param(value, marks=[pytest.mark.exhaustive] if slow else [])


def operations(names=BUILT_IN):
    return pytest.mark.parametrize("operation", [whole(name, name in SLOW) for name in names])
