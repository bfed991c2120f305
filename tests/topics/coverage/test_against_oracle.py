"""The exact coverage factor against the oracle, on seeded random budgets."""

import pytest

from pytest_metrounc import reference
from tests.topics.coverage import oracle
from tests.topics.coverage.samples import KINDS, sample
from tests.topics.speed import whole

SLOW_KINDS = ("few-dof", "widths-far-apart", "far-tail", "dominant-arcsine")


@pytest.mark.parametrize("seed", [whole(seed, slow=seed > 0) for seed in range(4)])
@pytest.mark.parametrize("kind", [whole(kind, kind in SLOW_KINDS) for kind in KINDS])
def test_k_is_within_1e_9_and_its_own_error_bound(kind, seed):
    inputs = sample(kind, seed)
    result, true = reference.coverage_factor(**inputs), oracle.coverage_factor(**inputs)
    assert abs(result.k - true["k"]) <= result.error_bound <= 1e-9 * true["k"], inputs
    assert abs(result.u_c / true["u_c"] - 1) <= 1e-14, inputs
    assert abs(result.expanded / true["expanded"] - 1) <= 1e-9, inputs
