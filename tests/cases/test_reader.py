import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_metrounc.cases.reader import BadCaseFile, read_case_file
from pytest_metrounc.cases.suite import Suite, select
from pytest_metrounc.cases.writing import as_yaml
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tests.support import ROOT, bundled

HEAD = "format: 1\ncases:\n  - id: torque/100-Nm\n    operation: type_a\n"
INPUTS = "    inputs: {observations: [1, 2]}\n"
TABLE = "format: 1\ncases:\n  - id: t\n    operation: k_student\n    inputs: {p: 0.95}\n"
SAMPLE = (ROOT / "tests" / "frozen" / "cases" / "format-1.metrounc.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("cases") / "torque.metrounc.yaml"

    def read(text):
        path.write_text(text, encoding="utf-8")
        return read_case_file(path, BUILT_IN)

    return read


def test_a_message_has_place_cause_and_remedy(read):
    with pytest.raises(UserError) as caught:
        read(HEAD + "    inputs:\n      observation: [1, 2]\n    expect: {u: 0.5}\n")
    assert str(caught.value).endswith(
        "torque.metrounc.yaml:6: case 'torque/100-Nm': 'observation' is not an input of type_a. "
        "Did you mean 'observations'?"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cases: []", ":1: a case file lacks its format"),
        ("format: 2\nnew: 1", ":1: this release reads format 1, not 2"),
        ("format: 1\ncases: []", "holds no case"),
        ("- 1", "must be a mapping"),
        (HEAD.replace("type_a", "typea"), ":4: .*Did you mean 'type_a'"),
        (HEAD + "    expect: {u: 1}", "type_a lacks 'observations'"),
        (HEAD + INPUTS, "either 'expect' or 'refuse: true'"),
        (HEAD + INPUTS + "    refuse: true\n    expect: {u: 1}", "exactly one"),
        (HEAD + INPUTS + "    refuse: false", "exactly one"),
        (HEAD + INPUTS + "    expect: {}", "nothing would be compared"),
        (HEAD + INPUTS + "    expect: {u: }", "u must be a number, but is empty"),
        (HEAD + INPUTS + "    expect: {u: nan}", "not a number"),
        (HEAD + INPUTS + "    expect: {u: 1, U: 2}", "stands twice"),
        (HEAD + INPUTS + "    expect: {sem: 1}", "'sem' is not an output of type_a"),
        (HEAD + INPUTS + "    expect: {u: {scale: 1}}", "nothing to compare with"),
        (HEAD + INPUTS + "    expect: {u: {value: 0.5, printed: 0.51}}", "does not agree"),
        (
            HEAD + INPUTS + "    expect: {u: {value: 0.5, printed: 0.6, erratum: a, rounding: b}}",
            "exactly one",
        ),
        (HEAD + INPUTS + "    expect: {u: {value: 0.5, printed: 0.50, erratum: x}}", "needs no 'erratum'"),
        (HEAD + INPUTS + "    expect: {u: {printed: 0.6, erratum: x}}", "needs no 'erratum'"),
        (HEAD + INPUTS + "    expect: {u: {printed: inf, tolerance: {abs: inf}}}", "must be finite"),
        (HEAD + INPUTS + "    expect: {u: {value: 1, tolerance: {abs: 1, rel: 1}}}", "exactly one of 'abs'"),
        (HEAD + INPUTS + "    expect: {u: {value: 1, tolerance: {rel: 1}}}", "For 1 %, write 0.01"),
        (HEAD + INPUTS + "    expect: {u: {value: 1, floor: {abs: 1}}}", "floor lacks 'reason'"),
        (HEAD + INPUTS + "    expect: {dof: {value: 1, tolerance: {abs: 1}}}", "compared exactly"),
        (HEAD.replace("/", "::") + INPUTS + "    expect: {u: 1}", "without '::'"),
        (TABLE + "    columns: [id, dof]\n    rows: [[a, 1]]", "Write inputs.dof"),
        (TABLE + "    columns: [inputs.dof]\n    rows: [[1]]", "lack 'id'"),
        (TABLE + "    columns: [id, inputs.dof, expect.k]", "at least one row"),
        (TABLE + "    columns: [id, inputs.dof, expect.k]\n    rows:\n      - [a, 1]", ":8: .*2 cells for 3"),
        (TABLE + "    columns: [id, inputs.dof, expect.k]\n    rows: [[a, 1, 2], [a, 1, 2]]", "already used"),
        (TABLE + "    columns: [id, inputs.p, expect.k]\n    rows: [[a, 1, 2]]", "for the whole table"),
    ],
    ids=lambda value: value[-30:],
)
def test_bad_files(read, text, message):
    with pytest.raises(UserError, match=message):
        read(text)


def test_all_problems_are_found_in_one_reading(read):
    second = "  - {id: b, operation: type_a, inputs: {observations: [1, x]}, expect: {u: y, s: z}}\n"
    with pytest.raises(BadCaseFile) as caught:
        read(HEAD + "    input: {}\n    expect: {u: 1}\n" + second)
    assert [problem.split("yaml:")[1][:1] for problem in caught.value.problems] == ["3", "5", "7", "7", "7"]


def test_a_printed_figure_on_an_exact_tie_agrees(read):
    (case,) = read(HEAD + INPUTS + "    expect: {mean: {value: 7.5085, printed: 7.508}}").cases
    assert not case.expect["mean"].discrepancy


def test_keys_in_another_letter_case(read):
    shouted = SAMPLE
    for word in (
        "format:",
        "cases:",
        "operation:",
        "type_a\n",
        "observations:",
        "printed:",
        "normal",
        "expect.k",
    ):
        shouted = shouted.replace(word, word.upper())
    assert read(shouted).cases == read(SAMPLE).cases


def test_a_table_cannot_multiply_its_shared_inputs_past_the_limit(read):
    rows = "".join(f"      - [r{n}, 1]\n" for n in range(2000))
    text = (
        HEAD + f"    inputs: {{observations: {[1] * 2000}}}\n    columns: [id, expect.u]\n    rows:\n{rows}"
    )
    with pytest.raises(UserError, match="over the limit of 3,000,000 values"):
        read(text)


def test_ids_are_unique_across_files(read):
    with pytest.raises(UserError, match="already used at"):
        Suite([read(SAMPLE), read(SAMPLE)]).cases  # noqa: B018


def test_selection(read):
    cases = read(SAMPLE).cases
    assert [case.id for case in select(cases, ["*/table/one", "first"])] == [
        "frozen/type-a",
        "frozen/table/one",
    ]
    assert len(select(cases, ["k_student"])) == 2
    with pytest.raises(UserError, match=r"'k_studnet' matches no case.*Did you mean 'k_student'"):
        select(cases, ["first", "k_studnet"])


def test_a_case_written_as_yaml_reads_back(read):
    for case in [*read(SAMPLE).cases, *list(bundled().cases.values())[::25]]:
        assert repr(read(as_yaml(case)).cases[0].as_json()) == repr(case.as_json())


@settings(derandomize=True, database=None, deadline=None, max_examples=400)
@given(
    st.lists(
        st.tuples(
            st.integers(0, len(SAMPLE)),
            st.integers(0, 30),
            st.text(max_size=3)
            | st.sampled_from(["[", "]", "{}", "[]", "~", ": ", "\n", "*unit", "inf", "-1", ", "]),
        ),
        min_size=1,
        max_size=3,
    )
)
def test_a_damaged_file_gives_cases_or_our_error(read, edits):
    text = SAMPLE
    for start, length, insert in edits:
        text = text[:start] + insert + text[start + length :]
    try:
        file = read(text)
    except UserError as error:
        message = str(error)
    else:
        assert all(set(case.operation.required) <= set(case.inputs) for case in file.cases)
        return
    assert "torque.metrounc.yaml:" in message
