import math
from functools import partial

import numpy as np
import pytest

from pytest_metrounc.reference import InvalidInput, anova, duplicates, top_down
from tests.topics.support import (
    caught_by_fewer_than_two_cases,
    not_passed,
    passes_only_if_declared,
)
from tests.topics.top_down import independent


def test_every_fault_is_caught_twice():
    assert caught_by_fewer_than_two_cases("top_down") == []


def test_duplicates_are_groups_of_two():
    first, second = [4.1, 18.6, 52.3], [4.4, 17.9, 52.3]
    assert duplicates(first=first, second=second).s_r == anova(groups=zip(first, second, strict=True)).s_r


def test_the_unrounded_divisor_of_a_mean_range_passes():
    assert not_passed("duplicates", partial(independent.duplicates, d2=2 / math.sqrt(math.pi))) == []


def test_the_root_mean_square_of_the_references_passes_if_declared():
    def software(u_references, **inputs):
        return independent.top_down(u_references=np.sqrt(np.mean(np.square(u_references))), **inputs)

    passes_only_if_declared("top_down", software, "rms_of_references")


def test_a_pair_without_a_positive_mean_is_named():
    with pytest.raises(InvalidInput, match=r"first\[1\] and second\[1\] have a mean that is not above zero"):
        duplicates(first=[1, -0.1], second=[1.1, 0.1], relative="percent")


@pytest.mark.parametrize("inputs", [{"s": 2}, {"n": 10}, {"s": 2, "n": 10, "biases": [1, 2]}])
def test_s_and_n_go_together_with_one_bias(inputs):
    with pytest.raises(InvalidInput, match="Give both with one bias, or neither"):
        top_down(**{"u_rw": 1, "biases": [1], "u_references": [1]} | inputs)
