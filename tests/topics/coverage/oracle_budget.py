"""A budget reduced to the four shapes that its sum depends on."""

import math
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from tests.topics.exact import fraction, mp, normal_quantile, real, sqrt, student_quantile

DIGITS = 24
"""The decimal places that every route keeps of a probability."""


@dataclass(frozen=True)
class Budget:
    """Half-widths of rectangulars and arcsines, (scale, dof) of each t, and the variance of the normals."""

    rectangulars: tuple[Fraction, ...] = ()
    arcsines: tuple[Fraction, ...] = ()
    students: tuple[tuple[Fraction, Fraction], ...] = ()
    normal_variance: Fraction = Fraction(0)

    @classmethod
    def of(cls, components):
        """A trapezoid is the sum of two rectangulars, and a triangle of two equal ones."""
        rectangulars, arcsines, students, variance = [], [], [], Fraction(0)
        for each in components:
            shape = each["distribution"]
            stated = each["u"] if shape in ("normal", "student_t") else each["half_width"]
            width = abs(fraction(each.get("sensitivity", 1))) * fraction(stated)
            if not width:
                continue
            if shape == "arcsine":
                arcsines.append(width)
            elif shape == "student_t" and math.isfinite(each.get("dof", math.inf)):
                students.append((width, fraction(each["dof"])))
            elif shape in ("normal", "student_t"):
                variance += width**2
            else:
                tops = {"rectangular": 1, "triangular": 0, "trapezoidal": each.get("beta")}
                beta = fraction(tops[shape])
                rectangulars += filter(None, [width * (1 + beta) / 2, width * (1 - beta) / 2])
        return cls(tuple(sorted(rectangulars)), tuple(sorted(arcsines)), tuple(sorted(students)), variance)

    @property
    def curved(self):
        """How many parts are not rectangular."""
        return len(self.arcsines) + len(self.students) + bool(self.normal_variance)

    @property
    def bound(self):
        """The half-width of the sum of the bounded parts."""
        return sum(self.rectangulars) + sum(self.arcsines)

    @property
    def bounded_variance(self):
        return sum(a**2 / 3 for a in self.rectangulars) + sum(a**2 / 2 for a in self.arcsines)

    @property
    def variance(self):
        return self.bounded_variance + self.normal_variance + sum(scale**2 for scale, _ in self.students)

    def ceiling(self, p):
        """A half-width that covers more than p: the parts share the risk 1 − p, and their half-widths add."""
        risk = (1 - p) / (len(self.students) + 1)
        by_limits = real(self.bound) + sqrt(self.normal_variance) * normal_quantile(1 - risk)
        by_chernoff = mp.sqrt(2 * real(self.bounded_variance + self.normal_variance) * mp.log(2 / real(risk)))
        heavy = sum(real(scale) * student_quantile(dof, 1 - risk) for scale, dof in self.students)
        return (min(by_limits, by_chernoff) + heavy) * 1.001

    def lost_digits(self, size):
        """What cancels when a function is differenced across each rectangular, at arguments up to `size`."""
        return math.ceil(sum(max(0, mp.log10(size / real(a))) for a in self.rectangulars))

    def corners(self, most):
        """Each sum ±a₁ ± a₂ … of the rectangulars with its signed count, or None if there are too many."""
        counts = {Fraction(0): 1}
        for a in self.rectangulars:
            spread = Counter()
            for shift, count in counts.items():
                spread[shift + a] += count
                spread[shift - a] -= count
            counts = {shift: count for shift, count in spread.items() if count}
            if len(counts) > most:
                return None
        return counts
