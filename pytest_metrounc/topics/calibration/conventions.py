"""Other definitions that right software follows for calibration lines."""

import math

from pytest_metrounc.operations import Inputs, Operation, Values
from pytest_metrounc.operations.conventions import Convention, Recalculation


def _scaled(operation: Operation, inputs: Inputs) -> Values:
    line, dof = operation.calculate(inputs), len(inputs["x"]) - 2
    names = ("u_slope", "u_intercept") if dof else ()
    return {name: line[name] * math.sqrt(line["chi2"] / dof) for name in names}


def _by_band(operation: Operation, inputs: Inputs) -> Values:
    """Solves x − decision = t·u(x), which is linear once its root at x = 0 is taken out."""
    x, decision = inputs["x"], operation.calculate(inputs)["decision"]
    centre = math.fsum(x) / len(x)
    sxx = math.fsum((each - centre) ** 2 for each in x)
    steepness = decision**2 / (sxx * (1 / inputs["replicates"] + 1 / len(x)) + centre**2)
    return {"detection": 2 * (decision - steepness * centre) / (1 - steepness)} if steepness < 1 else {}


def _by_noncentral_t(operation: Operation, inputs: Inputs) -> Values:
    from scipy import special  # slow to import, and most runs do without it

    from pytest_metrounc.reference import k_student
    from pytest_metrounc.reference._roots import bisect

    decision, dof, alpha = operation.calculate(inputs)["decision"], len(inputs["x"]) - 2, inputs["alpha"]
    t = k_student(dof=dof, p=1 - 2 * alpha).k
    delta = bisect(lambda delta: not special.nctdtr(dof, delta, t) > alpha, 0, 6 * t + 6)
    return {"detection": decision * delta / t}


SCALED_BY_CHI2 = Convention(
    "scaled_by_chi2",
    "u_x and u_y are relative, so a line's uncertainties are multiplied by √(χ² / (n − 2))",
    Recalculation(_scaled),
)
OF_DETECTION = (
    Convention(
        "detection_by_band",
        "the detection limit is where the lower prediction limit reaches the critical reading",
        Recalculation(_by_band),
    ),
    Convention(
        "detection_by_noncentral_t",
        "the detection limit takes its factor from the non-central t distribution, not as twice Student's t",
        Recalculation(_by_noncentral_t),
    ),
)
