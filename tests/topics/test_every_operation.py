"""What holds for every closed-form operation: its result's form, and its conduct on bad or extreme input."""

import copy
import dataclasses
import math
import random
import re
from decimal import Decimal

import numpy as np
import pytest

from pytest_metrounc import reference
from pytest_metrounc.reference import InvalidInput
from pytest_metrounc.topics import BUILT_IN, TOPICS
from tests.topics import FOLDER, functions, trait

pytestmark = pytest.mark.filterwarnings("error")

VALID = {name: each.example for name, each in BUILT_IN.items() if name not in trait("OWN_TESTS")}
OTHER_FORMS = [(name, inputs) for name, forms in trait("OTHER_FORMS").items() for inputs in forms]
each_example = pytest.mark.parametrize(("name", "inputs"), [*VALID.items(), *OTHER_FORMS])

EXTREMES = [0, 1, -1, 2, 5e-324, 1e-300, 1e-150, 1e-17, 0.002, 1 - 2**-53, 1e17, 1e150, 1.7e308, -1.7e308]


def leaves(value, path=()):
    """The path to each single value inside lists and mappings."""
    if isinstance(value, dict | list | tuple):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(each, (*path, key))
    else:
        yield path, value


def replaced(value, path, new):
    if not path:
        return new
    value = copy.copy(value)
    value[path[0]] = replaced(value[path[0]], path[1:], new)
    return value


def place(path):
    return path[0] + "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path[1:])


@pytest.mark.parametrize("topic", TOPICS)
def test_every_topic_has_its_oracle_independent_software_and_tests(topic):
    names = {each.name for each in TOPICS[topic].operations}
    assert names <= functions("oracle").keys() & functions("independent").keys()
    assert list((FOLDER / topic).glob("test_*.py"))


@pytest.mark.parametrize("kind", ["SIGNED", "OTHER_FORMS", "OWN_TESTS", "ALWAYS_DRAWN", "FEW_INPUTS"])
def test_traits_name_operations(kind):
    assert set(trait(kind)) <= set(BUILT_IN)


@pytest.mark.parametrize("name", BUILT_IN)
def test_the_example_is_valid(name):
    assert set(BUILT_IN[name].calculate(BUILT_IN[name].example)) >= set(BUILT_IN[name].output)


@each_example
def test_the_result_is_frozen_and_holds_the_contracts_outputs_as_plain_values(name, inputs):
    as_numpy = {key: np.array(value)[()] for key, value in inputs.items()}
    result = getattr(reference, name)(**as_numpy)
    assert result == getattr(reference, name)(**inputs)
    outputs = dataclasses.asdict(result)
    assert list(outputs) == list(BUILT_IN[name].output)
    for (key, *indices), value in leaves(outputs):
        output = BUILT_IN[name].output[key]
        assert type(value) is {"count": int, "verdict": bool, "label": str}.get(output.kind, float)
        assert len(indices) == output.rank
    hash(result)
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(result, next(iter(outputs)), 0)


@each_example
def test_decimals_give_the_same_result(name, inputs):
    as_decimals = inputs
    for path, value in leaves(inputs):
        as_decimals = replaced(as_decimals, path, value if isinstance(value, str) else Decimal(repr(value)))
    assert getattr(reference, name)(**as_decimals) == getattr(reference, name)(**inputs)


@each_example
@pytest.mark.parametrize("bad", [math.nan, -math.inf, "1,5", True, 10**400], ids=lambda bad: str(bad)[:5])
def test_what_is_no_number_is_refused_with_its_place(name, inputs, bad):
    for path, _ in leaves(inputs):
        with pytest.raises(InvalidInput, match="^" + re.escape(place(path)) + " "):
            getattr(reference, name)(**replaced(inputs, path, bad))


@each_example
def test_a_negative_number_is_refused_unless_the_input_has_a_sign(name, inputs):
    for path, _ in leaves(inputs):
        changed = replaced(inputs, path, -0.01)
        if set(trait("SIGNED").get(name, "").split()).intersection(path):
            assert getattr(reference, name)(**changed)
        else:
            with pytest.raises(InvalidInput, match=path[0]):
                getattr(reference, name)(**changed)


@pytest.mark.parametrize(
    ("name", "key"),
    [(name, key) for name, inputs in VALID.items() for key in inputs if isinstance(inputs[key], list)],
)
@pytest.mark.parametrize("bad", [[], 1.5, "1, 2", {1, 2, 3}, {1: 2}], ids=repr)
def test_what_is_no_list_is_refused_by_name(name, key, bad):
    with pytest.raises(InvalidInput, match=f"^{key} (must be a list|needs at least)"):
        getattr(reference, name)(**VALID[name] | {key: bad})


@each_example
def test_extreme_numbers_give_a_finite_result_or_a_refusal(name, inputs):
    chance, paths = random.Random(1), [path for path, _ in leaves(inputs)]
    trials = [replaced(inputs, path, extreme) for path in paths for extreme in EXTREMES]
    trials += [replaced(each, chance.choice(paths), chance.choice(EXTREMES)) for each in trials * 2]
    for trial in trials:
        try:
            result = getattr(reference, name)(**trial)
        except InvalidInput:
            continue
        for path, value in leaves(dataclasses.asdict(result)):
            if isinstance(value, float):
                assert math.isfinite(value) or (BUILT_IN[name].output[path[0]].kind, value) == (
                    "dof",
                    math.inf,
                ), trial
