"""The legitimate variants of calibration lines, and the scale for points that lie on their curve."""

from tests.topics.calibration.oracle import other_covariances, sample_uncertainty
from tests.topics.exact import fraction, student_quantile


def _without_iteration(case):
    x, y, alpha, replicates = (case.inputs[name] for name in ("x", "y", "alpha", "replicates"))
    u = sample_uncertainty(x, y, replicates)(3 * case.true["decision"])
    limit = 3 * student_quantile(len(x) - 2, 1 - fraction(alpha)) * u
    return "solved, or with u at three times the decision limit", [{"quantification": limit}]


SCALES = dict.fromkeys(("line_fit_weighted", "polynomial_fit", "line_prediction"), lambda case: 1)
VARIANTS = {
    "line_fit_total": lambda case: (
        "the adjusted, propagated or Hessian covariance",
        other_covariances(**case.inputs),
    ),
    "detection_limits": _without_iteration,
}
