"""The Mandel-Paule iteration may stop when a step in tau² is under 1.2e-4 of the variance of the results."""

import statistics

from tests.topics.consensus import oracle
from tests.topics.exact import fraction, real


def _stopped_early(case):
    given, tau, ends = case.inputs, real(case.true["tau"]), []
    if given["method"] == "mandel_paule" and tau:
        step = real(1.2e-4) * real(statistics.variance(map(fraction, given["values"])))
        ends = [max(0, tau**2 - step), tau**2 + step]
    return "where the iteration stops", [oracle.consensus(**given, between=end) for end in ends]


VARIANTS = {"consensus": _stopped_early}
