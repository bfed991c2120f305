"""Reading a procedure from the nodes of a case file, or from the definition that a record holds."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.nodes import Node, Problem
from pytest_metrounc.operations import Output
from pytest_metrounc.operations.contract import Printed
from pytest_metrounc.operations.conventions import Convention
from pytest_metrounc.procedures.budget import Budget
from pytest_metrounc.procedures.expression import Expression, Type
from pytest_metrounc.procedures.fields import Names, refuse_split_expressions, require_name
from pytest_metrounc.procedures.inputs import Variable
from pytest_metrounc.procedures.procedure import Formula, Procedure
from pytest_metrounc.procedures.reading_budget import read_budget
from pytest_metrounc.topics._shared.contract import dof_given_out

DRAWS, MAX_DRAWS = 200, 10_000
MAX_INPUTS, MAX_STEPS, MAX_ALL_LINES, MAX_CHOICES = 100, 200, 200, 100
_INPUT_KEYS = ("title", "unit", "choices", "range", "count", "scatter", "near", "step")
_SPAN = re.compile(r"-?[\d.,]+ *(-|\u2013|\.\.\.?|to) *[-+]?[\d.,]+")
"""Such as 18-28, which must not be taken for a difference."""
_KINDS: Mapping[str, Any] = {"rounded": "rounded", "word": "label", "verdict": "verdict"}


def read_procedure(name: str, node: Node, file: str, source: str) -> Procedure:
    """Raises Problem."""
    require_name(name, node)
    refuse_split_expressions(node)
    keys = node.fields(
        "a procedure", ("title", "inputs", "steps", "reports", "draws"), ("inputs", "steps", "reports")
    )
    inputs, written = _limited(keys, "inputs", MAX_INPUTS), _limited(keys, "steps", MAX_STEPS)
    names = Names(later={*inputs, *written})
    variables = []
    for key, entry in inputs.items():
        variables.append(variable := _variable(key, entry, names))
        names.known[key] = variable.type
    steps = [_step(key, entry, names, inputs) for key, entry in written.items()]
    budgets = [step for step in steps if isinstance(step, Budget)]
    if sum(len(budget.lines) for budget in budgets) > MAX_ALL_LINES:
        raise keys["steps"].problem(
            f"the budgets are over the limit of {MAX_ALL_LINES} lines in all. Split the procedure."
        )
    outputs = {output.name: output for step in steps for output in _outputs(step)}
    reports = _reports(keys["reports"], outputs)
    title = keys["title"].text("title") if "title" in keys else name
    return Procedure(
        name,
        title,
        tuple(variable.contract for variable in variables),
        tuple(outputs[each] for each in dict.fromkeys([*reports, *outputs])),
        source=source,
        title=title,
        variables=variables,
        steps=steps,
        reports=reports,
        order=tuple(outputs),
        draws=_draws(keys.get("draws")),
        file=file,
        line=node.line,
        definition=_texts(node),
        conventions=_conventions(budgets),
    )


def from_definition(name: str, definition: Mapping[str, Any], source: str) -> Procedure:
    """Raises UserError."""
    try:
        return read_procedure(name, _node(definition), "the record", source)
    except Problem as problem:
        raise UserError(f"the procedure {quoted(name)} cannot be read: {problem}") from None


def _texts(node: Node) -> Any:
    """Each mapping becomes a list of pairs under one key, since its order counts and JSON's need not."""
    if isinstance(node.value, dict):
        return {"keys": [[key, _texts(entry)] for key, entry in node.value.items()]}
    return [_texts(entry) for entry in node.value] if isinstance(node.value, list) else node.value


def _node(value: Any) -> Node:
    if isinstance(value, dict):
        pairs = value.get("keys")
        if not isinstance(pairs, list) or not all(
            isinstance(pair, list) and len(pair) == 2 for pair in pairs
        ):
            raise Problem(0, "its definition is damaged.")
        return Node({str(key): _node(entry) for key, entry in pairs}, 0)
    return Node([_node(entry) for entry in value] if isinstance(value, list) else value and str(value), 0)


def _limited(keys: Mapping[str, Node], what: str, most: int) -> dict[str, Node]:
    entries = keys[what].mapping(what)
    if not 1 <= len(entries) <= most:
        raise keys[what].problem(f"a procedure has from 1 to {most} {what}. Add one, or split the procedure.")
    return entries


def _draws(node: Node | None) -> int:
    draws = node.number("draws") if node else DRAWS
    if node and not (isinstance(draws, int) and 1 <= draws <= MAX_DRAWS):
        raise node.problem(f"draws must be a whole number from 1 to {MAX_DRAWS:,}. Correct it.")
    return int(draws)


def _variable(name: str, node: Node, names: Names) -> Variable:
    require_name(name, node)
    keys = node.fields(f"the input '{name}'", _INPUT_KEYS)
    parts: dict[str, Any] = {key: keys[key].text(key) for key in ("title", "unit") if key in keys}
    parts |= {
        key: _bounds(keys[key], key, name, names) for key in ("range", "count", "scatter") if key in keys
    }
    parts |= {
        key: names.number(keys[key], f"{name}: {key}", name, ranks)
        for key, ranks in (("near", (0, 1)), ("step", (0,)))
        if key in keys
    }
    used = [each for part in parts.values() for each in (part if isinstance(part, tuple) else [part])]
    linked = frozenset().union(*(each.type.inputs for each in used if isinstance(each, Expression)))
    choices = _choices(keys["choices"]) if "choices" in keys else ()
    variable = Variable(name, node.line, choices=choices, linked=linked, **parts)
    if bool(choices) == bool({"range", "near"} & set(keys)) or (choices and {"step", "scatter"} & set(keys)):
        raise node.problem(
            f"the input '{name}' takes either 'choices', or a 'range' or 'near'. Give one of them."
        )
    if variable.scatter and not variable.is_list:
        raise node.problem(f"the input '{name}' has a scatter, but is no list. Add its 'count'.")
    if variable.words and variable.is_list:
        raise node.problem(
            f"the input '{name}' is a list of words, which no step can use. Remove its 'count'."
        )
    return variable


def _bounds(node: Node, key: str, name: str, names: Names) -> tuple[Expression, Expression]:
    """One number stands for both ends. As a count, a list's name stands for its length."""
    ends = node.value if isinstance(node.value, list) else [node, node]
    if len(ends) != 2 or any(isinstance(end.value, str) and _SPAN.fullmatch(end.value) for end in ends):
        raise node.problem(f"{name}: {key} takes the least and the greatest value, such as [0.5, 2].")
    if key == "count" and names.known.get(str(node.value), Type("number")).rank:
        ends = [Node(f"count({node.value})", node.line)] * 2
    low, high = (names.number(end, f"{name}: {key}", name) for end in ends)
    return low, high


def _choices(node: Node) -> tuple[Any, ...]:
    entries, numbers = node.items("choices"), list[Any]()
    for entry in entries:
        with suppress(Problem):
            numbers.append(entry.number("a choice"))
    if not 1 <= len(entries) <= MAX_CHOICES or len(numbers) not in (0, len(entries)):
        raise node.problem(
            f"choices are from 1 to {MAX_CHOICES} numbers, or as many words, but not both. Put commas "
            "between them, and write decimals with a point."
        )
    return tuple(dict.fromkeys(numbers or [entry.text("a choice") for entry in entries]))


def _step(name: str, node: Node, names: Names, inputs: Mapping[str, Node]) -> Formula | Budget:
    require_name(name, node, inputs)
    if not isinstance(node.value, dict):
        expression = names.expression(node, name, name)
        names.known[name] = expression.type
        return Formula(name, node.line, expression)
    budget = read_budget(name, node, names)
    own = sorted(_outputs(budget), key=lambda output: output.name.count("."))
    names.known |= {output.name: Type("number", inputs=budget.inputs) for output in own}
    return budget


def _outputs(step: Formula | Budget) -> Iterator[Output]:
    name = step.name
    if isinstance(step, Formula):
        kind, rank, _, words = step.expression.type
        if kind == "printed":
            yield Printed(name, "label", "text, as printed", rank)
        else:
            yield Output(
                name, _KINDS.get(kind, "estimate"), step.expression.text, rank, choices=tuple(sorted(words))
            )
        return
    for line in step.lines:
        yield Output(f"{name}.{line.name}.u", "uncertainty", f"standard uncertainty of {line.name}")
        yield Output(f"{name}.{line.name}.c", "estimate", f"sensitivity coefficient of {line.name}")
        yield Output(f"{name}.{line.name}.contribution", "uncertainty", f"contribution of {line.name}, |c|·u")
    yield Output(f"{name}.value", "estimate", f"estimate of {name}", against=f"{name}.u")
    yield Output(f"{name}.u", "uncertainty", f"combined standard uncertainty of {name}")
    yield Output(f"{name}.dof", "dof", f"effective degrees of freedom of {name}, not truncated")
    if step.coverage:
        yield Output(f"{name}.k", "score", f"coverage factor of {name}")
        yield Output(f"{name}.expanded", "uncertainty", f"expanded uncertainty of {name}")


def _reports(node: Node, outputs: Mapping[str, Output]) -> tuple[str, ...]:
    if not (entries := node.items("reports")):
        raise node.problem("'reports' is empty. Name the steps that reach the certificate.")
    for entry in entries:
        if (name := entry.text("a report")) not in outputs:
            remedy = f"Name a part, such as {name}.u." if f"{name}.u" in outputs else suggest(name, outputs)
            raise entry.problem(f"{quoted(name)} in 'reports' is no step and no part of a budget. {remedy}")
    return tuple(dict.fromkeys(entry.text("a report") for entry in entries))


def _conventions(budgets: list[Budget]) -> tuple[Convention, ...]:
    """Software may show the degrees of freedom cut down. How it finds k is stated in the procedure itself."""
    return tuple(
        convention for budget in budgets[-3:] for convention in dof_given_out(f"{budget.name}.dof")[:1]
    )
