"""Software that changes its process, and slips that must not go unremarked."""

import pytest

from tests.support import CASES, RIGHT


def test_the_softwares_numeric_settings_stay_its_own(lab):
    adapter = """
        import decimal
        import numpy as np
        from pytest_metrounc import reference

        decimal.getcontext().prec = 2
        np.seterr(all="raise")

        def z_score(x, assigned, sigma):
            assert (decimal.getcontext().prec, np.geterr()["under"]) == (2, "raise")
            return (x - assigned) / sigma

        def coverage_factor(components, p):
            with np.errstate(all="ignore"), decimal.localcontext(decimal.Context()):
                return {"k": reference.coverage_factor(components=components, p=p).k, "trials": 10**5}
    """
    lab.write("lab.py", adapter)
    result = lab.run(
        "--metrounc=lab.py", "--metrounc-generate=5", "--metrounc-seed=1", "-k", "z_score or seed-1"
    )
    assert result.ret == 0


def test_a_file_adapter_can_spawn_processes(lab):
    adapter = RIGHT.replace("def type_a", "def work") + (
        """
    def type_a(observations):
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            return pool.submit(work, observations).result()
    """
    )
    lab.check(adapter, "-k", "four").assert_outcomes(passed=1)


@pytest.mark.exhaustive
def test_an_adapter_that_changes_folder_works_under_xdist(lab):
    lab.write("data/keep.txt", "")
    lab.check(RIGHT + "\n    import os\n    os.chdir('data')\n", "-n", "2").assert_outcomes(passed=2)


def test_new_files_first(lab):
    lab.check(RIGHT, "--nf").assert_outcomes(passed=2)


def test_what_goes_unchecked_is_named(lab):
    lab.write("saved.metrounc.yaml.txt", CASES)
    cases = CASES.replace("tags: [even]", "tolerance: {abs: 1}") + (
        "      - {id: own/k, operation: k_student, inputs: {dof: 1, p: 0.5}, expect: {k: 1}}\n"
        "      - {id: own/z, operation: z_score, inputs: {x: 1, assigned: 0, sigma: 1}, expect: {z: 1}}\n"
    )
    text = " ".join(
        lab.check(RIGHT + "\n    def z_score(a, b, c): return 0", cases=cases).stdout.str().split()
    )
    for statement in (
        "Offered, but not checked at all: Proficiency z score.",
        "saved.metrounc.yaml.txt was not run",
        "own.metrounc.yaml:8: u has a tolerance as large as itself",
        "Own cases not run, since their operation is not offered: own/k.",
    ):
        assert statement in text
