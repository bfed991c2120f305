"""Reading a budget of a procedure."""

from collections.abc import Mapping
from typing import Any

from pytest_metrounc.files.nodes import Node
from pytest_metrounc.operations.quantities import DISTRIBUTIONS
from pytest_metrounc.procedures.budget import PARTS, SHAPES, WIDTHS, Budget, Line, Model
from pytest_metrounc.procedures.coverage import Coverage
from pytest_metrounc.procedures.expression import Expression, Type
from pytest_metrounc.procedures.fields import Names, require_name
from pytest_metrounc.reference import InvalidInput
from pytest_metrounc.reference._derivatives import PARTIALS
from pytest_metrounc.reference._type_b import require_one_form

MAX_LINES = 100
LINE_KEYS = ("readings", "distribution", *WIDTHS, *SHAPES, "value", "dof", "sensitivity")


def read_budget(name: str, node: Node, names: Names) -> Budget:
    keys = node.fields("a budget", ("model", "lines", "correlations", "coverage"), ("lines",))
    written = keys["lines"].mapping("lines")
    if not 1 <= len(written) <= MAX_LINES:
        raise keys["lines"].problem(
            f"a budget has from 1 to {MAX_LINES} lines. Add one, or split the budget."
        )
    lines = [_line(name, key, entry, names) for key, entry in written.items()]
    model = _model(name, keys["model"], lines, names) if "model" in keys else None
    pairs = _correlations(name, keys["correlations"], written, names) if "correlations" in keys else []
    coverage = _coverage(name, keys["coverage"], names) if "coverage" in keys else None
    if coverage and coverage.method in ("exact", "dominant") and pairs:
        raise keys["coverage"].problem(
            f"the method '{coverage.method}' needs independent lines. State k, or only p."
        )
    if (
        coverage
        and coverage.method == "exact"
        and any(each.distribution == "curvilinear_trapezoid" for each in lines)
    ):
        raise keys["coverage"].problem("the method 'exact' takes no curvilinear trapezoid. Choose another.")
    others = [
        *(r for _, _, r in pairs),
        *([model.expression] if model else []),
        *([coverage.number] if coverage else []),
    ]
    inputs = frozenset().union(*(each.inputs for each in lines), *(each.type.inputs for each in others))
    return Budget(name, node.line, lines, model, pairs, coverage, inputs)


def _line(step: str, name: str, node: Node, names: Names) -> Line:
    require_name(name, node, PARTS)
    keys = node.fields(f"the line '{name}'", LINE_KEYS)
    stated = (
        keys.pop("distribution").choice("a distribution", DISTRIBUTIONS) if "distribution" in keys else ""
    )
    given = {
        key: names.number(entry, f"{name}: {key}", step, (1,) if key == "readings" else (0,))
        for key, entry in keys.items()
    }
    sizes = [key for key in ("readings", *WIDTHS, *SHAPES) if key in keys]
    if sizes == ["readings"] and not stated:
        return Line(name, node.line, "student_t", given)
    if sizes == ["u"] and stated in ("", "normal", "student_t"):
        return Line(name, node.line, stated or "normal", given)
    if not stated or "readings" in sizes:
        raise node.problem(
            f"the line '{name}' takes exactly one of: readings; u; or a distribution with its width, such as "
            "{distribution: rectangular, half_width: 0.5}."
        )
    try:
        require_one_form(stated, sizes + ["dof"] * (stated == "student_t" and "p" in keys and "dof" in keys))
    except InvalidInput as error:
        raise node.problem(f"the line '{name}': {error}") from None
    return Line(name, node.line, stated, given)


def _model(step: str, node: Node, lines: list[Line], names: Names) -> Model:
    own = {line.name: Type("number", inputs=line.inputs) for line in lines}
    model = Model(Names(names.known | own, names.later).number(node, "the model", step), frozenset(own))
    for part in model.expression.parts():
        if part.arguments and part.operation not in PARTIALS and model.has_line(part):
            raise node.problem(
                f"the model has no derivative, since a line stands within {part.text}. Use lines in "
                "arithmetic "
                "only, and calculate the rest in an earlier step."
            )
    for line in lines:
        if not model.uses(line.name) and "sensitivity" not in line.given:
            cause = f"the line '{line.name}' is not in the model, so it would add nothing"
            raise Node(None, line.line).problem(f"{cause}. Put it there, or state its sensitivity.")
    return model


def _correlations(
    step: str, node: Node, lines: Mapping[str, Node], names: Names
) -> list[tuple[str, str, Expression]]:
    pairs: dict[frozenset[str], tuple[str, str, Expression]] = {}
    for entry in node.items("correlations"):
        keys = entry.fields("a correlation", ("first", "second", "r"), ("first", "second", "r"))
        first, second = (keys[key].choice("a line of this budget", lines) for key in ("first", "second"))
        if first == second or frozenset((first, second)) in pairs:
            raise entry.problem("a correlation joins two different lines, and stands once. Correct it.")
        pairs[frozenset((first, second))] = first, second, names.number(keys["r"], "r", step)
    return list(pairs.values())


def _coverage(step: str, node: Node, names: Names) -> Coverage:
    keys = node.fields("the coverage", ("k", "p", "dof", "method"))
    if set(keys) == {"k"}:
        return Coverage("fixed", names.number(keys["k"], "k", step))
    if "k" in keys or "p" not in keys:
        raise node.problem("the coverage takes either k alone, such as {k: 2}, or p, such as {p: 0.9545}.")
    methods = ("student", "exact", "dominant")
    method: Any = keys["method"].choice("a method", methods) if "method" in keys else "student"
    cut = "dof" in keys and keys["dof"].choice("a rule for dof", ("truncated", "fractional")) == "truncated"
    return Coverage(method, names.number(keys["p"], "p", step), cut)
