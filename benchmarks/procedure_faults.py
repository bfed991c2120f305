"""How well procedures tell right scripts from wrong: `python -m benchmarks.procedure_faults`.

`alarms` runs the right scripts of tests/procedures under many seeds. `faults` runs the faulty ones under the
default seed. A fault counts if it matters at one of the points drawn here, which owe nothing to the product.
"""

import argparse
import math
import random
import re
from collections import Counter
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest_metrounc
from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.cases.drawn import drawn_cases
from pytest_metrounc.cases.reader import read_procedures
from pytest_metrounc.cases.suite import Seeds
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.procedures.explanation import explain
from tests.procedures import oracle
from tests.procedures.faults import FAULTS, NAMES, ROOT3, script

SHIPPED = Path(pytest_metrounc.__file__).parent / "procedures" / "shipped"
POINTS = 4000
MATTERS = 1e-3
ROOTS = {"√3": ROOT3, "1.732": 1.732}
GIVEN = ("totals", "reports")


@cache
def procedure(name):
    return read_procedures(SHIPPED / f"{name}.yaml")[0]


@cache
def stated(name):
    return oracle.read(SHIPPED / f"{name}.yaml")[name]


@cache
def default_cases(name):
    return list(drawn_cases(procedure(name), Seeds(0)))


def results(name, function, cases, given="totals"):
    def answer(**inputs):
        outputs = function(**inputs)
        return outputs if given == "totals" else {each: outputs[each] for each in stated(name)["reports"]}

    adapter = PythonAdapter(SimpleNamespace(**{name: answer}), "lab", {name: procedure(name)}, None)
    return (check(adapter, case, PROFILES["standard"]) for case in cases)


def false_alarms(name, seeds):
    """The seed, the way of writing √3 and the result, for each case that a right script does not pass."""
    scripts = {root: script(name, root3=value) for root, value in ROOTS.items()}
    for seed in seeds:
        cases = list(drawn_cases(procedure(name), Seeds(seed)))
        for root, function in scripts.items():
            yield from (
                (seed, root, each) for each in results(name, function, cases) if each.outcome != "pass"
            )


def _point(inputs, chance):
    """Each point has its own liking for the lower and the upper ends, so that corners of every kind occur."""
    point = {}
    weights = chance.choice([(0, 0, 1), (1, 1, 0), (1, 1, 2), (6, 1, 1), (4, 0, 1)])

    def number(text):
        try:
            return float(text)
        except ValueError:
            return text if text.isalnum() and text not in point else float(oracle.evaluate(text, exact()))

    def exact():
        return oracle.exact({name: x for name, x in point.items() if not isinstance(x, list)})

    def within(ends):
        low, high = map(number, ends)
        inside = chance.uniform(low, high)
        if chance.random() < 0.2:  # Zero and round numbers, where bands begin.
            inside = min(max(round(inside, -math.floor(math.log10((high - low) / 2))), low), high)
        return chance.choices([low, high, inside], weights)[0]

    for name, rule in inputs.items():
        if "choices" in rule:
            point[name] = number(chance.choice(rule["choices"]))
            continue
        values = [number(rule.get("near", "0")) + within(rule["range"])]
        if "count" in rule:
            scatter = within(rule["scatter"])
            values = [chance.gauss(values[0], scatter) for _ in range(round(within(rule["count"])))]
        step = number(rule["step"])
        values = [round(round(x / step) * step, 10) for x in values]
        point[name] = values if "count" in rule else values[0]
    return point


@cache
def right_answers(name):
    chance, right = random.Random(name), script(name)
    points = [_point(stated(name)["inputs"], chance) for _ in range(POINTS)]
    return [(point, right(**point)) for point in points]


def matters(fault):
    """It moves u_c by 0.1 %, or changes a reported figure, at some point.

    A figure that is not rounded must move by 0.1 % of itself, or an estimate by 0.1 % of u_c.
    """
    steps, wrong = stated(fault.script)["steps"], script(fault.script, fault)
    u_c = [name for name, step in steps.items() if isinstance(step, dict)][-1] + ".u"

    def moved(name, true, found):
        if isinstance(true[name], bool | str) or name == "reported":
            return found[name] != true[name]
        return (
            abs(found[name] - true[name]) >= MATTERS * abs(true[u_c if name.endswith(".value") else name]) > 0
        )

    for point, true in right_answers(fault.script):
        found = wrong(**point)
        if any(moved(name, true, found) for name in (u_c, *stated(fault.script)["reports"])):
            return True
    return False


def run(fault, given):
    return results(fault.script, script(fault.script, fault), default_cases(fault.script), given)


def caught(fault, given):
    return any(each.outcome in ("fail", "error") for each in run(fault, given))


def naming(fault, given):
    """What the explanation makes of a fault, and its words."""
    words = explain(procedure(fault.script), list(run(fault, given)))
    cause = words.partition("Likely cause:")[2]
    lines = {
        f"{budget}.{line}"
        for names, budget in re.findall(r"the lines? (\w+(?:, \w+)*) of (\w+)", cause)
        for line in names.split(", ")
    }
    if fault.line in lines:
        return "among several" if "cannot tell apart" in cause or len(lines) > 1 else "named", words
    return "another line" if lines else "another cause" if cause else "no cause", words


def _report_alarms(names, seeds):
    for name in names:
        alarms = list(false_alarms(name, range(seeds)))
        for root in ROOTS:
            failed = {seed for seed, each, _ in alarms if each == root}
            print(f"{name} with {root}: a false alarm under {len(failed)} of {seeds} seeds", flush=True)
        for seed, root, result in alarms[:5]:
            wrong = [each for each in result.comparisons if each.finding != "pass"]
            print(f"  seed {seed}, {root}: {result.case['inputs']} {result.message} {wrong}")


def _report_faults(names):
    seeded = [fault for fault in FAULTS if fault.script in names]
    faults = [fault for fault in seeded if matters(fault)]
    print(f"{len(faults)} of {len(seeded)} faults matter at one of {POINTS} points")
    for fault in seeded:
        if fault not in faults:
            print(f"  does not matter: {fault}")
    for given in GIVEN:
        missed = [fault for fault in faults if not caught(fault, given)]
        print(f"From the {given}: {len(faults) - len(missed)} caught, {1 - len(missed) / len(faults):.1%}")
        for fault in missed:
            print(f"  missed: {fault}")
        verdicts = {fault: naming(fault, given) for fault in faults if fault.line}
        counts = Counter(verdict for verdict, _ in verdicts.values())
        shares = (
            f"{verdict} {count}, {count / counts.total():.1%}" for verdict, count in counts.most_common()
        )
        print(f"Of {counts.total()} faults in one line: {'; '.join(shares)}", flush=True)
        for fault, (verdict, words) in verdicts.items():
            if verdict != "named" and (given == "totals" or verdict != "no cause"):
                print(f"  {verdict}: {fault}\n    {words}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["alarms", "faults"])
    parser.add_argument("--seeds", type=int, default=100)
    parser.add_argument("--scripts", nargs="+", choices=NAMES, default=NAMES)
    options = parser.parse_args()
    if options.only != "faults":
        _report_alarms(options.scripts, options.seeds)
    if options.only != "alarms":
        _report_faults(options.scripts)


if __name__ == "__main__":
    main()
