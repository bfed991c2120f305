"""A hand-held multimeter on direct voltage."""

import math

from scipy.special import stdtrit

P = 0.95


def calibrate(resolution, setting, certificate, readings, root3):
    n = len(readings)
    average = sum(readings) / n
    s = math.sqrt(sum((x - average) ** 2 for x in readings) / (n - 1))
    u_a = s / math.sqrt(n)
    u_res = resolution / (2 * root3)
    u_cal = abs(setting) * certificate / 2e6
    u_spec = (0.001 + abs(setting) * 0.01 / 100) / root3
    uc = math.sqrt(u_a**2 + u_res**2 + u_cal**2 + u_spec**2)
    big, small = max(u_res, u_spec), min(u_res, u_spec)
    if math.hypot(small, u_a, u_cal) <= 0.3 * big:
        k = P * root3
    elif small >= max(u_a, u_cal) and math.hypot(u_a, u_cal) <= 0.3 * math.hypot(big, small):
        beta = (big - small) / (big + small)
        half = P * (1 + beta) / 2 if beta > P / (2 - P) else 1 - math.sqrt((1 - P) * (1 - beta**2))
        k = half * math.sqrt(6 / (1 + beta**2))
    else:
        veff = uc**4 / (u_a**4 / (n - 1)) if u_a else 1e9
        k = float(stdtrit(math.floor(min(veff, 1e9)), (1 + P) / 2))
    expanded = k * uc
    return {
        "error.value": average - setting,
        "error.u": uc,
        "error.k": k,
        "error.expanded": expanded,
        "reported": round(expanded, 1 - math.floor(math.log10(expanded))),
    }
