"""Readings without scatter are judged against their size, and equal groups against the scatter within."""

from decimal import ROUND_DOWN, Context

from tests.topics.type_a import nist_rule


def _size(case):
    return abs(case.true["mean"])


def _by_rule(floors, name):
    """The long series have a bound of their own, which is tighter."""
    return lambda case: floors(case.inputs[name]) if case.id.startswith("nist-rule/") else case.shifted()


SCALES = {
    "type_a": _size,
    "type_a_weighted": _size,
    "pooled_sd": lambda case: 1,
    "anova": lambda case: Context(prec=1, rounding=ROUND_DOWN).create_decimal(case.true["s_r"]),
}
FLOORS = {
    "type_a": _by_rule(nist_rule.type_a_floors, "observations"),
    "anova": _by_rule(nist_rule.anova_floors, "groups"),
}
