"""From the text of an expression to a tree whose names and types have been checked."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from pytest_metrounc.errors import suggest
from pytest_metrounc.procedures.expression import Expression, Type, constant
from pytest_metrounc.procedures.functions import ROUNDINGS, STATISTICS
from pytest_metrounc.procedures.syntax import COMPARISONS, BadExpression, parse
from pytest_metrounc.procedures.values import CALCULATED, INPUTS, Value
from pytest_metrounc.reference._expression import OPERATORS
from pytest_metrounc.reference._parser import FUNCTIONS, Node
from pytest_metrounc.reference._rounding import RULES
from pytest_metrounc.topics import BUILT_IN

MAX_HEIGHT = 150
"""The most operations that follow on one another in an expression."""

CONSTANTS = {"pi": Value(math.pi, math.pi, grade=CALCULATED, basis=INPUTS), "inf": Value(math.inf)}
_ARITY: Mapping[str, tuple[int, float]] = {
    **{name: (count, count) for name, count in FUNCTIONS.items()},
    **dict.fromkeys(("floor", "ceil"), (1, 1)),
    **dict.fromkeys((*STATISTICS, "max", "min"), (1, math.inf)),
    **dict.fromkeys(("round", "round_digits", "text"), (2, 3)),
    **dict.fromkeys(("if", "lookup", "interpolate"), (3, 3)),
}
_ELSEWHERE = {"ln": "log", "average": "mean", "roundup": "round", "trunc": "round", "vlookup": "lookup"}
_BINDING = {"or": 1, "and": 2, "not": 3, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6}
_BINDING |= {"negate": 7, "**": 8}
_RANKS = {"number": 0, "text": 0, "numbers": 1, "table": 2}
_SHAPES = ("a single value", "a list", "a list of lists")


class _Raw(NamedTuple):
    node: Node
    arguments: tuple["_Raw", ...]
    height: int


def compiled(text: str, known: Mapping[str, Type], step: str = "", later: Collection[str] = ()) -> Expression:
    """`later` holds the names that are defined further down. Raises BadExpression."""
    stack: list[_Raw] = []
    for node in parse(text):
        arguments = tuple(stack[len(stack) - node.arity :])
        height = 1 + max((each.height for each in arguments), default=0)
        if height > MAX_HEIGHT:
            raise BadExpression(
                node.column, f"over {MAX_HEIGHT} operations follow on one another", "Split it into steps."
            )
        stack[len(stack) - node.arity :] = [_Raw(node, arguments, height)]
    return _Compiler(known, step, later).expression(stack[0])


class _Compiler(NamedTuple):
    known: Mapping[str, Type]
    step: str
    later: Collection[str]

    def expression(self, raw: _Raw, in_call: bool = False) -> Expression:
        node, name = raw.node, raw.node.text.removesuffix("(")
        if node.kind in ("number", "word"):
            return constant(float(node.text) if node.kind == "number" else node.text, self.step)
        if dotted := _dotted(raw):
            return self._name(dotted, node.column)
        if name.startswith("."):
            return self._call(raw.arguments[0], node)
        if name == "{" and in_call:
            return self._mapping(raw)
        if name == "{" or (name.endswith("=") and name not in COMPARISONS):
            remedy = "It names an input of a built-in operation. To compare, write ==."
            raise BadExpression(node.column, f"'{name}' has no meaning here", remedy)
        if node.text.endswith("("):
            _require_function(name, node)
        arguments = tuple(self.expression(each, in_call and name == "[") for each in raw.arguments)
        found = _Typing(name, node.column, arguments).result()
        inputs = frozenset().union(*(each.type.inputs for each in arguments))
        return Expression(
            name, arguments, found._replace(inputs=inputs), _spelled(name, arguments), self.step
        )

    def _name(self, name: str, column: int) -> Expression:
        if name in self.known:
            return Expression("name", (), self.known[name], name, self.step)
        if name in CONSTANTS:
            return Expression(
                "value", (), Type("number" if name == "pi" else "constant"), name, self.step, CONSTANTS[name]
            )
        if parts := [each for each in self.known if each.rpartition(".")[0] == name]:
            raise BadExpression(column, f"'{name}' has several parts", f"Name one, such as {parts[0]}.")
        if (first := name.partition(".")[0]) in self.later:
            remedy = "Steps run in order: move what it needs above it."
            raise BadExpression(column, f"'{first}' is not calculated yet", remedy)
        words = any(name in each.words for each in self.known.values())
        remedy = f'For the word, write "{name}" in quotes.' if words else suggest(name, self.known)
        raise BadExpression(column, f"'{name}' is no input or earlier step", remedy)

    def _mapping(self, raw: _Raw) -> Expression:
        entries: dict[str, Expression] = {}
        for each in raw.arguments:
            key = each.node.text[:-1]
            if not each.node.text.endswith("=") or len(each.arguments) != 1 or key in entries:
                raise BadExpression(
                    each.node.column, "each entry here needs a name of its own", "Write name=value."
                )
            entries[key] = self.expression(each.arguments[0], in_call=True)
        kind = Type("mapping", inputs=frozenset().union(*(each.type.inputs for each in entries.values())))
        text = ", ".join(f"{key}={each.text}" for key, each in entries.items())
        return Expression("{", tuple(entries.values()), kind, f"{{{text}}}", self.step, tuple(entries))

    def _call(self, raw: _Raw, part: Node) -> Expression:
        name, column = raw.node.text.removesuffix("("), raw.node.column
        if not raw.node.text.endswith("(") or raw.node.kind != "operation" or name not in BUILT_IN:
            remedy = f"Only a budget or a built-in operation has parts. {suggest(name, BUILT_IN)}"
            raise BadExpression(part.column, f"nothing here has the part '{part.text}'", remedy)
        operation, inputs = BUILT_IN[name], self._mapping(raw)
        if operation.simulated:
            remedy = "A Monte Carlo result is no exact expected value. Use a budget with 'method: exact'."
            raise BadExpression(column, f"{name} cannot be called in a procedure", remedy)
        for key, given in zip(inputs.detail, inputs.arguments, strict=True):
            if key not in operation.input:
                raise BadExpression(
                    column, f"'{key}' is not an input of {name}", suggest(key, operation.input)
                )
            if (rank := _RANKS.get(operation.input[key].shape, given.type.rank)) != given.type.rank:
                raise BadExpression(column, f"{key} is {_SHAPES[given.type.rank]}", f"Give {_SHAPES[rank]}.")
        if lacking := [key for key in operation.required if key not in inputs.detail]:
            raise BadExpression(column, f"{name} lacks {' and '.join(lacking)}", f"Add {lacking[0]}=...")
        if (output := operation.output.get(part.text[1:])) is None:
            remedy = suggest(part.text[1:], operation.output)
            raise BadExpression(part.column, f"'{part.text[1:]}' is not an output of {name}", remedy)
        kinds: dict[str, Any] = {
            "verdict": "verdict",
            "label": "word",
            "count": "rounded",
            "rounded": "rounded",
        }
        kind = Type(
            kinds.get(output.kind, "number"), output.rank, inputs.type.inputs, frozenset(output.choices)
        )
        text = f"{name}({inputs.text[1:-1]}){part.text}"
        return replace(
            inputs, operation="call", arguments=(inputs,), type=kind, text=text, detail=(name, output.name)
        )


def _dotted(raw: _Raw) -> str:
    """A name, such as error.display.u; or nothing."""
    if raw.node.kind == "name":
        return raw.node.text
    start = _dotted(raw.arguments[0]) if raw.node.kind == "operation" and raw.node.text[0] == "." else ""
    return start and start + raw.node.text


def _require_function(name: str, node: Node) -> None:
    if name not in _ARITY and name in BUILT_IN:
        remedy = f"Name one, as in {name}(...).{BUILT_IN[name].outputs[0].name}."
        raise BadExpression(node.column, f"{name} has named outputs", remedy)
    if name not in _ARITY:
        remedy = suggest(_ELSEWHERE.get(name.lower(), name), [*_ARITY, *BUILT_IN])
        raise BadExpression(node.column, f"'{name}' is not a function", f"{remedy} A product needs *.")
    least, most = _ARITY[name]
    if not least <= node.arity <= most:
        takes = f"{least}" if least == most else f"{least} or {most}"
        cause = f"{name} takes {takes} argument{'s' * (most > 1)}, not {node.arity}"
        raise BadExpression(node.column, cause, "A comma parts arguments; write decimals with a point.")


class _Typing(NamedTuple):
    """The type of an operation's result."""

    name: str
    column: int
    arguments: Sequence[Expression]

    def result(self) -> Type:
        name, given = self.name, self.arguments
        rank = max(each.type.rank for each in given)
        if name in ("[", "[]", "if", "lookup"):
            return self._selection()
        if name in ("and", "or", "not"):
            self._require(given, "verdict")
            return Type("verdict", rank)
        if name in COMPARISONS:
            self._comparable()
            return Type("verdict", rank)
        if name in ROUNDINGS:
            return self._rounding(rank)
        if name == "interpolate":
            self._require(given)
            self._rank(given[1:], 1)
            return Type("number", given[0].type.rank)
        self._require(given)
        if name == "count":
            return Type("constant")
        kind = self._common(given).kind if name in (*OPERATORS, "abs", "sum", "max", "min") else "number"
        return Type(kind, 0 if name in (*STATISTICS, "max", "min") else rank)

    def _selection(self) -> Type:
        name, given = self.name, self.arguments
        if name == "[":
            self._rank(given, min(given[0].type.rank, 1))
            return self._common(given)._replace(rank=given[0].type.rank + 1)
        if name == "[]":
            self._rank(given[:1], max(given[0].type.rank, 1))
            self._require(given[1:])
            self._rank(given[1:], 0)
            return given[0].type._replace(rank=given[0].type.rank - 1)
        if name == "lookup":
            self._require(given[:2])
            self._rank(given[1:], 1)
            return given[2].type._replace(rank=given[0].type.rank)
        self._require(given[:1], "verdict")
        if not given[0].type.rank:
            self._rank(given[2:], given[1].type.rank)
        return self._common(given[1:])._replace(rank=max(each.type.rank for each in given))

    def _rounding(self, rank: int) -> Type:
        self._require(self.arguments[:2])
        for rule in self.arguments[2:]:
            if rule.type.kind != "word" or not rule.type.words <= RULES.keys():
                rules = ", ".join(f'"{each}"' for each in RULES)
                raise BadExpression(
                    self.column, f"{rule.text} is no rule for rounding", f"Choose from: {rules}."
                )
        return Type("printed" if self.name == "text" else "rounded", rank)

    def _comparable(self) -> None:
        a, b = self.arguments
        if self.name not in ("==", "!="):
            self._require(self.arguments)
        elif self._common(self.arguments).kind == "word" and not a.type.words & b.type.words:
            raise BadExpression(
                self.column, f"{a.text} is never {b.text}", suggest(b.text.strip('"'), sorted(a.type.words))
            )

    def _common(self, given: Sequence[Expression]) -> Type:
        kinds = {each.type.kind for each in given}
        if all(each.type.numeric for each in given):
            return Type("number" if "number" in kinds else "rounded" if "rounded" in kinds else "constant")
        if kinds == {"word", "printed"}:
            return Type("printed")
        self._require(given[1:], "number" if given[0].type.numeric else given[0].type.kind)
        return Type(given[0].type.kind, words=frozenset().union(*(each.type.words for each in given)))

    def _require(self, given: Sequence[Expression], kind: str = "number") -> None:
        for each in given:
            if not (each.type.numeric if kind == "number" else each.type.kind == kind):
                remedy = {
                    "verdict": "Write a comparison, such as x > 0.",
                    "number": "Join two comparisons with 'and', and choose a number with if(...).",
                }.get(kind, "Give values of one kind.")
                needs = {"verdict": "true or false", "printed": "text"}.get(kind, f"a {kind}")
                raise BadExpression(self.column, f"{each.text} is not {needs}", remedy)

    def _rank(self, given: Sequence[Expression], rank: int) -> None:
        for each in given:
            if each.type.rank != rank:
                raise BadExpression(
                    self.column, f"{each.text} is {_SHAPES[each.type.rank]}", f"Give {_SHAPES[rank]}."
                )


def _spelled(name: str, arguments: Sequence[Expression]) -> str:
    def within(each: Expression, binding: float) -> str:
        return f"({each.text})" if _BINDING.get(each.operation, 9) < binding else each.text

    if name in ("not", "negate"):
        return ("not " if name == "not" else "-") + within(arguments[0], _BINDING[name])
    if name in _BINDING:
        left, right = _BINDING[name] + (name == "**"), _BINDING[name] + (name != "**")
        return f"{within(arguments[0], left)} {name} {within(arguments[1], right)}".replace(" ** ", "**")
    if name == "[]":
        return f"{within(arguments[0], 9)}[{arguments[1].text}]"
    listed = ", ".join(each.text for each in arguments)
    return f"[{listed}]" if name == "[" else f"{name}({listed})"
