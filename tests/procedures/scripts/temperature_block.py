"""A dry-block calibrator. The budget is in mK."""

import math
from decimal import ROUND_UP, Decimal


def calibrate(
    setting, measured, certificate, bridge, drift, resolution, radial, axial, hysteresis, cycling, root3
):
    budget = {
        "reference": certificate / 2,
        "bridge": bridge,
        "drift": drift / root3,
        "display": resolution / 2 / root3,
        "radial": radial / root3,
        "axial": axial / root3,
        "hysteresis": hysteresis / root3,
        "stability": cycling / root3,
    }
    uc = math.sqrt(sum(u**2 for u in budget.values())) / 1000
    base, top = axial + radial, abs(axial - radial)
    covered = base - math.sqrt(0.05 * (base**2 - top**2))
    if covered < top:
        covered = 0.95 * max(axial, radial)
    k = covered / (math.hypot(axial, radial) / root3)
    expanded = k * uc
    best = 0.06 + (setting + 20) / 6000 if setting <= 100 else 0.08 + (setting - 100) * 0.0004
    stated = Decimal(f"{max(expanded, best):.12g}").quantize(Decimal("0.01"), ROUND_UP)
    return {
        "temperature.value": measured,
        "temperature.u": uc,
        "temperature.k": k,
        "temperature.expanded": expanded,
        "reported": float(stated),
    }
