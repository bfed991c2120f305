"""The warning that impossible input is answered."""

from benchmarks.outside_faults import asking
from pytest_metrounc import reference
from pytest_metrounc.diagnosis.impossible import MOST_ASKED, answers_the_impossible
from pytest_metrounc.topics import BUILT_IN
from tests.support import bundled


def warning(name, function, takes=None, **more):
    ask, asked = asking(name, function), []
    offered = {name: takes or tuple(BUILT_IN[name].input)}
    said = answers_the_impossible(
        offered, bundled().cases.values(), lambda case: asked.append(case.id) or ask(case), **more
    )
    return said, [each.rpartition("/")[2] for each in asked]


def test_a_line_through_two_points():
    said, asked = warning("line_fit", lambda x, y: (y[-1] - y[0]) / (x[-1] - x[0]))
    assert said.startswith(
        "Impossible input is answered, not refused, in: Straight line by least squares. An example is "
    )
    assert "refuse/two-points: x = [" in said
    assert len(asked) == MOST_ASKED


def test_software_that_refuses_gets_no_warning_and_is_tried_with_a_correlation_above_one():
    said, asked = warning("combined_uncertainty", reference.combined_uncertainty)
    assert said == ""
    assert {"r-above-one", "negative-u"} <= set(asked)
    assert "correlation-above-one" in warning("propagate", reference.propagate)[1]


def test_only_inputs_that_it_takes_are_put():
    assert warning("combined_uncertainty", lambda u: 1.0, takes=("u",))[1] == ["negative-u"]


def test_a_crash_is_no_answer_and_a_process_is_then_left_alone():
    said, asked = warning("line_fit", lambda x, y: 1 / 0, in_process=False)
    assert (said, len(asked)) == ("", 1)
