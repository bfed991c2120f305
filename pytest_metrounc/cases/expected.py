"""Reading what a case expects of one output."""

import math
from collections.abc import Callable
from typing import Any

from pytest_metrounc.cases.case import DISCREPANCIES, Bound, Expected, Range, agrees, flattened, shape
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.operations import Output

LIMIT_KEYS = ("tolerance", "floor", "scale", "standard_error", "range")
EXPECTED_KEYS = ("value", "printed", *DISCREPANCIES, *LIMIT_KEYS)


def read_expected(node: Node, output: Output, default: Bound | None) -> Expected:
    """`default` is the tolerance that the case states for all its outputs."""
    default = None if output.exact else default
    if not isinstance(node.value, dict):
        return Expected(_figures(node, output, Node.number, output.rank), tolerance=default)
    keys = node.fields(f"the expected {output.name}", EXPECTED_KEYS)
    if "value" not in keys and "printed" not in keys:
        raise node.problem(
            f"the expected {output.name} has nothing to compare with. Add 'value' or 'printed'."
        )
    if output.exact and (stated := [key for key in LIMIT_KEYS if key in keys]):
        raise node.problem(f"{output.name} is a {output.kind} and is compared exactly. Remove '{stated[0]}'.")
    value, printed = (
        _figures(keys[key], output, number, output.rank) if key in keys else None
        for key, number in (("value", Node.number), ("printed", Node.decimal))
    )
    within = _range(keys["range"], output, value) if "range" in keys else None
    discrepancy = _discrepancy(node, keys, output, value, printed, within)
    return Expected(
        value,
        printed,
        discrepancy,
        keys[discrepancy].text(discrepancy) if discrepancy else "",
        read_tolerance(keys["tolerance"]) if "tolerance" in keys else default,
        _bound(keys["floor"], "floor", ("reason",)) if "floor" in keys else None,
        _size(keys["scale"], "scale") if "scale" in keys else None,
        _size(keys["standard_error"], "standard_error") if "standard_error" in keys else 0.0,
        within,
    )


def read_tolerance(node: Node) -> Bound:
    return _bound(node, "tolerance", ())


def _bound(node: Node, what: str, more: tuple[str, ...]) -> Bound:
    keys = node.fields(what, ("abs", "rel", *more), more)
    reason = keys.pop("reason").text("reason") if more else ""
    if len(keys) != 1:
        raise node.problem(f"{what} takes exactly one of 'abs' and 'rel', such as {{rel: 1e-6}}.")
    ((kind, amount),) = keys.items()
    size = _size(amount, what)
    if kind == "rel" and size >= 1:
        raise node.problem(f"a relative {what} is a fraction below 1. For {size:g} %, write {size / 100:g}.")
    return Bound(kind, size, reason)


def _range(node: Node, output: Output, value: Any) -> Range:
    if output.kind == "rounded":
        raise node.problem(f"{output.name} is a rounded result and is compared exactly. Remove 'range'.")
    if value is None:
        raise node.problem(f"the range of {output.name} has no 'value' beside it. Add the usual result.")
    keys = node.fields("range", ("low", "high", "reason"), ("low", "high", "reason"))
    low, high = (_figures(keys[end], output, Node.number, output.rank) for end in ("low", "high"))
    if not shape(low) == shape(high) == shape(value):
        raise node.problem(f"the range and the value of {output.name} differ in shape. Make them alike.")
    for (_, least), (_, usual), (_, most) in zip(*map(flattened, (low, value, high)), strict=True):
        if not -math.inf < least <= usual <= most < math.inf:
            raise node.problem(
                f"the range of {output.name} must be finite and hold its value, but runs from {least} to "
                f"{most} for {usual}. Correct 'low' or 'high'."
            )
    return Range(low, high, keys["reason"].text("reason"))


def _size(node: Node, what: str) -> float:
    if not 0 <= (size := node.number(what)) < math.inf:
        raise node.problem(f"{what} must be finite and not negative, but is {size}.")
    return float(size)


def _figures(node: Node, output: Output, number: Callable[[Node, str], Any], rank: int) -> Any:
    if rank:
        if not (entries := node.items(output.name)):
            raise node.problem(f"the expected {output.name} is an empty list. Give its entries.")
        return [_figures(entry, output, number, rank - 1) for entry in entries]
    if output.kind == "verdict":
        return node.flag(output.name)
    if output.kind == "label":
        name = output.name
        return node.choice(f"a choice for {name}", output.choices) if output.choices else node.text(name)
    return number(node, output.name)


def _discrepancy(
    node: Node, keys: dict[str, Node], output: Output, value: Any, printed: Any, within: Range | None
) -> str:
    """A printed figure that some variant gives is no discrepancy."""
    both = value is not None and printed is not None
    if both and shape(value) != shape(printed):
        raise node.problem(
            f"the value and the printed figures of {output.name} differ in shape. Make them alike."
        )
    given = [key for key in DISCREPANCIES if key in keys]
    if both and not agrees(within.nearest(printed) if within else value, printed):
        if len(given) != 1:
            raise node.problem(
                f"the printed {output.name} does not agree with its value within half a unit of the last "
                f"digit. Correct it, or give the reason under exactly one of: {', '.join(DISCREPANCIES)}."
            )
        return given[0]
    if given:
        cause = "agrees with its value" if both else "does not have both 'value' and 'printed'"
        raise node.problem(f"the expected {output.name} {cause}, so it needs no '{given[0]}'. Remove that.")
    return ""
