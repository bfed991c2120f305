"""From the lines of a budget to u_c, the effective degrees of freedom and k."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from pytest_metrounc import reference
from pytest_metrounc.procedures.branches import Site, chosen, compared, joined
from pytest_metrounc.procedures.expression import Expression
from pytest_metrounc.procedures.functions import calculated
from pytest_metrounc.procedures.values import CALCULATED, ROUNDING, Undefined, Value, merged
from pytest_metrounc.reference._dominant import DOMINANCE, trapezoid_factor

_NOWHERE = Site("", "", frozenset())

Correlations = Sequence[tuple[str, str, float]]


class Term(NamedTuple):
    """A line of a budget, calculated."""

    name: str
    distribution: str
    value: float
    u: float
    c: float
    dof: float
    readings: int = 0
    """How many, for a Type A line."""
    beta: float = 0.0

    @property
    def variance(self) -> float:
        return (self.c * self.u) * (self.c * self.u)

    @property
    def component(self) -> dict[str, Any]:
        """As `coverage_factor` takes it."""
        shape = {"distribution": self.distribution, "sensitivity": self.c}
        if self.distribution in ("normal", "student_t"):
            return shape | {"u": self.u, "dof": self.dof}
        shape |= {"beta": self.beta} if self.distribution == "trapezoidal" else {}
        unit = {key: value for key, value in shape.items() if key != "sensitivity"}
        return shape | {"half_width": self.u / calculated("type_b", half_width=1, **unit)["u"]}


def combined(terms: Sequence[Term], correlations: Correlations) -> tuple[float, float | None]:
    """u_c and its degrees of freedom, which are not defined where a line with finite ones is correlated."""
    paired = {name for *pair, r in correlations if r for name in pair}
    joint, alone = ([each for each in terms if (each.name in paired) == side] for side in (True, False))
    u, dof = [abs(each.c * each.u) for each in alone], [each.dof for each in alone]
    try:
        if joint:
            r = {frozenset(pair): r for *pair, r in correlations}
            matrix = [[r.get(frozenset((a.name, b.name)), float(a is b)) for b in joint] for a in joint]
            sizes, signs = [each.u for each in joint], [each.c for each in joint]
            u.append(reference.combined_uncertainty(u=sizes, sensitivities=signs, correlation=matrix).u_c)
            dof.append(math.inf)
        u_c = reference.combined_uncertainty(u=u).u_c
        if any(math.isfinite(each.dof) for each in joint):
            return u_c, None
        finite = any(size and math.isfinite(each) for size, each in zip(u, dof, strict=True))
        return u_c, reference.effective_dof(u=u, dof=dof).dof if finite else math.inf
    except reference.InvalidInput as error:
        raise Undefined(f"its lines cannot be combined: {str(error).rstrip('.')}") from None


def dof_value(dof: float, terms: Sequence[Term], u_c: Value) -> Value:
    """Each line enters to the fourth power, so the degrees of freedom may stray further than u_c."""
    if math.isinf(dof):
        return Value(dof, goals=u_c.goals)
    shares = [(each.variance / u_c.x / u_c.x, each.dof) for each in terms]
    growth = max(1.0, 4 * sum(abs(share - share * share * dof / own) for share, own in shares))
    noise, jump = (8 * dof * each / u_c.x for each in (u_c.noise, u_c.jump))
    return Value(dof, growth * dof, noise, jump, CALCULATED, u_c.goals)


@dataclass(frozen=True)
class Coverage:
    method: Literal["fixed", "student", "exact", "dominant"]
    number: Expression
    """k where it is fixed, and otherwise p."""
    truncated: bool = False

    @property
    def in_words(self) -> str:
        if self.method == "fixed":
            return f"k = {self.number.text}"
        student = (
            "Student's t for the effective degrees of "
            f"freedom{', cut down to a whole number' * self.truncated}"
        )
        rule = {
            "student": student,
            "exact": "the exact distribution of the sum of the lines",
            "dominant": f"one or two dominant rectangular lines (EA-4/02), or else {student}",
        }[self.method]
        return f"k at p = {self.number.text}, from {rule}"

    def factor(self, site: Site, known: Mapping[str, Any], terms: Sequence[Term], dof: Value | None) -> Value:
        number: Value = self.number.value(known)
        if self.method == "fixed":
            if not 0 < number.x < math.inf:
                raise Undefined(f"k is {number.x:g}, but must be above zero", "Correct the coverage.")
            return number._replace(scale=number.x)
        if not 0 < number.x < 1:
            raise Undefined(
                f"p is {number.x:g}, but must lie between 0 and 1", "Write a fraction: 0.95 for 95 %."
            )
        if dof is None:
            cause = (
                "a line with finite degrees of freedom is correlated, so the effective ones are not defined"
            )
            raise Undefined(cause, "State k in the coverage.")
        if self.method == "exact" and any(each.variance for each in terms):
            components = [each.component for each in terms if each.variance]
            k = _factor(calculated("coverage_factor", components=components, p=number.x)["k"])
        else:
            k = self._student(number.x, dof)
        if self.method == "dominant":
            k = _dominant(site, terms, number.x, k)
        return k._replace(
            jump=math.inf if number.jump else k.jump, goals=merged([k.goals, number.goals, dof.goals])
        )

    def _student(self, p: float, dof: Value) -> Value:
        def at(x: float) -> float:
            cut = math.floor(x) if self.truncated and 1 <= x < math.inf else x
            return float(calculated("k_student", dof=cut, p=p)["k"])

        stray = dof.stray if self.truncated else dof.jump
        jump = math.inf if stray >= dof.x else abs(at(dof.x - stray) - at(dof.x + stray))
        return _factor(at(dof.x))._replace(jump=jump)


def _factor(k: float) -> Value:
    return Value(k, k, 100 * ROUNDING * k, grade=CALCULATED)


def _dominant(site: Site, terms: Sequence[Term], p: float, otherwise: Value) -> Value:
    """The largest line alone, or else the two largest, if they are rectangular and the rest is small."""
    sizes = [(math.sqrt(each.variance), each.distribution == "rectangular") for each in terms]
    flat = [*sorted((size for size, rectangular in sizes if rectangular), reverse=True), 0.0, 0.0]
    others = [size for size, rectangular in sizes if not rectangular]
    if not flat[0]:
        return otherwise

    def at_most(words: str, a: float, b: float) -> Value:
        return compared(site._replace(text=words), "<=", *(Value(x, x, grade=CALCULATED) for x in (a, b)))

    def dominate(words: str, count: int) -> Value:
        return at_most(words, math.hypot(*flat[count:], *others), DOMINANCE * math.hypot(*flat[:count]))

    largest = at_most(
        "'the second rectangular line is above all of other shapes'", max(others, default=0.0), flat[1]
    )
    two = joined(_NOWHERE, "and", dominate("'two rectangular lines dominate'", 2), largest)
    one, k = dominate("'one rectangular line dominates'", 1), otherwise
    for test, factor in (
        (two, trapezoid_factor(flat[0], flat[1], p)),
        (one, trapezoid_factor(flat[0], 0, p)),
    ):
        k = chosen(test, _factor(factor), k) if test.x else chosen(test, k, _factor(factor))
    return k
