"""A budget of a procedure, calculated line by line with the reference implementation."""

import math
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

from pytest_metrounc.procedures import functions
from pytest_metrounc.procedures.branches import Site
from pytest_metrounc.procedures.coverage import Correlations, Coverage, Term, combined, dof_value
from pytest_metrounc.procedures.expression import Expression
from pytest_metrounc.procedures.values import (
    CALCULATED,
    ESTIMATE,
    MISSED,
    ROUNDING,
    Goal,
    Goals,
    Undefined,
    Value,
    arithmetic,
    further,
    merged,
    plain,
)
from pytest_metrounc.reference import InvalidInput
from pytest_metrounc.reference._derivatives import linearise
from pytest_metrounc.reference._parser import Node

PARTS = ("value", "u", "dof", "k", "expanded")
LINE_PARTS = ("u", "c", "contribution")
WIDTHS = ("u", "half_width", "lower", "upper", "expanded", "d")
"""The keys of a line that are in the unit of its uncertainty."""
SHAPES = ("beta", "k", "p")

Known = Mapping[str, Any]
Alteration = Callable[[str, list[Term]], list[Term]]
"""Changes the lines of the budget that it names, to try what a fault would do."""
Recall = Callable[[object, frozenset[str], Callable[[], Any]], Any]
"""Calculates a part, unless it is known from a case with the same values of the inputs that it depends on."""


class _Found(NamedTuple):
    term: Term
    value: Value
    u: Value
    stated: Value | None


@dataclass(frozen=True, eq=False)
class Line:
    name: str
    line: int
    distribution: str
    """Student's t for readings, and normal for a plain u."""
    given: Mapping[str, Expression]

    @cached_property
    def inputs(self) -> frozenset[str]:
        return frozenset().union(*(each.type.inputs for each in self.given.values()))

    def found(self, known: Known) -> _Found:
        given = {key: expression.value(known) for key, expression in self.given.items()}
        readings, dof = given.get("readings", []), given.get("dof", Value(math.inf))
        if readings:
            u = arithmetic("/", functions.stdev(readings), Value(math.sqrt(len(readings))))
            given.setdefault("value", functions.mean(readings))
            dof = given.get("dof", Value(len(readings) - 1))
        else:
            u = self._type_b(given, dof.x)
        if not dof.x > 0:
            raise Undefined(f"dof is {dof.x:g}, but must be above zero")
        u = u._replace(jump=math.inf if dof.jump else u.jump, goals=merged([u.goals, dof.goals]))
        value, beta = given.get("value", Value(0.0)), given.get("beta", Value(0.0))
        term = Term(self.name, self.distribution, value.x, u.x, 1.0, dof.x, len(readings), beta.x)
        return _Found(term, value, u, given.get("sensitivity"))

    def _type_b(self, given: dict[str, Value], dof: float) -> Value:
        used = {key: given[key] for key in (*WIDTHS, *SHAPES) if key in given}
        if "u" in used:
            if not 0 <= (u := used["u"].x) < math.inf:
                raise Undefined(
                    f"u is {u:.6g}, but must be zero or more",
                    "Take abs(...), or narrow the ranges of the inputs.",
                )
        else:
            more = {"dof": dof} if self.distribution == "student_t" and "p" in used else {}
            u = functions.calculated("type_b", distribution=self.distribution, **plain(used), **more)["u"]
        widths = [each for key, each in used.items() if key in WIDTHS]
        jump = (
            math.inf
            if any(used[key].jump for key in SHAPES if key in used)
            else sum(each.jump for each in widths)
        )
        goals = merged(each.goals for each in used.values())
        return Value(u, u, sum(each.blur for each in widths), jump, CALCULATED, goals)


@dataclass(frozen=True, eq=False)
class Model:
    expression: Expression
    lines: frozenset[str]

    def uses(self, line: str) -> bool:
        return any(node.kind == "name" and node.text == line for node in self.form[0])

    def has_line(self, part: Expression) -> bool:
        return any(each.operation == "name" and each.text in self.lines for each in part.parts())

    @cached_property
    def form(self) -> tuple[list[Node], dict[str, Expression], list[str]]:
        """The tree that the reference differentiates, in which each exact part has become a name.

        With it come those parts by name, and the names of those that can change a derivative.
        """
        exact: dict[str, Expression] = {}
        factors: list[str] = []

        def nodes(part: Expression, added: bool) -> Iterator[Node]:
            if not self.has_line(part):
                exact[name := f"#{len(exact)}"] = part
                factors.extend([] if added else [name])
                yield Node("name", name, 0)
            elif part.operation == "name":
                yield Node("name", part.text, 0)
            else:
                for argument in part.arguments:
                    yield from nodes(argument, added and part.operation in ("+", "-", "negate"))
                yield Node("operation", part.operation, 0, len(part.arguments))

        return list(nodes(self.expression, True)), exact, factors

    def slopes(self, known: Known, estimates: Mapping[str, float], varying: set[str]) -> Mapping[str, float]:
        tree, exact, _ = self.form
        at = {name: float(part.value(known).x) for name, part in exact.items()}
        try:
            return linearise(tree, at | {name: float(x) for name, x in estimates.items()}, varying).slopes
        except InvalidInput:
            raise Undefined(
                "the model has no derivative here, so the law of propagation does not apply"
            ) from None


@dataclass(frozen=True, eq=False)
class Budget:
    name: str
    line: int
    lines: Sequence[Line]
    model: Model | None
    """None for the sum of the lines, each times its sensitivity."""
    correlations: Sequence[tuple[str, str, Expression]]
    coverage: Coverage | None
    inputs: frozenset[str]

    @property
    def parts(self) -> tuple[str, ...]:
        return PARTS if self.coverage else PARTS[:3]

    @cached_property
    def _behind_estimates(self) -> frozenset[str]:
        """The inputs that decide the estimate and the derivatives."""
        own = [
            each
            for line in self.lines
            for key, each in line.given.items()
            if key in ("readings", "value", "sensitivity")
        ]
        exact = self.model.form[1].values() if self.model else ()
        return frozenset().union(*(each.type.inputs for each in (*own, *exact)))

    def goal(self, line: Line) -> Goal:
        return Goal("line", self.name, line.name, "", line.inputs)

    def correlated(self, known: Known) -> Correlations:
        return [(first, second, r.value(known).x) for first, second, r in self.correlations]

    def calculate(
        self, known: Known, alter: Alteration | None, recall: Recall
    ) -> tuple[dict[str, Value], list[Term]]:
        """Each part by its full name, and the lines."""
        found = [recall(line, line.inputs, partial(self._found, line, known)) for line in self.lines]
        terms, common = self._with_sensitivities(found, known, recall)
        terms = alter(self.name, terms) if alter else terms
        u_c, dof = combined(terms, self.correlated(known))
        parts: dict[str, Value] = {}
        for line, each, term in zip(self.lines, found, terms, strict=True):
            parts |= self._line_parts(line, each, term, u_c, common)
        shares = [parts[f"{line.name}.contribution"] for line in self.lines]
        noise, jump = (sum(getattr(each, field) for each in shares) for field in ("noise", "jump"))
        goals = merged(
            self._in_total(line, share, u_c) for line, share in zip(self.lines, shares, strict=True)
        )
        u = parts["u"] = Value(u_c, u_c, noise, jump, CALCULATED, goals)
        parts["value"] = recall(
            self, self._behind_estimates, partial(self._value, found, terms, known)
        )._replace(scale=u_c, basis=ESTIMATE)
        if dof is not None:
            parts["dof"] = dof_value(dof, terms, u)
        if self.coverage:
            site = Site(self.name, "", self.inputs)
            k = parts["k"] = self.coverage.factor(site, known, terms, parts.get("dof"))
            parts["expanded"] = arithmetic("*", k, u)._replace(grade=CALCULATED)
        return {f"{self.name}.{part}": value for part, value in parts.items()}, terms

    def _found(self, line: Line, known: Known) -> _Found:
        try:
            return line.found(known)
        except Undefined as error:
            raise error.within(line.line, f"{self.name}.{line.name}") from None

    def _with_sensitivities(
        self, found: Sequence[_Found], known: Known, recall: Recall
    ) -> tuple[list[Term], list[Value]]:
        """With the values that all the sensitivities and correlations rest on."""
        slopes: Mapping[str, float] = {}
        common = [r.value(known) for _, _, r in self.correlations]
        if self.model:
            varying = {each.term.name for each in found if each.stated is None}
            estimates = {each.term.name: each.value.x for each in found}
            slopes = recall(
                self.model, self._behind_estimates, partial(self.model.slopes, known, estimates, varying)
            )
            _, exact, factors = self.model.form
            common += [exact[name].value(known) for name in factors]
            common += [each.value._replace(goals={}) for each in found if each.value.jump]
        terms = [
            each.term._replace(c=each.stated.x if each.stated else slopes.get(each.term.name, 1.0))
            for each in found
        ]
        return terms, common

    def _line_parts(
        self, line: Line, found: _Found, term: Term, u_c: float, common: list[Value]
    ) -> dict[str, Value]:
        """What is zero is judged by the size at which it would equal u_c."""
        size, slope, noise = abs(term.c * term.u), abs(term.c), 1000 * ROUNDING * u_c
        behind = [found.stated, *common] if found.stated else common
        jump = math.inf if any(each.jump for each in behind) else 0.0
        goals = merged(each.goals for each in behind)
        u = found.u._replace(x=term.u, scale=term.u or u_c / (slope or 1), grade=CALCULATED)
        c = Value(
            term.c,
            slope or (u_c / term.u if term.u else 1),
            noise / (term.u or math.inf),
            jump,
            CALCULATED,
            goals,
        )
        share = Value(
            size,
            size or u_c,
            noise + slope * u.noise,
            jump + (slope and slope * u.jump),
            CALCULATED,
            merged([u.goals, goals]),
        )
        return {f"{line.name}.u": u, f"{line.name}.c": c, f"{line.name}.contribution": share}

    def _in_total(self, line: Line, share: Value, u_c: float) -> Goals:
        """What lies behind a line shows in u_c as far as the line does. A branch may be why it is zero."""
        if not (share.x and u_c):
            return {**share.goals, self.goal(line): MISSED}
        faintness = max(0.0, 2 * (math.log10(u_c) - math.log10(share.x)))
        return {**further(share.goals, faintness), self.goal(line): faintness}

    def _value(self, found: Sequence[_Found], terms: Sequence[Term], known: Known) -> Value:
        values = {
            term.name: each.value._replace(x=term.value) for each, term in zip(found, terms, strict=True)
        }
        if self.model:
            value: Value = self.model.expression.value(ChainMap(values, known))  # type: ignore[arg-type]
        else:
            products = (arithmetic("*", Value(term.c), values[term.name]) for term in terms if term.value)
            value = functions.total([Value(0.0), *products])
        return value._replace(noise=value.blur, grade=CALCULATED)
