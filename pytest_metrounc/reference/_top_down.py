"""Uncertainty from validation and quality-control data. Nordtest TR 537."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from pytest_metrounc.reference._exact import (
    UNROUNDED,
    decimals,
    exact,
    mean,
    products,
    reciprocals,
    root,
    total,
    variance,
)
from pytest_metrounc.reference._validate import (
    InvalidInput,
    indexed,
    numbers,
    require_choice,
    require_count,
    require_non_negative,
    require_same_length,
)

_D2 = Fraction("1.128")
"""The mean range of two normal results, in standard deviations, as the tables of range charts give it."""

_WHOLE = {"fraction": 1, "percent": 100}


@dataclass(frozen=True)
class Duplicates:
    """The repeatability standard deviation of one result."""

    s_r: float


@dataclass(frozen=True)
class TopDown:
    """A combined standard uncertainty, its part that is due to bias, and the root mean square bias."""

    u_c: float
    u_bias: float
    rms: float


def duplicates(
    *, first: Iterable[float], second: Iterable[float], relative: str | None = None, method: str = "pooled"
) -> Duplicates:
    """Find the repeatability from samples that were each analysed twice.

    >>> duplicates(first=[10.1, 20.0], second=[10.4, 19.6])
    Duplicates(s_r=0.25)
    """
    require_choice(("pooled", "mean_range", "sd_of_differences"), method=method)
    least = 2 if method == "sd_of_differences" else 1
    a, b = decimals(numbers("first", first, least)), decimals(numbers("second", second, least))
    require_same_length(first=a, second=b)
    d, factor = list(map(UNROUNDED.subtract, a, b)), 1
    if relative is not None:
        require_choice(_WHOLE, relative=relative)
        d, factor = products(d, reciprocals(_positive_sums(a, b))), 2 * _WHOLE[relative]
    if method == "mean_range":
        square = (mean([each.copy_abs() for each in d]) / _D2) ** 2
    else:
        square = (total(d, d) / len(d) if method == "pooled" else variance(d)) / 2
    return Duplicates(root("s_r", factor**2 * square))


def top_down(
    *,
    u_rw: float,
    biases: Iterable[float],
    u_references: Iterable[float],
    s: float | None = None,
    n: int | None = None,
) -> TopDown:
    """Combine within-laboratory reproducibility with the evidence on bias.

    >>> top_down(u_rw=12, biases=[3, -3], u_references=[3, 5])
    TopDown(u_c=13.0, u_bias=5.0, rms=3.0)
    """
    require_non_negative(u_rw=u_rw)
    b, references = decimals(numbers("biases", biases)), numbers("u_references", u_references)
    require_non_negative(**indexed("u_references", references))
    if len(references) > 1:
        require_same_length(biases=b, u_references=references)
    mean_square = total(b, b) / len(b)
    bias = mean_square + mean(decimals(references)) ** 2
    if s is not None or n is not None:
        if s is None or n is None or len(b) > 1:
            raise InvalidInput(
                "s and n belong to one reference material. Give both with one bias, or neither."
            )
        require_non_negative(s=s)
        require_count(2, n=n)
        bias += exact(s) ** 2 / int(n)
    return TopDown(root("u_c", exact(u_rw) ** 2 + bias), root("u_bias", bias), root("rms", mean_square))


def _positive_sums(first: list[Decimal], second: list[Decimal]) -> list[Decimal]:
    sums = list(map(UNROUNDED.add, first, second))
    for index, each in enumerate(sums):
        if each <= 0:
            raise InvalidInput(
                f"first[{index}] and second[{index}] have a mean that is not above zero, so their relative "
                "difference is not defined. Leave out relative."
            )
    return sums
