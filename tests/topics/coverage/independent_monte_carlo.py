"""The coverage factor of a sum by plain Monte Carlo, as a laboratory might write it."""

import numpy as np


def simulate(components, p, *, rng, trials):
    """Half the probabilistically symmetric interval of the simulated sum.

    u_c comes from the budget, because a t component enters it by its scale, not its standard deviation.
    """
    total, variance = np.zeros(trials), 0.0
    for each in components:
        width = each.get("sensitivity", 1) * each.get("u", each.get("half_width"))
        draws, unit_variance = _draw(each, rng, trials)
        total += width * draws
        variance += width**2 * unit_variance
    low, high = np.quantile(total, [(1 - p) / 2, (1 + p) / 2])
    expanded, u_c = float(high - low) / 2, variance**0.5
    return {"k": expanded / u_c, "u_c": u_c, "expanded": expanded, "trials": trials}


def _draw(component, rng, trials):
    """Draws for a width of 1, and the square of their standard uncertainty."""
    shape = component["distribution"]
    if shape == "student_t" and np.isfinite(component.get("dof", np.inf)):
        return rng.standard_t(component["dof"], trials), 1
    if shape in ("normal", "student_t"):
        return rng.standard_normal(trials), 1
    if shape == "arcsine":
        return np.cos(np.pi * rng.random(trials)), 1 / 2
    if shape == "rectangular":
        return rng.uniform(-1, 1, trials), 1 / 3
    beta = component["beta"] if shape == "trapezoidal" else 0
    return (1 + beta) * rng.random(trials) + (1 - beta) * rng.random(trials) - 1, (1 + beta**2) / 6
