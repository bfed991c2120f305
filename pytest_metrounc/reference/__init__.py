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
from pytest_metrounc.reference._coverage import coverage_factor
from pytest_metrounc.reference._coverage.result import AccuracyError
from pytest_metrounc.reference._en import (
    en,
    en_correlated,
    en_permissible,
    en_power,
    en_repeatability,
    en_shared_standard,
)
from pytest_metrounc.reference._jacobi import k_jacobi
from pytest_metrounc.reference._monte_carlo import propagate_distributions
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
from pytest_metrounc.reference._propagate import propagate
from pytest_metrounc.reference._quantiles import k_student
from pytest_metrounc.reference._ratings import mutual_rating, weighted_rating
from pytest_metrounc.reference._regression import line_fit, type_a_trend
from pytest_metrounc.reference._rounding import round_result
from pytest_metrounc.reference._type_a import anova, type_a, type_a_weighted, weighted_mean
from pytest_metrounc.reference._type_b import type_b, type_b_dof, type_b_dof_containment
from pytest_metrounc.reference._validate import InvalidInput

name = "reference"
version = __version__

__all__ = [
    "AccuracyError",
    "InvalidInput",
    "anova",
    "combined_kurtosis",
    "combined_uncertainty",
    "competence",
    "concordance_influence",
    "conformance_probability",
    "conformism",
    "coverage_factor",
    "critical_difference",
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
    "k_empirical",
    "k_gram_charlier",
    "k_jacobi",
    "k_kurtosis",
    "k_student",
    "kendall_w",
    "line_fit",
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
    "propagate",
    "propagate_distributions",
    "round_result",
    "sample_kurtosis",
    "spearman",
    "type_a",
    "type_a_trend",
    "type_a_weighted",
    "type_b",
    "type_b_dof",
    "type_b_dof_containment",
    "weighted_mean",
    "weighted_rating",
    "z_score",
    "zeta_score",
]

from pytest_metrounc.reference import _added_budgets, _added_decisions, _added_fits  # noqa: E402
from pytest_metrounc.reference._added_budgets import *  # noqa: E402, F403
from pytest_metrounc.reference._added_decisions import *  # noqa: E402, F403
from pytest_metrounc.reference._added_fits import *  # noqa: E402, F403

__all__ += _added_budgets.__all__
__all__ += _added_decisions.__all__
__all__ += _added_fits.__all__
