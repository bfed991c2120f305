"""Integrals of a smooth amplitude times sin(x·t) over panels of t, for any x at the same cost."""

import math
import sys
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from pytest_metrounc.reference._coverage.characteristic import Complexes, Reals

EPSILON = sys.float_info.epsilon
GAUSS_PHASE = 26.0
"""The most radians over half a panel for which the Gauss rule follows an oscillation."""
AMPLITUDE_PHASE = 6.0
"""The most radians over half a panel by which an amplitude may itself oscillate."""

_POINTS, _DEGREES = 40, 32


def _gauss_rule() -> tuple[Reals, Reals]:
    """NumPy's nodes, with weights from Christoffel's sum, which keeps two more digits than NumPy's."""
    nodes = legendre.leggauss(_POINTS)[0]
    return nodes, 1 / (legendre.legvander(nodes, _POINTS - 1) ** 2 @ (np.arange(_POINTS) + 0.5))


_NODES, _WEIGHTS = _gauss_rule()
_TO_LEGENDRE = np.linalg.inv(legendre.legvander(_NODES, _POINTS - 1)).T
# Row k, column m: the m-th derivative of the Legendre polynomial P_k at +1, then at −1.
_AT_END = np.array(
    [[math.perm(k + m, 2 * m) / (2**m * math.factorial(m)) for m in range(_DEGREES)] for k in range(_DEGREES)]
)
_AT_START = _AT_END * (-1.0) ** np.add.outer(np.arange(_DEGREES), np.arange(_DEGREES))


@dataclass(frozen=True)
class Panels:
    centre: Reals
    half: Reals

    @property
    def nodes(self) -> Reals:
        """A row for each panel."""
        return self.centre[:, None] + self.half[:, None] * _NODES

    def __getitem__(self, rows: np.ndarray) -> "Panels":
        return Panels(self.centre[rows], self.half[rows])


class Sines:
    """∫ amplitude(t)·sin(x·t) dt by Gauss's rule, on panels that are short against 1 / x."""

    def __init__(self, panels: Panels, amplitude: Reals) -> None:
        self._t = panels.nodes.ravel()
        self._weights = (amplitude * _WEIGHTS * panels.half[:, None]).ravel()

    def __call__(self, x: float) -> float:
        return float((self._weights * np.sin(x * self._t)).sum())

    def error(self, x: float, noise: float) -> float:
        """Rounding, in amplitudes whose relative error is `noise` and in the phases."""
        size, phase = np.abs(self._weights), x * self._t
        return float(noise * (size * np.abs(np.sin(phase))).sum() + 2 * EPSILON * _norm(size * phase))


class Waves:
    """Im ∫ amplitude(t)·exp(i·(frequency + x)·t) dt, with a frequency for each panel.

    Where the phase turns too fast for Gauss's rule, the amplitude's Legendre series is integrated by parts
    until it ends. That is Filon's idea, and it is exact however many periods the panel holds.
    """

    def __init__(self, panels: Panels, frequency: Reals, amplitude: Complexes) -> None:
        self._panels, self._frequency, self._t = panels, frequency, panels.nodes
        self._ends = np.stack([panels.centre + panels.half, panels.centre - panels.half])
        scaled = amplitude * panels.half[:, None]
        self._weights = scaled * _WEIGHTS
        series = scaled @ _TO_LEGENDRE
        kept = series[:, :_DEGREES]
        self._derivatives = np.stack([kept @ _AT_END, -(kept @ _AT_START)])
        self._dropped = np.abs(series[:, _DEGREES:]).sum(axis=1)

    def __call__(self, x: float) -> float:
        frequency = self._frequency + x
        phase = frequency * self._panels.half
        slow = np.abs(phase) <= GAUSS_PHASE
        by_gauss = self._weights[slow] * _turned(frequency[slow, None] * self._t[slow])
        ratio = np.where(slow, 0, 1j) / np.where(slow, 1, phase)
        powers = np.cumprod(np.broadcast_to(ratio[:, None], (ratio.size, _DEGREES)), axis=1)
        by_parts = np.einsum("erm,rm->er", self._derivatives, powers) * _turned(frequency * self._ends)
        return float(by_gauss.imag.sum() - by_parts.imag.sum(axis=0).sum())

    def error(self, x: float, noise: float) -> float:
        """Rounding as for `Sines`, and the part of each series that was dropped."""
        frequency = np.abs(self._frequency + x)
        phase = frequency * self._panels.half
        slow = phase <= GAUSS_PHASE
        damping = np.where(slow, 1, 4 / np.maximum(phase, 1))
        size = np.abs(self._weights).sum(axis=1) * damping
        rounding = noise * size.sum() + EPSILON / 2 * _norm(size * frequency * self._panels.centre)
        return float(rounding + (self._dropped * damping)[~slow].sum())


def _norm(values: Reals) -> float:
    return math.sqrt((values * values).sum())


def _turned(phase: Reals) -> Complexes:
    """exp(i·phase), without the C library's cexp, which some systems lack."""
    return np.cos(phase) + 1j * np.sin(phase)
