"""A steel gauge block by mechanical comparison. The nominal length is in mm, and other lengths in nm."""

import math

ALPHA = 11.5  # nm for each mm and K


def calibrate(
    nominal, deviation, certificate, drift, differences, pooled, comparator, gradient, room, variation, root3
):
    n = len(differences)
    shown = sum(differences) / n
    u_ref = 0.5 * certificate
    u_drift = drift / math.sqrt(6)
    u_repeat = pooled / math.sqrt(n)
    u_comp = comparator / root3
    u_temp = ALPHA * nominal * gradient / root3
    u_cross = nominal * (2 / math.sqrt(6)) * (room / root3)
    u_centre = variation / root3
    terms = [u_ref, u_drift, u_repeat, u_comp, u_temp, u_cross, u_centre]
    uc = math.sqrt(sum(u * u for u in terms))
    k = 2.0
    expanded = uc * k
    best = 40 if nominal < 10 else 50 if nominal < 50 else 65
    return {
        "length.value": deviation + shown + 1e6 * nominal,
        "length.u": uc,
        "length.k": k,
        "length.expanded": expanded,
        "reported": max(math.ceil(expanded), best),
    }
