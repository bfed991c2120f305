import gc
import os

import pytest

from tests.support import Lab

# The tests start Python hundreds of times.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(100_000)


@pytest.fixture
def lab(pytester, monkeypatch):
    for name in ("CI", "BUILD_NUMBER"):  # with either, pytest prints each failure a second time
        monkeypatch.delenv(name, raising=False)
    return Lab(pytester)


def pytest_collection_modifyitems(config, items):
    """The exhaustive tests run only where -m asks for them."""
    if not config.getoption("markexpr"):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("exhaustive")])
        items[:] = [item for item in items if not item.get_closest_marker("exhaustive")]


def pytest_collection_finish():
    gc.freeze()  # the tests and the bundled cases live to the end
