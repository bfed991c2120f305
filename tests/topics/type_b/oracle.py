"""The oracle for Type B evaluation."""

from tests.topics.exact import fraction, mp, normal_quantile, real, sqrt, student_quantile


def _bounded_variance(distribution, a, beta, d):
    """Triangles and trapezoids are sums of two rectangular variables."""
    if distribution == "arcsine":
        return a**2 / 2
    if distribution == "curvilinear_trapezoid":  # A rectangle whose half-width is rectangular on a ± d.
        return (a**2 + fraction(d) ** 2 / 3) / 3
    top = fraction({"rectangular": 1, "triangular": 0, "trapezoidal": beta}[distribution])
    return ((a * (1 + top) / 2) ** 2 + (a * (1 - top) / 2) ** 2) / 3


def type_b(
    distribution,
    half_width=None,
    lower=None,
    upper=None,
    beta=None,
    expanded=None,
    k=None,
    p=None,
    dof=None,
    d=None,
):
    if distribution in ("normal", "student_t"):
        if k is None:
            k = normal_quantile(p) if distribution == "normal" else student_quantile(dof, p)
        return {"u": real(expanded) / real(k)}
    a = (fraction(upper) - fraction(lower)) / 2 if half_width is None else fraction(half_width)
    return {"u": sqrt(_bounded_variance(distribution, a, beta, d))}


def type_b_dof(relative_uncertainty):
    return {"dof": fraction(relative_uncertainty) ** -2 / 2 if relative_uncertainty else mp.inf}


def type_b_dof_containment(limit, u_limit, p, u_p):
    """The relative variance of u = limit / z, by the law of propagation with dp/dz = 2φ(z)."""
    z = normal_quantile(p)
    variance = (real(u_limit) / real(limit)) ** 2 + (real(u_p) / (2 * mp.npdf(z)) / z) ** 2
    return {"dof": 1 / (2 * variance) if variance else mp.inf}
