"""The competence of the people who calibrate, from Eremenko et al. (2022)."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from scipy import special

from pytest_metrounc.reference._en import EnScore
from pytest_metrounc.reference._exact import decimals, exact, mean, root, variance
from pytest_metrounc.reference._type_b import StandardUncertainty
from pytest_metrounc.reference._validate import (
    InvalidInput,
    indexed,
    numbers,
    require_count,
    require_finite,
    require_non_negative,
    require_positive,
)

_RANGE = Fraction("2.8")
"""The 95 % limit of the difference of two results, in standard deviations."""

_TAIL = 0.025
"""Each tail of the F test."""


@dataclass(frozen=True)
class CriticalDifference:
    """A critical difference. `satisfactory` is None without a difference to judge."""

    cd: float
    satisfactory: bool | None


@dataclass(frozen=True)
class PersonnelUncertainty:
    """The uncertainty due to personnel. `negligible` is None without the rest of the budget."""

    u: float
    negligible: bool | None


@dataclass(frozen=True)
class Competence:
    """The comparison of two people. `en` is None where `statistic` is "none"."""

    en: float | None
    satisfactory: bool
    statistic: str
    u_personnel: float


@dataclass(frozen=True)
class PermissibleUncertainty:
    """The limit for a calibration. `adequate` is None without an uncertainty to judge."""

    expanded_max: float
    adequate: bool | None


@dataclass(frozen=True)
class NegligibleComponents:
    """Whether each component may be left out."""

    negligible: tuple[bool, ...]


def permissible_uncertainty(
    *, instrument_limit: float, expanded: float | None = None
) -> PermissibleUncertainty:
    """Find the largest uncertainty for an instrument's calibration. Eremenko et al. (2022), section 5.2.

    >>> permissible_uncertainty(instrument_limit=0.6, expanded=0.2)
    PermissibleUncertainty(expanded_max=0.2, adequate=True)
    """
    require_positive(instrument_limit=instrument_limit)
    limit = exact(instrument_limit) / 3
    if expanded is None:
        return PermissibleUncertainty(float(limit), None)
    require_non_negative(expanded=expanded)
    return PermissibleUncertainty(float(limit), exact(expanded) <= limit)


def negligible_components(*, u: Iterable[float]) -> NegligibleComponents:
    """Find the components below a third of the largest. Eremenko et al. (2022), section 2.

    >>> negligible_components(u=[0.3, 0.1, 0.09]).negligible
    (False, False, True)
    """
    sizes = numbers("u", u)
    require_non_negative(**indexed("u", sizes))
    limit = exact(max(sizes)) / 3
    return NegligibleComponents(tuple(exact(each) < limit for each in sizes))


def critical_difference(
    *, s_r: float, n1: int, n2: int, difference: float | None = None
) -> CriticalDifference:
    """Find the critical difference of two means. ISO 5725-6, as in Eremenko et al. (2022), eqs. 2 and 3.

    >>> critical_difference(s_r=0.1, n1=4, n2=4, difference=-0.14)
    CriticalDifference(cd=0.14, satisfactory=True)
    """
    require_non_negative(s_r=s_r)
    require_count(1, n1=n1, n2=n2)
    cd2 = (_RANGE * exact(s_r)) ** 2 * (1 / (2 * exact(n1)) + 1 / (2 * exact(n2)))
    if difference is None:
        return CriticalDifference(root("cd", cd2), None)
    require_finite(difference=difference)
    return CriticalDifference(root("cd", cd2), exact(difference) ** 2 <= cd2)


def permissible_random_uncertainty(*, expanded_max: float, u_standard: float) -> StandardUncertainty:
    """Find what the permissible uncertainty leaves for random effects. Eremenko et al. (2022), eq. 9.

    >>> permissible_random_uncertainty(expanded_max=1, u_standard=0.3).u
    0.4
    """
    return StandardUncertainty(root("u", _permissible_variance(expanded_max, u_standard)))


def personnel_uncertainty(*, results: Iterable[float], u_rest: float | None = None) -> PersonnelUncertainty:
    """Find the uncertainty due to personnel from their results' range. Eremenko et al. (2022), eq. 5.

    >>> personnel_uncertainty(results=[10.16, 10.30, 10.21], u_rest=0.15)
    PersonnelUncertainty(u=0.05, negligible=False)
    """
    x = numbers("results", results, 2)
    u = (exact(max(x)) - exact(min(x))) / _RANGE
    if u_rest is None:
        return PersonnelUncertainty(float(u), None)
    require_non_negative(u_rest=u_rest)
    return PersonnelUncertainty(float(u), u < exact(u_rest) / 3)


def competence(
    *, observations1: Iterable[float], observations2: Iterable[float], expanded_max: float, u_standard: float
) -> Competence:
    """Compare two people's readings by the score that their scatter calls for.

    Eremenko et al. (2022), section 5.2. Three things that it leaves open are interpreted: the F test is
    two-sided at 5 %, one excessive s / √n is enough to call for it, and unlike variances are unsatisfactory.

    >>> competence(observations1=[10.0, 10.6], observations2=[9.2, 10.0], expanded_max=1, u_standard=0.3)
    Competence(en=0.7, satisfactory=True, statistic='en_repeatability', u_personnel=0.25)
    """
    x1 = decimals(numbers("observations1", observations1, 2))
    x2 = decimals(numbers("observations2", observations2, 2))
    permissible = _permissible_variance(expanded_max, u_standard)
    n1, n2, v1, v2 = len(x1), len(x2), variance(x1), variance(x2)
    if not v1 + v2:
        raise InvalidInput(
            "observations1 and observations2 have no scatter to score against. Use en_permissible instead."
        )
    difference = mean(x1) - mean(x2)
    u_personnel = float(abs(difference) / _RANGE)
    if max(v1 / n1, v2 / n2) <= permissible:
        statistic, score = "en_repeatability", EnScore.of(difference, 4 * (v1 / n1 + v2 / n2))
    elif _alike(v1, n1 - 1, v2, n2 - 1):
        statistic, score = "en_permissible", EnScore.of(difference, 2 * exact(expanded_max) ** 2)
    else:
        return Competence(None, False, "none", u_personnel)
    return Competence(score.en, score.satisfactory, statistic, u_personnel)


def _permissible_variance(expanded_max: float, u_standard: float) -> Fraction:
    require_positive(expanded_max=expanded_max)
    require_non_negative(u_standard=u_standard)
    left = (exact(expanded_max) / 2) ** 2 - exact(u_standard) ** 2
    if left < 0:
        raise InvalidInput(
            f"u_standard is {u_standard}, over half of expanded_max ({expanded_max}), which leaves nothing "
            "for random effects. Check that u_standard is a standard uncertainty, not an expanded one."
        )
    return left


def _alike(v1: Fraction, dof1: int, v2: Fraction, dof2: int) -> bool:
    """Whether two variances pass the F test."""
    below = special.betainc(dof1 / 2, dof2 / 2, float(dof1 * v1 / (dof1 * v1 + dof2 * v2)))
    return bool(_TAIL <= below <= 1 - _TAIL)
