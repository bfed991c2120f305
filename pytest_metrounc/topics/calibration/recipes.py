"""Recipes for calibration lines and curves."""

from itertools import accumulate

from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts
from pytest_metrounc.topics.calibration.variants import COVARIANCES, QUANTIFICATION
from pytest_metrounc.topics.lines.good_fits import readings_about_line, rounding_of_doubles
from pytest_metrounc.topics.lines.recipes import abscissae


def _line(choices: Choices, x: list[float], sizes: list[float]) -> list[float]:
    """Readings whose scatter is about `sizes`."""
    slope, level = parts.sensitivity(choices), parts.level(choices)
    scatter = zip(x, sizes, parts.readings(choices, len(x), 0), strict=True)
    return [round(level + slope * at + size * rest / 3, 4) for at, size, rest in scatter]


def _levels(choices: Choices, x: list[float]) -> list[float]:
    """Each standard is read once, twice or three times."""
    repeats = choices.pick((1, 1, 2, 3))
    return [at for at in x for _ in range(repeats)]


def _within(choices: Choices, values: list[float]) -> float:
    """Mostly between the least and the greatest, and sometimes a little beyond."""
    return round(min(values) + choices.number(-0.2, 1.2, 0.3, places=2) * (max(values) - min(values)), 3)


def _has_slope(inputs: Inputs, values: Values) -> bool:
    """A line that is nearly level puts the sample far beyond the standards."""
    return bool(values["u"] < max(inputs["x"]) - min(inputs["x"]))


def line_fit_weighted(choices: Choices) -> Inputs:
    x = abscissae(choices, choices.integer(4, 12))
    u_y = parts.widths(choices, len(x))
    return {"x": x, "y": _line(choices, x, u_y), "u_y": u_y, "weights": choices.pick(("known", "relative"))}


@refined(variants=COVARIANCES)
def line_fit_total(choices: Choices) -> Inputs:
    """The uncertainties are small against the spread, so χ² has one deep minimum."""
    x = abscissae(choices, choices.integer(5, 12))
    u_x, u_y = ([choices.number(0.05, 0.3, 0.1) for _ in x] for _ in range(2))
    return {"x": x, "y": _line(choices, x, u_y), "u_x": u_x, "u_y": u_y}


def polynomial_fit(choices: Choices) -> Inputs:
    """x starts near zero, so that its powers are far from parallel."""
    degree = choices.integer(1, 3, 2)
    start, steps = choices.number(-1, 0, 0, places=1), choices.integer(degree + 3, 12)
    x = [round(start + at, 2) for at in accumulate(choices.number(0.2, 0.6, 0.5) for _ in range(steps))]
    factors = [parts.sensitivity(choices) for _ in range(degree + 1)]
    curve = [sum(factor * at**power for power, factor in enumerate(factors)) for at in x]
    y = [round(on + rest / 5, 3) for on, rest in zip(curve, parts.readings(choices, steps, 0), strict=True)]
    origin = {"through_origin": choices.pick((1, 1, 0))} if choices.optional() else {}
    return {"x": x, "y": y, "degree": degree, **origin}


@refined(variants=rounding_of_doubles("line_prediction"))
def line_prediction(choices: Choices) -> Inputs:
    x = _levels(choices, abscissae(choices, choices.integer(4, 8)))
    return {"x": x, "y": readings_about_line(choices, x), "at": _within(choices, x)}


@refined(variants=rounding_of_doubles("inverse_prediction"), fair=_has_slope)
def inverse_prediction(choices: Choices) -> Inputs:
    x = _levels(choices, abscissae(choices, choices.integer(4, 8)))
    y = readings_about_line(choices, x)
    return {"x": x, "y": y, "reading": _within(choices, y), "replicates": choices.integer(1, 5)}


@refined(variants=QUANTIFICATION)
def detection_limits(choices: Choices) -> Inputs:
    steps = parts.widths(choices, choices.integer(5, 9))
    x = _levels(choices, [round(at, 2) for at in accumulate(steps, initial=choices.pick((0.0, 1.0)))])
    return {
        "x": x,
        "y": _line(choices, x, [choices.number(0.02, 0.2, 0.1)] * len(x)),
        "alpha": choices.pick((0.05, 0.01, 0.05, 0.01, 0.1, 0.025)),
        "replicates": choices.integer(1, 4),
    }
