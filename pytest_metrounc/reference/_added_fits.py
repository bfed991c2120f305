"""Further operations."""

from pytest_metrounc.reference._curves import line_fit_weighted, polynomial_fit
from pytest_metrounc.reference._prediction import detection_limits, inverse_prediction, line_prediction
from pytest_metrounc.reference._proficiency import homogeneity, z_prime
from pytest_metrounc.reference._robust import algorithm_a, algorithm_s, robust_summary
from pytest_metrounc.reference._total_line import line_fit_total

__all__ = [
    "algorithm_a",
    "algorithm_s",
    "detection_limits",
    "homogeneity",
    "inverse_prediction",
    "line_fit_total",
    "line_fit_weighted",
    "line_prediction",
    "polynomial_fit",
    "robust_summary",
    "z_prime",
]
