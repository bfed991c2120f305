"""A calliper on gauge blocks. Lengths are in µm, and the certificate is in mm."""

import math

from scipy.special import ndtri


def coverage_factor(terms, root3):
    first, second, *others = sorted(terms, reverse=True)
    if math.hypot(second, *others) / first <= 0.3:
        return 0.95 * root3
    if math.hypot(*others) / math.hypot(first, second) > 0.3:
        return float(ndtri(0.975))
    beta = (first - second) / (first + second)
    width = math.sqrt((1 + beta * beta) / 6)
    if beta > 0.95 / 1.05:
        return 0.475 * (1 + beta) / width
    return (1 - math.sqrt(0.05 * (1 - beta * beta))) / width


def calibrate(interval, block, indication, tolerance, gradient, mechanical, root3):
    u_block = tolerance / root3
    u_temp = 11.5 * gradient * block / 1e6 / root3
    u_scale = 0.5 * interval / root3
    u_mech = mechanical / root3
    terms = [u_mech, u_scale, u_temp, u_block]
    uc = math.hypot(*terms)
    k = coverage_factor(terms, root3)
    expanded = k * uc
    error = indication - block
    return {
        "error.u": uc,
        "error.k": k,
        "error.expanded": expanded,
        "printed_error": f"{error / 1000:.2f}",
        "printed_u": f"{math.ceil(expanded / 10) / 100:.2f}",
    }
