"""Tables of critical values have three digits, or three decimals that may be rounded either way."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal


def _tables(case):
    true = Decimal(case.true["critical"])
    tabled = [true.quantize(Decimal("0.001"), way) for way in (ROUND_FLOOR, ROUND_CEILING)]
    tabled = [*tabled, Context(prec=3).plus(true)] if case.inputs["alpha"] in (0.01, 0.02, 0.05, 0.1) else []
    return "a table or the formula", [{"critical": each} for each in tabled]


SCALES = {"precision": lambda case: case.true["s_reproducibility"] or abs(case.true["mean"])}
VARIANTS = {"grubbs": _tables, "cochran": _tables}
