from pytest_metrounc.checking.kinds import MOST_KINDS, kinds_of
from pytest_metrounc.checking.results import Comparison
from tests.evidence.making import result, unanswered


def wrong(name, *outputs, readings=3, **more):
    values = tuple(Comparison(each, (), 1.0, 2.0, 0.0, "") for each in outputs)
    return result(name, comparisons=values, case={"inputs": {"observations": [1] * readings}}, **more)


def ids(results):
    return [[each.id for each in kind] for kind in kinds_of(results)]


def test_one_fault_is_one_kind_and_another_is_not_hidden():
    results = [
        unanswered("crash-2", "error", "ZeroDivisionError: at reading 22"),
        unanswered("crash-1", "error", "ZeroDivisionError: at reading 1"),
        unanswered("key", "error", "KeyError: 'u'"),
        wrong("long", "u", "s", readings=9),
        wrong("short", "u"),
        wrong("fresh", "u", readings=2, origin="generated"),
        wrong("mean", "mean"),
        wrong("other", "u", operation="type_b"),
    ]
    kinds = [["short", "long", "fresh"], ["mean"], ["crash-1", "crash-2"], ["key"], ["other"]]
    assert ids(results) == ids(results[::-1]) == kinds


def test_endless_kinds_are_cut_and_no_case_is_lost():
    kinds = ids([unanswered(str(n), "error", "x" * n) for n in range(1, 40)])
    assert (len(kinds), sum(map(len, kinds))) == (MOST_KINDS, 39)
