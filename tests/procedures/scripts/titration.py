"""Sodium hydroxide against potassium hydrogen phthalate, by relative uncertainties."""

import math

MOLAR_MASS = 204.2212


def calibrate(gross, tare, linearity, purity, purity_limit, titre, burette, room, repeatability, root3):
    mass = gross - tare
    c = mass * purity / MOLAR_MASS / (titre / 1000)
    one_weighing = linearity * 1e-3 / root3
    r_mass = math.sqrt(2 * one_weighing**2) / mass
    r_purity = purity_limit / root3 / purity
    r_molar = 0.0038 / MOLAR_MASS
    r_burette = burette / math.sqrt(6) / titre
    r_temp = 0.00021 * room / 1.96
    r_repeat = repeatability
    uc = c * math.sqrt(r_repeat**2 + r_mass**2 + r_purity**2 + r_molar**2 + r_burette**2 + r_temp**2)
    k = 2
    expanded = k * uc
    return {
        "concentration.value": c,
        "concentration.u": uc,
        "concentration.k": k,
        "concentration.expanded": expanded,
        "reported": float(f"{expanded:.1e}"),
    }
