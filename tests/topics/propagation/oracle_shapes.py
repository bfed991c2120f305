"""The distributions of a quantity's deviation from its value: variance, distribution function and nodes."""

from collections import defaultdict
from functools import cache
from itertools import pairwise

from tests.topics.exact import mp, real

_NORMAL_PIECES = (-14, -10, -6, -3, 0, 3, 6, 10, 14)


def boxes(quantity):
    """The half-widths of the rectangular distributions whose sum this is, or None if there are none such."""
    beta = {"rectangular": 1, "triangular": 0, "trapezoidal": quantity.get("beta")}.get(
        quantity["distribution"]
    )
    if beta is None:
        return None
    a, beta = real(quantity["half_width"]), real(beta)
    return [width for width in (a * (1 + beta) / 2, a * (1 - beta) / 2) if width]


def squared_u(quantity):
    """The square of what enters the law of propagation. For Student's t that is the scale."""
    if "u" in quantity:
        return real(quantity["u"]) ** 2
    if (widths := boxes(quantity)) is not None:
        return mp.fsum(width**2 for width in widths) / 3
    a = real(quantity["half_width"])
    if quantity["distribution"] == "arcsine":
        return a**2 / 2
    return (a**2 + real(quantity["d"]) ** 2 / 3) / 3  # The mean of w²/3, with w uniform on a ± d.


def variance(quantity):
    return squared_u(quantity) / (1 - 2 / _dof(quantity) if _is_student(quantity) else 1)


def is_normal(quantity):
    return "u" in quantity and not _is_student(quantity)


def reach(quantity):
    """The largest deviation."""
    return mp.inf if "u" in quantity else real(quantity["half_width"]) + real(quantity.get("d", 0))


def cdf(quantity, x):
    if (widths := boxes(quantity)) is not None:
        return sum_cdf(widths, 0, x)
    if is_normal(quantity):
        return mp.ncdf(x / real(quantity["u"]))
    return (1 + mp.sign(x) * _within(quantity, min(abs(x), reach(quantity)))) / 2


def sum_cdf(widths, sigma, x, lowered=0):
    """For a sum of rectangular terms and a normal one, by repeated differences; its density if `lowered`."""
    corners = {mp.zero: mp.one}
    for width in widths:
        moved = defaultdict(int)
        for shift, weight in corners.items():
            moved[shift + width] += weight / (2 * width)
            moved[shift - width] -= weight / (2 * width)
        corners = moved
    order = len(widths) - lowered
    return mp.fsum(weight * _partial_moment(order, sigma, x + shift) for shift, weight in corners.items())


def nodes(quantity):
    """Deviations and weights of a quadrature rule: Gauss-Legendre on pieces where the density is smooth."""
    if (widths := boxes(quantity)) is not None:
        edges = sorted(
            {0, *(sign * (widths[0] + side * sum(widths[1:])) for sign in (-1, 1) for side in (-1, 1))}
        )
        return [(x, w * sum_cdf(widths, 0, x, lowered=1)) for x, w in _rule(edges)]
    if is_normal(quantity):
        return [(real(quantity["u"]) * z, w * mp.npdf(z)) for z, w in _rule(_NORMAL_PIECES)]
    angles = _rule(mp.linspace(-mp.pi / 2, mp.pi / 2, 13))
    if quantity["distribution"] == "arcsine":
        return [(reach(quantity) * mp.sin(angle), w / mp.pi) for angle, w in angles]
    dof = _dof(quantity)
    scale, total = real(quantity["u"]) * mp.sqrt(dof), mp.beta(0.5, dof / 2)
    return [(scale * mp.tan(angle), w * mp.cos(angle) ** (dof - 1) / total) for angle, w in angles]


def _dof(quantity):
    return real(quantity.get("dof", mp.inf))


def _is_student(quantity):
    return quantity["distribution"] == "student_t" and mp.isfinite(_dof(quantity))


def _within(quantity, x):
    """P(|X| <= x), for x within reach."""
    if _is_student(quantity):
        dof, t = _dof(quantity), x / real(quantity["u"])
        return mp.betainc(0.5, dof / 2, 0, t**2 / (dof + t**2), regularized=True)
    a = real(quantity["half_width"])
    if quantity["distribution"] == "arcsine":
        return 2 * mp.asin(x / a) / mp.pi
    d = real(quantity["d"])
    inner = max(x, a - d)  # The mean of min(1, x/w), with w uniform on a ± d.
    return (inner - (a - d) + (x * mp.log((a + d) / inner) if x else 0)) / (2 * d)


def _partial_moment(order, sigma, x):
    """E[max(x − σZ, 0)^order] / order!"""
    if not sigma:
        return x**order / mp.factorial(order) if x > 0 else mp.zero
    before, moment = mp.npdf(x / sigma) / sigma, mp.ncdf(x / sigma)
    for n in range(1, order + 1):
        before, moment = moment, (x * moment + sigma**2 * before) / n
    return moment


@cache
def _legendre():
    return list(zip(*mp.gauss_quadrature(24, "legendre"), strict=True))


def _rule(edges):
    return [((a + b + (b - a) * x) / 2, (b - a) * w / 2) for a, b in pairwise(edges) for x, w in _legendre()]
