"""Each mistake gives one message, with no traceback of ours."""

import pytest

from tests.support import CASES, RIGHT
from tests.topics.speed import whole


def assert_one_message(result, message):
    text = result.stdout.str() + result.stderr.str()
    assert result.ret != 0
    assert (
        len([line for line in text.splitlines() if message in line and not line.startswith("ERROR metrounc")])
        == 1
    )
    assert "pytest_metrounc" not in text
    assert "INTERNALERROR" not in text


@pytest.mark.parametrize(
    ("option", "message"),
    [
        (
            "--metrounc-profile=stritc",
            "--metrounc-profile: 'stritc' is not a profile. Did you mean 'strict'?",
        ),
        ("--metrounc-timeout=soon", "--metrounc-timeout: 'soon' is not a number"),
        ("--metrounc-generate=-1", "--metrounc-generate: '-1' is out of range"),
        ("--metrounc-deviations=none.yaml", "none.yaml: there is no such file"),
        ("--metrounc-settings=lab.yaml", "Add --metrounc-evidence=DIR"),
        ("--metrounc-deviations=", "the value is empty"),
    ],
)
def test_bad_options(lab, option, message):
    assert_one_message(lab.check(RIGHT, option), message)


def test_an_option_without_an_implementation(lab):
    assert_one_message(lab.run("--metrounc-evidence=out"), "Add --metrounc=SPEC")


@pytest.mark.parametrize("how", [(), whole(("-n", "2"), slow=True)], ids=["serial", "xdist"])
class TestUnderXdistToo:
    def test_an_adapter_that_fails_to_import(self, lab, how):
        result = lab.check("import no_such_labcalc", *how)
        assert_one_message(result, "lab.py: cannot be loaded: ModuleNotFoundError")
        result.stderr.fnmatch_lines(['*lab.py", line 1*', "Install it in the environment*"])

    def test_a_bad_case_file(self, lab, how):
        result = lab.check(RIGHT, *how, cases=CASES.replace("tags", "tag"))
        assert_one_message(result, "own.metrounc.yaml:10: case 'own/four': 'tag' is not a key")

    def test_a_selection_that_matches_nothing(self, lab, how):
        assert_one_message(lab.check(RIGHT, "--metrounc-select=odd", *how), "'odd' matches no case")

    def test_a_deviation_that_matches_nothing(self, lab, how):
        lab.write("known.yaml", "format: 1\ndeviations:\n  - {case: own/five, reason: Gone.}\n")
        result = lab.check(RIGHT, "--metrounc-deviations=known.yaml", *how)
        assert_one_message(result, "known.yaml:3: the deviation 'own/five' matches no case")
