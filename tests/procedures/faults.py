"""The scripts in scripts/, and faults to seed in them, of the kinds that laboratories make.

A language model wrote the scripts and the faults, before it had read the code that checks procedures.
The labels are model-labelled: no person has checked them.

A row is `line | right text | wrong text`. It names a budget line if the fault changes the contribution of
that line alone. A fault in an estimate, in degrees of freedom, in k or in the rounding has a dash.
"""

import math
from functools import partial
from pathlib import Path
from runpy import run_path
from tempfile import TemporaryDirectory
from typing import NamedTuple

SCRIPTS = Path(__file__).parent / "scripts"
ROOT3 = math.sqrt(3)

_TABLES = {
    "weight": """
mass.standard | certificate / 2 | certificate
mass.standard | certificate / 2 | certificate / root3
mass.standard | certificate / 2 | certificate / 1.96
mass.standard | + u_ref**2 | + 2 * u_ref**2
mass.ageing | drift / root3 | drift / 2 / root3
mass.ageing | drift / root3 | drift / 3
mass.ageing | + u_drift**2 | + u_drift
mass.ageing | + u_drift**2 | + 0
mass.comparison | max(today, pooled) | pooled
mass.comparison | max(today, pooled) | min(today, pooled)
mass.comparison | max(today, pooled) | max(today, pooled) * (today > 0)
mass.comparison | / (n - 1)) | / n)
mass.comparison | / math.sqrt(n) | / math.sqrt(3)
mass.comparison | / math.sqrt(n) | / n
mass.loading | eccentricity / root3 | drift / root3
mass.loading | eccentricity / root3 | eccentricity / math.sqrt(6)
mass.loading | eccentricity / root3 | eccentricity / 1.7
mass.buoyancy | (0.3, 16) | (1.0, 16)
mass.buoyancy | buoyancy_ppm * nominal | buoyancy_ppm * 1e7
mass.buoyancy | / 1e6 / root3 | / 1e9 / root3
- | average + correction | average - correction
- | average + correction | abs(average) + correction
- | sum(differences) / n | sorted(differences)[n // 2]
- | k = 2 | k = 1.96
- | 10**decimals + 0.5) | 10**decimals)
- | decimals = 1 - | decimals = 2 -
- | abs(deviation) <= | deviation <=
- | / 1e6 - expanded | / 1e6
- | / 1e6 - expanded | / 1e6 - uc
- | (0.3, 16) | (0.3, 15)
""",
    "resistor": """
resistance.standard | certificate / 2 | certificate / 3
resistance.standard | certificate / 2 | certificate
resistance.standard | u_ratio, u_cal, | u_ratio,
resistance.ageing | drift_limit / root3 | drift / root3
resistance.ageing | drift_limit / root3 | drift_limit / 2
resistance.ageing | u_cal, u_drift, | u_cal, u_drift, u_drift,
resistance.warm_standard | 0.01 * tc_reference | 0.01 * tc_unknown
resistance.warm_standard | 0.01 * tc_reference | 0.01 * max(tc_reference, 0)
resistance.warm_standard | tc_reference * bath / root3 | tc_reference * bath / math.sqrt(2)
resistance.warm_unknown | 0.01 * tc_unknown | 0.001 * tc_unknown
resistance.warm_unknown | tc_unknown * bath / root3 | tc_unknown * bath
resistance.warm_unknown | tc_unknown * bath | tc_unknown * 0.055
resistance.parasitic | math.sqrt(6) | root3
resistance.parasitic | math.sqrt(6) | 6
resistance.parasitic | math.sqrt(6) | 2.5
resistance.parasitic | rs * r * meter | meter
resistance.ratio | / (n - 1)) | / n)
resistance.ratio | rs * s / math.sqrt(n) | rs * s
resistance.ratio | rs * s / math.sqrt(n) | s / math.sqrt(n)
resistance.ratio | s / math.sqrt(n) | s / math.sqrt(n - 1)
resistance.ratio | for x in ratios) | for x in ratios[:5])
- | u_ts, u_tx, | u_ts - u_tx,
- | reference + drift | reference - drift
- | reference + drift | reference + abs(drift)
- | "resistance.value": rs * r | "resistance.value": rs / r
- | veff = (n - 1) | veff = n
- | (uc / u_ratio) ** 4 | (uc / u_ratio) ** 2
- | int(min(veff, 1e9)) | min(veff, 1e9)
- | int(min(veff, 1e9)) | n - 1
- | int(min(veff, 1e9)) | int(min(veff, 100))
- | 0.97725 | 0.975
- | if u_ratio else 1e9 | if u_ratio else n - 1
- | {expanded:.2g} | {expanded:.3f}
""",
    "gauge_block": """
length.standard | 0.5 * certificate | certificate
length.standard | 0.5 * certificate | 0.5 * certificate / root3
length.standard | 0.5 * certificate | 15
length.ageing | drift / math.sqrt(6) | drift / root3
length.ageing | u_ref, u_drift, | u_ref,
length.reading | pooled / math.sqrt(n) | pooled
length.reading | pooled / math.sqrt(n) | pooled / math.sqrt(n - 1)
length.reading | pooled / math.sqrt(n) | pooled / math.sqrt(5)
length.reading | pooled / math.sqrt(n) | pooled / math.sqrt(len(set(differences)))
length.instrument | comparator / root3 | comparator / 2
length.instrument | comparator / root3 | comparator / math.sqrt(12)
length.instrument | comparator / root3 | comparator / 1.723
length.temperature | ALPHA = 11.5 | ALPHA = 11.7
length.temperature | ALPHA * nominal | ALPHA * 50
length.temperature | nominal * gradient | nominal * room
length.temperature | gradient / root3 | gradient / math.sqrt(2)
length.expansion | u_temp, u_cross, | u_temp,
length.expansion | (2 / math.sqrt(6)) | (2 / root3)
length.expansion | (room / root3) | (gradient / root3)
length.contact | variation / root3 | variation
length.contact | u_cross, u_centre] | u_cross]
length.contact | variation / root3 | int(variation) / root3
- | u_temp, u_cross, | u_temp + u_cross,
- | deviation + shown | deviation - shown
- | sum(differences) / n | (differences[0] + differences[-1]) / 2
- | sum(differences) / n | sum(differences) // n
- | k = 2.0 | k = 2.01
- | uc * k | round(uc) * k
- | math.ceil(expanded) | round(expanded)
- | nominal < 10 | nominal <= 10
- | nominal < 50 | nominal <= 50
- | else 65 | else 56
- | best = 40 | best = 0
- | max(math.ceil(expanded), best) | math.ceil(expanded)
""",
    "multimeter": """
error.shown | s / math.sqrt(n) | s
error.shown | s / math.sqrt(n) | s / n
error.shown | readings) / (n - 1)) | readings) / n)
error.shown | s / math.sqrt(n) | (s or resolution) / math.sqrt(n)
error.shown | s / math.sqrt(n) | abs(readings[-1] - readings[0]) / 2 / math.sqrt(n)
error.display | resolution / (2 * root3) | resolution / root3
error.display | resolution / (2 * root3) | resolution / 2 * root3
error.display | resolution / (2 * root3) | resolution / (2 * math.sqrt(6))
error.display | resolution / (2 * root3) | 0.29 * resolution
error.display | resolution / (2 * root3) | 0.1 / (2 * root3)
error.standard | certificate / 2e6 | certificate / 1e6
error.standard | certificate / 2e6 | certificate / 2e4
error.standard | abs(setting) * certificate | 100 * certificate
error.standard | + u_cal**2 | + 0
error.stability | (0.001 + abs(setting) | (0.001 + (setting)
error.stability | (0.001 + abs(setting) | (abs(setting)
error.stability | 0.01 / 100) | 0.001 / 100)
error.stability | / 100) / root3 | / 100) / 2
error.stability | (0.001 + abs(setting) * 0.01 / 100) | math.hypot(0.001, setting * 0.01 / 100)
- | average - setting | setting - average
- | average - setting | abs(average) - abs(setting)
- | k = P * root3 | k = 2
- | k = P * root3 | k = 1.65
- | <= 0.3 * big | <= 0.33 * big
- | <= 0.3 * math.hypot(big, small) | <= 0.3 * big
- | small >= max(u_a, u_cal) and | True and
- | (1 - P) * (1 - beta**2) | (1 - P) * (1 - beta)
- | u_a**4 / (n - 1) | u_a**4 / n
- | math.floor(min(veff, 1e9)) | round(min(veff, 1e9))
- | (1 + P) / 2 | P
- | round(expanded, 1 - | round(expanded, 0 -
""",
    "calliper": """
error.standard | tolerance / root3 | tolerance / 2
error.standard | tolerance / root3 | tolerance
error.standard | tolerance / root3 | tolerance / 1000 / root3
error.standard | u_temp, u_block] | u_temp, u_block, u_block]
error.temperature | 11.5 * gradient | 1.15 * gradient
error.temperature | 11.5 * gradient | 12 * gradient
error.temperature | 11.5 * gradient | 11.5 * 2
error.temperature | gradient * block | gradient * 150000
error.temperature | / 1e6 / root3 | / 1e6 / math.sqrt(2)
error.temperature | u_scale, u_temp, | u_scale,
error.display | 0.5 * interval | interval
error.display | 0.5 * interval / root3 | 0.5 * interval
error.display | 0.5 * interval | 25
error.display | interval / root3 | interval / math.sqrt(6)
error.jaws | mechanical / root3 | mechanical / 2 / root3
error.jaws | mechanical / root3 | mechanical / 1.73
error.jaws | mechanical / root3 | mechanical / 3
error.jaws | mechanical / root3 | interval / root3
- | math.hypot(*terms) | sum(terms)
- | sorted(terms, reverse=True) | terms
- | coverage_factor(terms, root3)\\n | 1.83\\n
- | return 0.95 * root3 | return root3
- | ndtri(0.975) | ndtri(0.97725)
- | / first <= 0.3 | / first <= 0.09
- | second) > 0.3 | second) > 0.4
- | (first - second) / (first + second) | second / first
- | indication - block | block - indication
- | indication - block | abs(indication - block)
- | math.ceil(expanded / 10) | round(expanded / 10)
- | math.ceil(expanded / 10) | math.ceil(round(expanded) / 10)
- | / 100:.2f | / 100:.3f
""",
    "temperature_block": """
temperature.standard | certificate / 2 | certificate / root3
temperature.standard | certificate / 2 | certificate
temperature.reading | "bridge": bridge | "bridge": bridge / 2
temperature.reading | "bridge": bridge | "bridge": bridge / root3
temperature.reading | "bridge": bridge | "bridge": bridge / 1000
temperature.ageing | drift / root3 | drift / math.sqrt(6)
temperature.ageing | drift / root3 | cycling / root3
temperature.ageing | "drift": | "axial":
temperature.display | resolution / 2 / root3 | resolution / root3
temperature.display | resolution / 2 / root3 | 50 / root3
temperature.across | "radial": radial / root3 | "radial": radial / 2 / root3
temperature.across | "radial": radial | "radial": axial
temperature.along | "axial": axial / root3 | "axial": axial / 1.73
temperature.along | "axial": axial / root3 | "axial": axial / 2
temperature.history | hysteresis / root3 | hysteresis / math.sqrt(12)
temperature.history | hysteresis / root3 | (hysteresis or 50) / root3
temperature.history | hysteresis / root3 | 0
temperature.time | cycling / root3 | cycling / math.sqrt(2)
temperature.time | cycling / root3 | 2 * cycling / root3
- | abs(axial - radial) | max(axial - radial, 0)
- | if covered < top | if False
- | 0.95 * max(axial, radial) | 0.95 * base
- | 0.05 * (base | 0.0455 * (base
- | expanded = k * uc | expanded = 2 * uc
- | expanded = k * uc | expanded = round(k, 2) * uc
- | (setting + 20) / 6000 | (setting - 20) / 6000
- | (setting + 20) / 6000 | (abs(setting) + 20) / 6000
- | (setting - 100) * 0.0004 | setting * 0.0004
- | max(expanded, best) | expanded
- | "0.01"), ROUND_UP) | "0.01"))
- | "temperature.value": measured | "temperature.value": round(measured, 1)
""",
    "titration": """
concentration.mass | 2 * one_weighing**2 | one_weighing**2
concentration.mass | 2 * one_weighing**2 | (2 * one_weighing) ** 2
concentration.mass | **2) / mass | **2) / gross
concentration.mass | linearity * 1e-3 | linearity * 1e-2
concentration.mass | 1e-3 / root3 | 1e-3 / 2
concentration.pure | purity_limit / root3 | purity_limit
concentration.pure | purity_limit / root3 | (1 - purity) / root3
concentration.pure | root3 / purity | root3 / (100 * purity)
concentration.pure | root3 / purity | root3
concentration.pure | + r_purity**2 | + 2 * r_purity**2
concentration.molar_mass | 0.0038 / MOLAR_MASS | 0.0038
concentration.molar_mass | 0.0038 / | 0.038 /
concentration.molar_mass | + r_molar**2 | + 0
concentration.calibration | math.sqrt(6) | root3
concentration.calibration | math.sqrt(6) / titre | math.sqrt(6) / 50
concentration.calibration | math.sqrt(6) | 2.4
concentration.warmth | room / 1.96 | room / root3
concentration.warmth | room / 1.96 | room / 2
concentration.warmth | 0.00021 | 0.00012
concentration.warmth | room / 1.96 | room / 1.96 / titre
concentration.repeat | r_repeat = repeatability | r_repeat = repeatability / root3
concentration.repeat | r_repeat = repeatability | r_repeat = repeatability / 100
concentration.repeat | r_repeat = repeatability | r_repeat = 0.0005
- | r_burette**2 + r_temp**2 | (r_burette + r_temp) ** 2
- | mass * purity / | mass / purity /
- | mass * purity / | mass /
- | 204.2212 | 204.22
- | 204.2212 | 204.2122
- | gross - tare | round(gross - tare, 3)
- | k = 2 | k = 1.96
- | {expanded:.1e} | {expanded:.4f}
- | {expanded:.1e} | {k * float(format(uc, '.1e')):.1e}
""",
    "pipette": """
air_density.p | barometer / root3 | barometer / 2
air_density.p | barometer / root3 | barometer / 10 / root3
air_density.t | * 0.5 / root3 | * thermometer / root3
air_density.t | rho_a) / kelvin | rho_a) / air
air_density.t | (0.061e-3 * vapour + rho_a) | rho_a
volume.weighing | s / math.sqrt(n) | s
volume.weighing | s / math.sqrt(n) | s / math.sqrt(10)
volume.weighing | z * y * s / | s /
volume.scale | balance / 2 | balance
volume.scale | balance / 2 | balance / root3
volume.scale | balance / 2 | balance / 2 * math.sqrt(2)
volume.loss | evaporation / 2 / root3 | evaporation / root3
volume.loss | u_balance, u_loss, | u_balance,
volume.tw | thermometer / root3 | thermometer / 2
volume.tw | volume * slope | volume * 2.1e-4
volume.tw | u_loss, u_water, | u_loss,
volume.device | warming / root3 | thermometer / root3
volume.device | warming / root3 | warming / math.sqrt(6)
volume.device | net * z * GAMMA | net * z * 1e-4
volume.buoyancy | - 1 / (8 - rho_a) | + 1 / (8 - rho_a)
volume.buoyancy | u_device, u_air) | u_device)
volume.buoyancy | rho_a)) * u_rho | rho_a)) * u_rho * 1000
- | masses) / (n - 1)) | masses) / n)
- | average + evaporation | average - evaporation
- | (water - 20) | (air - 20)
- | 1 - GAMMA | 1 + GAMMA
- | water_density(water) | water_density(air)
- | air + 273.15 | air + 273
- | (1 - rho_a / 8) | 1
- | + u_balance**4 / 50 | + u_balance**4 / 1e9
- | 0.97725 | 0.975
- | 100: 0.06 | 100: 0.02
- | Context(2, ROUND_UP) | Context(2)
- | s / average * 100 | s / nominal * 100
- | (volume / nominal - 1) | (1 - nominal / volume)
""",
}
NAMES = list(_TABLES)


class Fault(NamedTuple):
    script: str
    line: str | None
    right: str
    wrong: str

    def __str__(self):
        return f"{self.script}: {self.right!r} as {self.wrong!r}"


def _fault(script, row):
    line, right, wrong = row.replace("\\n", "\n").split(" | ")
    return Fault(script, None if line == "-" else line, right, wrong)


FAULTS = [_fault(script, row) for script, table in _TABLES.items() for row in table.strip().splitlines()]


def script(name, fault=None, root3=ROOT3):
    """A script as a function of its procedure's inputs."""
    source = (SCRIPTS / f"{name}.py").read_text(encoding="utf-8")
    if fault:
        if source.count(fault.right) != 1:
            raise ValueError(f"{fault}: the right text must occur once.")
        source = source.replace(fault.right, fault.wrong)
    with TemporaryDirectory() as folder:
        copy = Path(folder, f"{name}.py")
        copy.write_text(source, encoding="utf-8")
        return partial(run_path(str(copy))["calibrate"], root3=root3)
