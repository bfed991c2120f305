"""Recipes for Type B evaluation."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.topics._shared import parts


def type_b(choices: Choices) -> Inputs:
    """The plain form is a half-width alone."""
    if not choices.optional():
        return parts.quantity(choices, parts.BOUNDED[:3])
    if choices.flag():
        return _quoted(choices)
    inputs = parts.quantity(choices, (*parts.BOUNDED, "curvilinear_trapezoid"))
    if choices.flag():
        centre, half_width = parts.level(choices), inputs.pop("half_width")
        inputs |= {"lower": round(centre - half_width, 3), "upper": round(centre + half_width, 3)}
    return inputs


def type_b_dof(choices: Choices) -> Inputs:
    return {"relative_uncertainty": choices.number(0.05, 0.5, 0.3, places=4)}


def type_b_dof_containment(choices: Choices) -> Inputs:
    limit = parts.width(choices)
    return {
        "limit": limit,
        "u_limit": round(limit * choices.number(0.05, 0.3, 0.2), 4),
        "p": choices.number(0.7, 0.97, 0.95),
        "u_p": choices.number(0.002, 0.02, 0.01),
    }


def _quoted(choices: Choices) -> Inputs:
    form, normal = (
        choices.pick(("k", "p", "dof")),
        {"distribution": "normal", "expanded": parts.width(choices)},
    )
    if form == "k":
        return normal | {"k": choices.number(1.5, 3.5, 2, places=2)}
    student = {"distribution": "student_t", "dof": parts.degrees_of_freedom(choices)} if form == "dof" else {}
    return normal | {"p": parts.probability(choices)} | student
