"""Equal duplicates are judged against their size. The divisor of a mean range may be unrounded."""

from tests.topics.exact import mp, real


def _unrounded(case):
    by_range = case.inputs.get("method") == "mean_range"
    variant = {"s_r": real(case.true["s_r"]) * real(1.128) / (2 / mp.sqrt(mp.pi))}
    return "the divisor 1.128 or 2 / √π", [variant] if by_range else []


SCALES = {"duplicates": lambda case: max(map(abs, case.inputs["first"]))}
VARIANTS = {"duplicates": _unrounded}
