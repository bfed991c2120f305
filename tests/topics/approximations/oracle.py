"""The oracle for approximate coverage factors."""

from fractions import Fraction
from itertools import pairwise

from tests.topics.exact import fraction, mp, real, sqrt, student_quantile
from tests.topics.propagation.oracle_shapes import squared_u


def k_empirical(u_a, dof_a, u_b, k_b, p):
    """The mean of the two factors, weighted by their uncertainties."""
    share = real(fraction(u_a) / (fraction(u_a) + fraction(u_b)))
    return {"k": share * student_quantile(dof_a, p) + (1 - share) * real(k_b)}


def sample_kurtosis(observations):
    """From moments about zero, which exact fractions can afford."""
    m1, m2, m3, m4 = (sum(fraction(x) ** r for x in observations) / len(observations) for r in (1, 2, 3, 4))
    return {"kurtosis": (m4 - 4 * m3 * m1 + 6 * m2 * m1**2 - 3 * m1**4) / (m2 - m1**2) ** 2}


def _moments_of_sum(moments):
    """The second and fourth moments of a sum of independent, centred variables, added one at a time."""
    second = fourth = Fraction(0)
    for m2, m4 in moments:
        second, fourth = second + m2, fourth + 6 * second * m2 + m4
    return second, fourth


def combined_kurtosis(u, kurtosis):
    pairs = zip(u, kurtosis, strict=True)
    second, fourth = _moments_of_sum((fraction(a) ** 2, fraction(e) * fraction(a) ** 4) for a, e in pairs)
    return {"kurtosis": fourth / second**2}


def k_kurtosis(kurtosis, p, shape="exponential"):
    kurtosis, tail = real(kurtosis), 1 - real(p)
    if shape == "peaked_bimodal":
        return {"k": real(1.23) * (1 + mp.sqrt((kurtosis - 1) / 2.5) * mp.log10(real(0.175) / tail))}
    log_base = mp.log(real(3.8)) + 2 * mp.log(kurtosis - real(1.6)) / 3
    return {"k": real(1.62) * mp.exp(log_base * mp.log10(-mp.log10(tail)))}


def _first_root(function, turning_points, end):
    """The smallest root in (0, end) of a function that starts negative and turns only at these points."""
    edges = [mp.zero, *sorted(point for point in turning_points if 0 < point < end), mp.mpf(end)]
    low, high = next((a, b) for a, b in pairwise(edges) if function(b) >= 0)
    for _ in range(120):
        middle = (low + high) / 2
        low, high = (low, middle) if function(middle) >= 0 else (middle, high)
    return high


def _biquadratic_roots(a, b, c):
    """The positive roots of a·x⁴ + b·x² + c."""
    a, b, c = real(a), real(b), real(c)
    if not a:
        squares = [-c / b] if b else []
    elif b * b < 4 * a * c:
        squares = []
    else:
        squares = [(-b + sign * mp.sqrt(b * b - 4 * a * c)) / (2 * a) for sign in (-1, 1)]
    return [mp.sqrt(square) for square in squares if square > 0]


def k_gram_charlier(kurtosis, p):
    """The density is φ·(1 + c·He₄), with c = (ε − 3) / 24, and φ·He₄ integrates to −φ·He₃."""
    c = (real(kurtosis) - 3) / 24

    def excess(k):
        he3 = mp.hermite(3, k / mp.sqrt(2)) / mp.sqrt(8)
        return mp.erf(k / mp.sqrt(2)) - 2 * c * mp.npdf(k) * he3 - real(p)

    return {"k": _first_root(excess, _biquadratic_roots(c, -6 * c, 1 + 3 * c), 40)}


def _bounded_moments(component):
    """The half-width and the second and fourth moments of a component's contribution."""
    a = abs(fraction(component.get("sensitivity", 1))) * fraction(component["half_width"])
    if component["distribution"] == "arcsine":
        return a, (a**2 / 2, 3 * a**4 / 8)
    tops = {"rectangular": 1, "triangular": 0, "trapezoidal": component.get("beta")}
    top = fraction(tops[component["distribution"]])
    rectangles = (a * (1 + top) / 2, a * (1 - top) / 2)
    return a, _moments_of_sum((b**2 / 3, b**4 / 5) for b in rectangles)


def k_jacobi(components, p):
    """Without the polynomials: only the odd ones count, so F − (1 + y) / 2 = (1 − y²)(a·y + b·y³).

    Projecting on them preserves ∫ y·F and ∫ y³·F, that is, the second and fourth moments. These fix a and b.
    """
    widths, moments = zip(*map(_bounded_moments, components), strict=True)
    reach = sum(widths)
    second, fourth = _moments_of_sum(moments)
    first_integral = (Fraction(1, 3) - second / reach**2) / 2
    third_integral = (Fraction(1, 5) - fourth / reach**4) / 4
    g2, g4, g6 = (Fraction(2, r + 1) - Fraction(2, r + 3) for r in (2, 4, 6))  # ∫ (1 − y²)·yʳ
    a = real((first_integral * g6 - third_integral * g4) / (g2 * g6 - g4**2))
    b = real((third_integral * g2 - first_integral * g4) / (g2 * g6 - g4**2))

    def excess(y):
        return (y - real(p)) / 2 + (1 - y**2) * (a * y + b * y**3)

    y = _first_root(excess, _biquadratic_roots(-5 * b, 3 * (b - a), a + 0.5), 1)
    return {"k": y * real(reach) / sqrt(second)}


def k_dominant(components, p):
    """The quantile of the dominant terms' own sum, by bisection on the area that it leaves in the tails."""
    terms = [(squared_u(q) * real(q.get("sensitivity", 1)) ** 2, q["distribution"]) for q in components]
    (first, shape), *rest = sorted(terms, key=lambda term: (-term[0], term[1] != "rectangular"))
    alone = 100 * mp.fsum(variance for variance, _ in rest) <= 9 * first * (1 + mp.mpf("1e-40"))
    if shape != "rectangular" or not (alone or rest[0][1] == "rectangular"):
        raise ValueError("no rectangular terms dominate")
    if alone:
        return {"k": real(p) * mp.sqrt(3)}
    a, b = mp.sqrt(3 * first), mp.sqrt(3 * rest[0][0])
    low, high = mp.zero, a + b
    for _ in range(150):
        x = (low + high) / 2
        tails = ((a + b - x) ** 2 - max(a - b - x, 0) ** 2) / (4 * a * b)
        low, high = (x, high) if tails > 1 - real(p) else (low, x)
    return {"k": low / mp.sqrt(first + rest[0][0])}
