"""A piston pipette by weighing. Densities are in mg/µL."""

import math
from decimal import ROUND_UP, Context

from scipy.special import stdtrit

GAMMA = 2.4e-4


def water_density(t):
    """Tanaka's formula, and its slope."""
    a, b, c = t - 3.983035, t + 301.797, t + 69.34881
    scale = 0.99997495 / 522528.9
    return 0.99997495 - scale * a * a * b / c, -scale * (2 * a * b / c + a * a / c - a * a * b / c**2)


def calibrate(
    nominal,
    masses,
    balance,
    evaporation,
    water,
    thermometer,
    warming,
    air,
    pressure,
    barometer,
    humidity,
    root3,
):
    kelvin = air + 273.15
    vapour = 0.009 * humidity * math.exp(0.061 * air)
    rho_a = 1e-3 * (0.34848 * pressure - vapour) / kelvin
    u_p = 0.34848e-3 / kelvin * barometer / root3
    u_t = (0.061e-3 * vapour + rho_a) / kelvin * 0.5 / root3
    u_rho = math.hypot(u_p, u_t)

    n = len(masses)
    average = sum(masses) / n
    s = math.sqrt(sum((m - average) ** 2 for m in masses) / (n - 1))
    rho_w, slope = water_density(water)
    z = (1 - rho_a / 8) / (rho_w - rho_a)
    y = 1 - GAMMA * (water - 20)
    net = average + evaporation
    volume = net * z * y
    u_repeat = z * y * s / math.sqrt(n)
    u_balance = z * y * balance / 2
    u_loss = z * y * evaporation / 2 / root3
    u_water = volume * slope / (rho_w - rho_a) * thermometer / root3
    u_device = net * z * GAMMA * warming / root3
    u_air = volume * (1 / (rho_w - rho_a) - 1 / (8 - rho_a)) * u_rho
    uc = math.hypot(u_repeat, u_balance, u_loss, u_water, u_device, u_air)
    veff = uc**4 / (u_repeat**4 / (n - 1) + u_balance**4 / 50)
    k = float(stdtrit(int(min(veff, 1e9)), 0.97725))
    expanded = k * uc
    best = {10: 0.02, 100: 0.06, 1000: 0.4}[nominal]
    return {
        "air_density.u": u_rho,
        "volume.value": volume,
        "volume.u": uc,
        "volume.k": k,
        "volume.expanded": expanded,
        "systematic": (volume / nominal - 1) * 100,
        "random": s / average * 100,
        "reported": float(Context(2, ROUND_UP).create_decimal(str(max(expanded, best)))),
    }
