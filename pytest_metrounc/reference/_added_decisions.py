"""Further operations."""

from pytest_metrounc.reference._consensus import consensus, degrees_of_equivalence
from pytest_metrounc.reference._decision_rules import acceptance_limits, decision, tur, tur_guard_band
from pytest_metrounc.reference._global_risk import global_risk
from pytest_metrounc.reference._precision import cochran, grubbs, mandel, precision
from pytest_metrounc.reference._top_down import duplicates, top_down

__all__ = [
    "acceptance_limits",
    "cochran",
    "consensus",
    "decision",
    "degrees_of_equivalence",
    "duplicates",
    "global_risk",
    "grubbs",
    "mandel",
    "precision",
    "top_down",
    "tur",
    "tur_guard_band",
]
