"""A procedure and a calculation of it in words and tables, for the terminal and the report alike."""

import math
from collections.abc import Iterator
from typing import Any

from pytest_metrounc.operations import Inputs
from pytest_metrounc.procedures.budget import Budget, Line
from pytest_metrounc.procedures.inputs import Variable
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.values import CALCULATED, Value, mapped

BUDGET_HEADINGS = ("quantity", "estimate", "u", "distribution", "dof", "c", "|c|·u", "share")
Rows = list[tuple[str, ...]]


def figure(x: Any, digits: int = 6) -> str:
    """A value for a reader.

    >>> figure([0.1 + 0.2, 10000025.0, True, math.inf], 10)
    '0.3, 10000025, true, inf'
    """
    if isinstance(x, list):
        return ", ".join(figure(each, digits) for each in x[:12]) + f", ... ({len(x)} in all)" * (len(x) > 12)
    if isinstance(x, bool | str):
        return str(x).lower() if isinstance(x, bool) else x
    return f"{x + 0.0:.{digits}g}"


def inputs_in_words(inputs: Inputs) -> str:
    return "; ".join(f"{name} = {figure(given, 15)}" for name, given in inputs.items())


def described(variable: Variable) -> str:
    """What the laboratory can meet."""

    def span(bounds: Any) -> str:
        return " to ".join(dict.fromkeys(each.text for each in bounds))

    where = f"{variable.near.text} plus " * bool(variable.range) if variable.near else ""
    parts = [
        variable.count and f"a list of {span(variable.count)}",
        variable.choices and " or ".join(figure(each, 15) for each in variable.choices),
        f"{where}{span(variable.range)}"
        if variable.range
        else variable.near and f"near {variable.near.text}",
        variable.scatter and f"standard deviation {span(variable.scatter)}",
        variable.step and f"in steps of {variable.step.text}",
    ]
    return "; ".join(part for part in parts if isinstance(part, str))


def input_rows(procedure: Procedure) -> Rows:
    return [(each.name, each.title, described(each), each.unit) for each in procedure.variables]


def step_rows(procedure: Procedure) -> Rows:
    """Each step and each line, with its formula."""
    rows: Rows = []
    for step in procedure.steps:
        if isinstance(step, Budget):
            rows += _budget_formulas(step)
        else:
            rows.append((step.name, step.expression.text))
    return rows


def _budget_formulas(budget: Budget) -> Iterator[tuple[str, str]]:
    summed = " + ".join(("c·" * ("sensitivity" in line.given)) + line.name for line in budget.lines)
    yield budget.name, budget.model.expression.text if budget.model else summed
    yield from ((f"{budget.name}.{line.name}", _line_formula(line)) for line in budget.lines)
    for first, second, r in budget.correlations:
        yield f"{budget.name}: correlation", f"r({first}, {second}) = {r.text}"
    if budget.coverage:
        yield f"{budget.name}.k", budget.coverage.in_words


def _line_formula(line: Line) -> str:
    kind = "Type A" if "readings" in line.given else "" if "u" in line.given else line.distribution
    keys = ", ".join(f"{key} = {each.text}" for key, each in line.given.items())
    return f"{kind}: {keys}" if kind else keys


def budget_rows(budget: Budget, calculation: Calculation) -> Rows:
    """Under BUDGET_HEADINGS: the lines, and then their combination."""
    terms, known = calculation.terms[budget.name], calculation.known
    total = sum(term.variance for term in terms)
    rows: Rows = [
        (
            term.name,
            _estimate(term.value, term.u),
            figure(term.u, 4),
            f"Type A, n = {term.readings}" if term.readings else term.distribution,
            _dof(term.dof),
            figure(term.c, 5),
            figure(math.sqrt(term.variance), 4),
            f"{100 * term.variance / total:.1f} %" if total and not budget.correlations else "",
        )
        for term in terms
    ]
    value, u, dof = (known.get(f"{budget.name}.{part}", Value("")).x for part in ("value", "u", "dof"))
    return [*rows, (budget.name, _estimate(value, u), "", "", _dof(dof), "", figure(u, 4), "")]


def result_rows(procedure: Procedure, calculation: Calculation) -> Rows:
    """Each step and total that is defined, with its value and whether it is reported."""

    def shown(name: str) -> str:
        value = calculation.known[name]
        against = procedure.output[name].against
        if against:
            return _estimate(value.x, calculation.known[against].x)
        return figure(mapped(value, _down_to_its_limit), 6 if "." in name else 15)

    return [
        (name, shown(name), "reported" * (name in procedure.reports))
        for name in procedure.totals
        if name in calculation.known
    ]


def _down_to_its_limit(value: Value) -> Any:
    if value.grade != CALCULATED or isinstance(value.x, bool | str):
        return value.x
    if 0 < value.scale < math.inf:
        return round(value.x, 5 - math.floor(math.log10(value.scale)))
    return float(f"{value.x:.10g}")


def _dof(dof: Any) -> str:
    return f"{dof:.0f}" if dof != "" and 1000 <= dof < 1e7 else figure(dof, 3)


def _estimate(x: float, u: float) -> str:
    """To the fourth digit of its uncertainty."""
    if not (x and u and math.isfinite(x)):
        return figure(x, 12)
    return figure(x, min(15, max(4, math.floor(math.log10(abs(x))) - math.floor(math.log10(u)) + 4)))
