"""Right software, written with NumPy and SciPy alone: every operation in one adapter."""

from tests.topics import functions

name = "independent"
globals().update(functions("independent"))
del functions
