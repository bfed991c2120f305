"""Experts' quality, and the size and uncertainty of a panel, from Bubela et al. (2016)."""

import math
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import count

from pytest_metrounc.reference._exact import decimals, exact, mean, root, rounded
from pytest_metrounc.reference._quantiles import normal_quantile, student_quantile
from pytest_metrounc.reference._type_a import mean_with_variance
from pytest_metrounc.reference._validate import (
    InvalidInput,
    indexed,
    numbers,
    positive_numbers,
    require_count,
    require_non_negative,
    require_positive,
    require_same_length,
    require_within,
    table,
)

_LARGEST = Fraction(sys.float_info.max)


@dataclass(frozen=True)
class Deviations:
    """How far each expert is from the panel's mean."""

    deviations: tuple[float, ...]


@dataclass(frozen=True)
class Conformism:
    """An expert's level of conformism."""

    level: int


@dataclass(frozen=True)
class Quality:
    """An expert's combined index, from 0 to 10 points."""

    q: float


@dataclass(frozen=True)
class Attestation:
    """Whether an expert reaches every limit."""

    attested: bool


@dataclass(frozen=True)
class PanelError:
    """The error of a panel's mean, in standard deviations of one expert."""

    error: float


@dataclass(frozen=True)
class PanelSize:
    """The number of experts needed."""

    experts: int


@dataclass(frozen=True)
class PanelUncertainty:
    """The uncertainty of a series of objects, with each object's mean score and its own uncertainty."""

    expanded: float
    u_a: float
    u_c: float
    means: tuple[float, ...]
    u_objects: tuple[float, ...]


def expert_deviation(*, scores: Iterable[Iterable[float]]) -> Deviations:
    """Measure how far each expert is from the panel's mean. Bubela et al. (2016), eq. 4.

    >>> expert_deviation(scores=[[0.2, 0.8], [0.4, 0.6], [0.9, 0.1]]).deviations
    (0.3, 0.1, 0.4)
    """
    columns = _columns(scores)
    means = [mean(column) for column in columns]
    distances = [
        Fraction(sum(abs(centre - Fraction(score)) for centre, score in zip(means, row, strict=True)), 2)
        for row in zip(*columns, strict=True)
    ]
    return Deviations(tuple(rounded("deviations", distance) for distance in distances))


def conformism(*, errors_alone: int, errors_in_group: int) -> Conformism:
    """Compare an expert's mistakes alone and with a false group. Bubela et al. (2016), eq. 1.

    >>> conformism(errors_alone=2, errors_in_group=5).level
    -3
    """
    require_count(0, errors_alone=errors_alone, errors_in_group=errors_in_group)
    return Conformism(int(errors_alone) - int(errors_in_group))


def expert_quality(*, indices: Iterable[float]) -> Quality:
    """Average an expert's indices. Bubela et al. (2016), eq. 6.

    >>> expert_quality(indices=[7.1, 8.2, 9.3, 6.0]).q
    7.65
    """
    points = numbers("indices", indices)
    require_within(0, 10, **indexed("indices", points))
    return Quality(float(mean(decimals(points))))


def expert_attestation(
    *, competence: float, interest: float, impartiality: float, reliability: float
) -> Attestation:
    """Hold an expert's indices against the recommended lower limits. Bubela et al. (2016), Table 6.

    >>> expert_attestation(competence=3, interest=5, impartiality=5, reliability=5).attested
    True
    """
    require_within(
        0, 10, competence=competence, interest=interest, impartiality=impartiality, reliability=reliability
    )
    return Attestation(bool(competence >= 3 and interest >= 5 and impartiality >= 5 and reliability >= 5))


def panel_error(*, experts: int, p: float) -> PanelError:
    """Find the error of a panel's mean. Bubela et al. (2016), eq. 10.

    >>> round(panel_error(experts=4, p=0.9).error, 4)
    1.1767
    """
    require_count(2, experts=experts)
    return PanelError(_error(int(experts), p))


def panel_size(*, error: float, p: float, s: float = 1.0) -> PanelSize:
    """Find the smallest panel whose mean is within an error. Bubela et al. (2016), eqs. 7 to 9.

    >>> panel_size(error=1, p=0.95).experts
    7
    """
    require_positive(error=error, s=s)
    ratio = exact(error) / exact(s)
    # t exceeds z, so no smaller panel can do, and the answer is only about z² / 2 further on.
    least = max(2, math.floor((exact(normal_quantile(p)) / ratio) ** 2))
    if least > _LARGEST:
        raise InvalidInput(f"error is too small at {error}: the panel's size is beyond double precision.")
    return PanelSize(next(m for m in count(least) if _error(m, p) <= float(min(ratio, _LARGEST))))


def panel_uncertainty(
    *, scores: Iterable[Iterable[float]], p: float, weights: Iterable[float] | None = None, u_b: float = 0.0
) -> PanelUncertainty:
    """Find the uncertainty of a panel's scores for a series of objects. Bubela et al. (2016), eqs. 11 to 16.

    >>> result = panel_uncertainty(scores=[[1, 2], [7, 10]], p=0.95, u_b=12)
    >>> result.means, result.u_objects, result.u_a, result.u_c
    ((4.0, 6.0), (3.0, 4.0), 5.0, 13.0)
    """
    columns = _columns(scores)
    m = len(columns[0])
    w = decimals([1] * m if weights is None else positive_numbers("weights", weights))
    require_same_length(scores=columns[0], weights=w)
    require_non_negative(u_b=u_b)
    means, variances = zip(*(mean_with_variance(column, w) for column in columns), strict=True)
    series = sum(variances, Fraction(0))
    combined = series + exact(u_b) ** 2
    return PanelUncertainty(
        expanded=root("expanded", exact(student_quantile(m - 1, p)) ** 2 * combined),
        u_a=root("u_a", series),
        u_c=root("u_c", combined),
        means=tuple(map(float, means)),
        u_objects=tuple(root("u_objects", each) for each in variances),
    )


def _columns(scores: object) -> list[list[Decimal]]:
    """The scores of each object."""
    return [decimals(column) for column in zip(*table("scores", scores, 2, 1), strict=True)]


def _error(experts: int, p: float) -> float:
    return root("error", exact(student_quantile(experts - 1, p)) ** 2 / experts)
