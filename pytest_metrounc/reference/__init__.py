"""The reference implementation: a function for each operation, and a useful library by itself.

Each takes its inputs by keyword, returns a frozen result, and raises InvalidInput, a ValueError, for input
on which the calculation is not defined.

>>> round(type_a(observations=[1, 2, 4]).u, 4)
0.8819
"""

from pytest_metrounc import __version__
from pytest_metrounc.reference._approximations import (
    combined_kurtosis,
    k_empirical,
    k_gram_charlier,
    k_kurtosis,
    sample_kurtosis,
)
from pytest_metrounc.reference._combination import combined_uncertainty, effective_dof, expanded_uncertainty
from pytest_metrounc.reference._competence import (
    competence,
    critical_difference,
    negligible_components,
    permissible_random_uncertainty,
    permissible_uncertainty,
    personnel_uncertainty,
)
from pytest_metrounc.reference._concordance import concordance_influence, kendall_w, spearman
from pytest_metrounc.reference._conformity import conformance_probability, z_score, zeta_score
from pytest_metrounc.reference._consensus import consensus, degrees_of_equivalence
from pytest_metrounc.reference._coverage import coverage_factor
from pytest_metrounc.reference._coverage.result import AccuracyError
from pytest_metrounc.reference._curves import line_fit_weighted, polynomial_fit
from pytest_metrounc.reference._decision_rules import acceptance_limits, decision, tur, tur_guard_band
from pytest_metrounc.reference._dominant import k_dominant
from pytest_metrounc.reference._en import (
    en,
    en_correlated,
    en_permissible,
    en_power,
    en_repeatability,
    en_shared_standard,
)
from pytest_metrounc.reference._global_risk import global_risk
from pytest_metrounc.reference._jacobi import k_jacobi
from pytest_metrounc.reference._kragten import kragten
from pytest_metrounc.reference._monte_carlo import propagate_distributions
from pytest_metrounc.reference._multivariate import propagate_multivariate
from pytest_metrounc.reference._ordinal import (
    frobenius,
    ordinal_arithmetize,
    ordinal_calibrate,
    ordinal_compose,
    ordinal_dispersion,
)
from pytest_metrounc.reference._panels import (
    conformism,
    expert_attestation,
    expert_deviation,
    expert_quality,
    panel_error,
    panel_size,
    panel_uncertainty,
)
from pytest_metrounc.reference._precision import cochran, grubbs, mandel, precision
from pytest_metrounc.reference._prediction import detection_limits, inverse_prediction, line_prediction
from pytest_metrounc.reference._proficiency import homogeneity, z_prime
from pytest_metrounc.reference._propagate import propagate
from pytest_metrounc.reference._quantiles import k_student
from pytest_metrounc.reference._ratings import mutual_rating, weighted_rating
from pytest_metrounc.reference._regression import line_fit, type_a_trend
from pytest_metrounc.reference._robust import algorithm_a, algorithm_s, robust_summary
from pytest_metrounc.reference._rounding import round_result
from pytest_metrounc.reference._second_order import propagate_second_order
from pytest_metrounc.reference._top_down import duplicates, top_down
from pytest_metrounc.reference._total_line import line_fit_total
from pytest_metrounc.reference._type_a import anova, pooled_sd, type_a, type_a_weighted, weighted_mean
from pytest_metrounc.reference._type_b import type_b, type_b_dof, type_b_dof_containment
from pytest_metrounc.reference._validate import InvalidInput

name = "reference"
version = __version__

__all__ = [
    "AccuracyError",
    "InvalidInput",
    "acceptance_limits",
    "algorithm_a",
    "algorithm_s",
    "anova",
    "cochran",
    "combined_kurtosis",
    "combined_uncertainty",
    "competence",
    "concordance_influence",
    "conformance_probability",
    "conformism",
    "consensus",
    "coverage_factor",
    "critical_difference",
    "decision",
    "degrees_of_equivalence",
    "detection_limits",
    "duplicates",
    "effective_dof",
    "en",
    "en_correlated",
    "en_permissible",
    "en_power",
    "en_repeatability",
    "en_shared_standard",
    "expanded_uncertainty",
    "expert_attestation",
    "expert_deviation",
    "expert_quality",
    "frobenius",
    "global_risk",
    "grubbs",
    "homogeneity",
    "inverse_prediction",
    "k_dominant",
    "k_empirical",
    "k_gram_charlier",
    "k_jacobi",
    "k_kurtosis",
    "k_student",
    "kendall_w",
    "kragten",
    "line_fit",
    "line_fit_total",
    "line_fit_weighted",
    "line_prediction",
    "mandel",
    "mutual_rating",
    "negligible_components",
    "ordinal_arithmetize",
    "ordinal_calibrate",
    "ordinal_compose",
    "ordinal_dispersion",
    "panel_error",
    "panel_size",
    "panel_uncertainty",
    "permissible_random_uncertainty",
    "permissible_uncertainty",
    "personnel_uncertainty",
    "polynomial_fit",
    "pooled_sd",
    "precision",
    "propagate",
    "propagate_distributions",
    "propagate_multivariate",
    "propagate_second_order",
    "robust_summary",
    "round_result",
    "sample_kurtosis",
    "spearman",
    "top_down",
    "tur",
    "tur_guard_band",
    "type_a",
    "type_a_trend",
    "type_a_weighted",
    "type_b",
    "type_b_dof",
    "type_b_dof_containment",
    "weighted_mean",
    "weighted_rating",
    "z_prime",
    "z_score",
    "zeta_score",
]
