"""Recipes for coverage factors."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.topics._shared import parts


def k_student(choices: Choices) -> Inputs:
    return {"dof": parts.degrees_of_freedom(choices), "p": parts.probability(choices)}


def coverage_factor(choices: Choices) -> Inputs:
    shapes = ("normal", "normal", "rectangular", *parts.BOUNDED, "student_t")
    components = parts.components(choices, choices.integer(1, 5), shapes)
    return {"components": components, "p": parts.probability(choices)}
