"""A weight against a reference weight. Masses are in mg."""

import math


def calibrate(nominal, correction, certificate, drift, differences, pooled, eccentricity, grade, root3):
    n = len(differences)
    average = sum(differences) / n
    today = math.sqrt(sum((d - average) ** 2 for d in differences) / (n - 1))
    buoyancy_ppm, mpe_ppm = {"F2": (0.3, 16), "M1": (1.0, 50)}[grade]
    u_ref = certificate / 2
    u_drift = drift / root3
    u_weighing = max(today, pooled) / math.sqrt(n)
    u_load = eccentricity / root3
    u_air = buoyancy_ppm * nominal / 1e6 / root3
    uc = math.sqrt(u_weighing**2 + u_ref**2 + u_drift**2 + u_air**2 + u_load**2)
    k = 2
    expanded = k * uc
    deviation = average + correction
    decimals = 1 - math.floor(math.log10(expanded))
    return {
        "mass.value": nominal + deviation,
        "mass.u": uc,
        "mass.k": k,
        "mass.expanded": expanded,
        "reported": math.floor(expanded * 10**decimals + 0.5) / 10**decimals,
        "conforms": abs(deviation) <= mpe_ppm * nominal / 1e6 - expanded,
    }
