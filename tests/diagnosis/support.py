"""Results of faults and of plain functions on the bundled cases."""

import warnings
from dataclasses import replace
from functools import cache
from pathlib import Path
from types import SimpleNamespace

from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.checking.judge import check, judge
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.diagnosis.trial import prepared
from pytest_metrounc.topics import BUILT_IN, all_faults
from tests.support import bundled
from tests.topics.speed import whole

FAULTS = {fault.id: fault for fault in all_faults()}
FEW = ("type_a", "type_b", "weighted_mean", "combined_uncertainty", "en", "round_result", "kendall_w")
STANDARD, STRICT = PROFILES["standard"], PROFILES["strict"]


@cache
def trials(operation):
    """Of the hundreds of slow coverage factors, the designed ones are enough."""
    cases = bundled().cases.values()
    if operation == "coverage_factor":
        cases = [case for case in cases if "designed" in case.tags]
    return prepared(cases, operation)


@cache
def replies(name):
    fault = FAULTS[name]
    tried = [
        each for each in trials(fault.operation) if fault.mistake.accepts_invalid or not each.case.refuse
    ]
    return [(each.case, each.reply(fault)) for each in tried]


@cache
def results(name, main_only=False):
    """What a run of the fault gives, under the mildest profile that is meant to catch it."""
    fault = FAULTS[name]
    profile = STRICT if fault.mistake.accepts_invalid else STANDARD
    outputs = BUILT_IN[fault.operation].outputs
    if main_only and len(outputs) == 1:
        return results(name)
    return [
        judge(case, only(reply, outputs[0].name) if main_only else reply, profile)
        for case, reply in replies(name)
    ]


def only(reply, output):
    return replace(reply, outputs={name: value for name, value in reply.outputs.items() if name == output})


def run(operation, function, profile=STANDARD, conventions=(), cases=None):
    """The results of a function, as the plugin would obtain them."""
    target = SimpleNamespace(**{operation: function}, conventions=conventions)
    adapter = PythonAdapter(target, "lab", BUILT_IN, Path(__file__))
    cases = [each.case for each in trials(operation)] if cases is None else cases
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return [check(adapter, case, profile) for case in cases if profile.refusals or not case.strict_only]


def a_few(names=BUILT_IN, key=lambda name: name):
    """Parameters for a sweep, of which a default run takes those of a few quick operations."""
    return [whole(name, slow=key(name) not in FEW) for name in names]


def failed(found):
    return any(result.outcome == "fail" for result in found)


def sentence(name):
    mistake = FAULTS[name].mistake
    return f"Likely cause: {mistake.cause}. Remedy: {mistake.remedy}"
