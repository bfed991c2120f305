"""Software may take the factors of the wider limit from a table, which gives two decimals."""

from tests.topics.exact import mp, real
from tests.topics.proficiency.oracle import wider_factors


def _tabled_factors(case):
    g, m = len(case.inputs["groups"]), len(case.inputs["groups"][0])
    f1, f2 = (mp.nint(100 * each) / 100 for each in wider_factors(g, m))
    limit = mp.sqrt(f1 * (3 * real(case.inputs["sigma"]) / 10) ** 2 + f2 * real(case.true["s_within"]) ** 2)
    return "exact or tabled factors", [{"wider_limit": limit}] if m == 2 and g <= 20 else []


VARIANTS = {"homogeneity": _tabled_factors}
