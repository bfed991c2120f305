from types import SimpleNamespace

from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.generation.drawing import draw_case
from pytest_metrounc.generation.pending_cases import pending_case
from pytest_metrounc.generation.running import GeneratedRunner
from pytest_metrounc.topics import BUILT_IN


def adapter(**members):
    return PythonAdapter(SimpleNamespace(**members), "lab", BUILT_IN, None)


def runner(profile="standard", **members):
    return GeneratedRunner(adapter(**members), PROFILES[profile])


def drawn(operation, count, seed=1):
    return [draw_case(pending_case(BUILT_IN[operation], seed, number))[0] for number in range(1, count + 1)]


def invariant(operation, name, number=1):
    (found,) = (each for each in BUILT_IN[operation].all_invariants if each.name == name)
    return pending_case(BUILT_IN[operation], 1, number, found)
