"""Drawing values of a model's output from the distributions of its inputs. JCGM 101, 6.4 and 7.3."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from pytest_metrounc.reference._expression import OPERATORS, Undefined, function_in, walk
from pytest_metrounc.reference._measurement import Measurement
from pytest_metrounc.reference._quantity import Quantity
from pytest_metrounc.reference._validate import InvalidInput

Samples = NDArray[np.float64]

_CELLS = 1_000_000
"""The most input values that are held at once."""


class Sampler:
    """A seeded stream of output values."""

    def __init__(self, measurement: Measurement, seed: int) -> None:
        _require_joint_distribution(measurement)
        _require_variances(measurement)
        self._measurement = measurement
        self._rng = np.random.Generator(np.random.PCG64(seed))
        self._root = _square_root(measurement.matrix)

    def fill(self, samples: Samples) -> Samples:
        """Overwrite an array with fresh output values, and return it."""
        step = _CELLS // max(len(self._measurement.used) + len(self._root), 16) + 1
        with np.errstate(all="ignore"):
            for start in range(0, len(samples), step):
                part = samples[start : start + step]
                part[:] = walk(self._measurement.tree, {"pi": np.pi} | self._inputs(len(part)), _apply)
        return samples

    def _inputs(self, count: int) -> dict[str, Samples]:
        measurement, rng, drawn = self._measurement, self._rng, {}
        normals = self._root @ rng.standard_normal((len(self._root), count))
        joint = dict(zip(measurement.correlated, normals, strict=True))
        for name in measurement.used:
            quantity = measurement.inputs[name]
            x = quantity.u * joint[name] if name in joint else deviations(quantity, rng, count)
            for each in measurement.corrections[name]:
                x += each.sensitivity * (each.value + deviations(each, rng, count))
            drawn[name] = quantity.value + x
            if not np.isfinite(drawn[name]).all():
                raise InvalidInput(f"inputs.{name} is too large for double precision. Use another unit.")
        return drawn


def deviations(quantity: Quantity, rng: np.random.Generator, count: int) -> Samples:
    """Draw a quantity's deviations from its value, before its sensitivity."""
    a, beta = quantity.width, quantity.beta
    if a == 0:
        return np.zeros(count)
    match quantity.distribution:
        case "rectangular":
            return a * rng.uniform(-1, 1, count)
        case "triangular" | "trapezoidal":
            return a * ((1 + beta) * rng.random(count) + (1 - beta) * rng.random(count) - 1)
        case "arcsine":
            return a * np.cos(np.pi * rng.random(count))
        case "curvilinear_trapezoid":
            return (a + quantity.d * rng.uniform(-1, 1, count)) * rng.uniform(-1, 1, count)
        case "student_t" if quantity.dof < 1e20:  # Beyond this, t is normal to the last digit.
            return a * rng.standard_t(quantity.dof, count)
    return a * rng.standard_normal(count)


def _square_root(matrix: Samples) -> Samples:
    """The symmetric square root, which is unique and, unlike Cholesky's, exists for a singular matrix."""
    if not matrix.size:
        return matrix
    values, vectors = np.linalg.eigh(matrix)
    values[values < len(values) * np.spacing(values[-1])] = 0
    return np.asarray(vectors * np.sqrt(values) @ vectors.T)


def _apply(operation: str, arguments: list[Any]) -> Any:
    result = (OPERATORS.get(operation) or function_in(np, operation))(*arguments)
    if not np.isfinite(result).all():
        raise Undefined("no finite result in some trials")
    return result


def _require_joint_distribution(measurement: Measurement) -> None:
    for name in measurement.correlated:
        if (distribution := measurement.inputs[name].distribution) != "normal":
            raise InvalidInput(
                f"inputs.{name} is {distribution}, but only normal inputs may be correlated: r does not fix "
                "any other joint distribution. Put the common cause in the model as an input of its own."
            )


def _require_variances(measurement: Measurement) -> None:
    for name in measurement.used:
        for each in (measurement.inputs[name], *measurement.corrections[name]):
            if each.distribution == "student_t" and each.dof <= 2 and each.contribution:
                raise InvalidInput(
                    f"inputs.{name} or a correction to it is student_t with dof {each.dof:g}, which has no "
                    "standard deviation. Give more than 2 degrees of freedom, or use propagate."
                )
