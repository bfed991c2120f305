"""The coverage factor of a sum by discrete convolution, as a laboratory might write it."""

import numpy as np
from scipy import optimize, signal, stats


def coverage_factor(components, p):
    """The widest component keeps its distribution function; the others are convolved on a grid."""
    parts = [part for part in map(_part, components) if part]
    u_c = np.sqrt(sum(u**2 for _, u in parts))
    *rest, widest = sorted((each for each, _ in parts), key=lambda each: each.isf((1 - p) / 2))
    ceiling = 1.01 * sum(each.isf((1 - p) / (2 * len(parts))) for each, _ in parts)
    grid, mass = _convolve(rest, 20 * ceiling)

    def excess(x):
        # The sum is symmetric, and what the grid leaves out lies far beyond x.
        return 1 - p - (2 * np.sum(mass * widest.sf(x - grid)) + 1 - mass.sum())

    expanded = optimize.brentq(excess, 0, ceiling, xtol=1e-9 * u_c * p)
    return {"k": expanded / u_c, "u_c": u_c, "expanded": expanded}


def _part(component):
    """The centred distribution of a component's contribution and its u, or None if it has no width."""
    shape = component["distribution"]
    width = abs(component.get("sensitivity", 1)) * component.get("u", component.get("half_width"))
    if width == 0:
        return None
    if shape == "student_t" and np.isfinite(component.get("dof", np.inf)):
        return stats.t(component["dof"], scale=width), width
    if shape in ("normal", "student_t"):
        return stats.norm(scale=width), width
    if shape == "arcsine":
        return stats.arcsine(-width, 2 * width), width / np.sqrt(2)
    if shape == "rectangular":
        return stats.uniform(-width, 2 * width), width / np.sqrt(3)
    beta = component["beta"] if shape == "trapezoidal" else 0
    trapezoid = stats.trapezoid((1 - beta) / 2, (1 + beta) / 2, -width, 2 * width)
    return trapezoid, width * np.sqrt((1 + beta**2) / 6)


def _convolve(distributions, limit):
    """Grid points within ±limit and the probability that the sum falls nearest to each."""
    if not distributions:
        return np.zeros(1), np.ones(1)
    reach = sum(each.isf(1e-12) for each in distributions)
    half = 2**13 if reach < limit / 4 else 2**14
    step = min(reach, limit) / half
    edges = (np.arange(-half, half + 2) - 0.5) * step
    mass = np.diff(distributions[0].cdf(edges))
    for each in distributions[1:]:
        mass = signal.fftconvolve(mass, np.diff(each.cdf(edges)), mode="same")
    return edges[:-1] + step / 2, mass


def k_student(dof, p):
    tail = (1 - p) / 2
    if dof > 1e15:
        return {"k": stats.norm.isf(tail)}
    k = stats.t.isf(tail, dof)
    return {"k": k + (stats.t.sf(k, dof) - tail) / stats.t.pdf(k, dof)}  # Older SciPy stops at 8 digits.
