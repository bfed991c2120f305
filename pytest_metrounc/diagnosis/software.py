"""Software that can be asked once the cases are done."""

import decimal
import json
import sys
from collections.abc import Callable
from contextlib import nullcontext

from pytest_metrounc.cases.case import Case
from pytest_metrounc.checking.results import Result
from pytest_metrounc.operations import Inputs

Recheck = Callable[[Case], Result]
"""Puts one more case to the software, under the profile of the run."""


class Software:
    """It is asked nothing more once a process has crashed or timed out, since each costs a restart."""

    def __init__(self, recheck: Recheck, in_process: bool = True) -> None:
        """Make it outside `own_arithmetic`: it is asked under the numeric settings that hold now."""
        self._recheck, self._in_process = recheck, in_process
        self._decimals, self._numpy = decimal.getcontext(), sys.modules.get("numpy")
        self._floats = self._numpy.geterr() if self._numpy else {}
        self.available, self.asked = True, 0

    def ask(self, case: Case) -> Result:
        floats = self._numpy.errstate(**self._floats) if self._numpy else nullcontext()
        with decimal.localcontext(self._decimals), floats:
            result = self._recheck(case)
        self.asked += 1
        self.available = not self.breaks_down(result)
        return result

    def breaks_down(self, result: Result) -> bool:
        return result.status == "not run" or (result.status == "error" and not self._in_process)


def spelled(inputs: Inputs) -> str:
    """A question in one line.

    >>> spelled({"u": [0.3, 0.4], "dof": [4, float("inf")]})
    'u = [0.3, 0.4], dof = [4, inf]'
    """
    text = (f"{name} = {json.dumps(value)}" for name, value in inputs.items())
    return ", ".join(text).replace('"', "").replace("Infinity", "inf")
