"""A 10 kΩ standard resistor by substitution."""

import math

from scipy.special import stdtrit


def calibrate(
    reference, certificate, drift, drift_limit, bath, tc_reference, tc_unknown, meter, ratios, root3
):
    n = len(ratios)
    r = sum(ratios) / n
    s = math.sqrt(sum((x - r) ** 2 for x in ratios) / (n - 1))
    rs = reference + drift
    u_cal = r * certificate / 2
    u_drift = r * drift_limit / root3
    u_ts = r * 0.01 * tc_reference * bath / root3
    u_tx = 0.01 * tc_unknown * bath / root3
    u_meter = rs * r * meter / 1e6 / math.sqrt(6)
    u_ratio = rs * s / math.sqrt(n)
    uc = math.hypot(u_ratio, u_cal, u_drift, u_ts, u_tx, u_meter)
    veff = (n - 1) * (uc / u_ratio) ** 4 if u_ratio else 1e9
    k = float(stdtrit(int(min(veff, 1e9)), 0.97725))
    expanded = k * uc
    return {
        "resistance.value": rs * r,
        "resistance.u": uc,
        "resistance.k": k,
        "resistance.expanded": expanded,
        "reported": float(f"{expanded:.2g}"),
    }
