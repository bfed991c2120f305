from dataclasses import astuple

import pytest

from pytest_metrounc.reference import z_score, zeta_score


@pytest.mark.parametrize(("assigned", "verdict"), [(0, True), (1e-30, False)])
def test_the_verdicts_turn_exactly_at_two(assigned, verdict):
    assert astuple(z_score(x=-0.1, assigned=assigned, sigma=0.05)) == (-2, verdict)
    assert astuple(zeta_score(x=-0.1, assigned=assigned, u=0.03, u_assigned=0.04)) == (-2, verdict)
