"""The branches, boundaries and choices that a set of cases does not show."""

from collections.abc import Iterable, Iterator, Sequence

from pytest_metrounc.procedures.branches import part_of_limit
from pytest_metrounc.procedures.layout import figure
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.values import MISSED, Goals, merged

_FAR_FROM_AN_EDGE = 0.005


def unseen(procedure: Procedure, cases: Sequence[tuple[Calculation, Iterable[str]]]) -> Iterator[str]:
    """Each case comes with the outputs that are compared in it."""
    compared = merged(calculation.goals(names) for calculation, names in cases)
    anywhere = merged(calculation.goals(procedure.totals) for calculation, _ in cases)
    branches = [goal for goal in anywhere if goal.kind == "branch" and compared.get(goal, MISSED) >= MISSED]
    for goal in branches:
        why = "no case has this" if anywhere[goal] >= MISSED else "this changes nothing that was compared"
        yield f"In {goal.step}, {goal.words}: {why}."
    told = {(goal.step, goal.subject) for goal in branches}
    yield from _boundaries(
        {goal: compared.get(goal, MISSED) for goal in anywhere if (goal.step, goal.subject) not in told}
    )
    for variable in procedure.variables if cases else ():
        given = [calculation.inputs[variable.name] for calculation, _ in cases]
        met = {each for entry in given for each in (entry if isinstance(entry, list) else [entry])}
        yield from (
            f"{variable.name} is {figure(each)}: no case has this."
            for each in variable.choices
            if each not in met
        )


def _boundaries(goals: Goals) -> Iterator[str]:
    """The cases may keep away from a boundary to be fair, or because the search came no nearer."""
    ties = {goal: far < MISSED for goal, far in goals.items() if goal.kind == "tie"}
    if steps := ", ".join(dict.fromkeys(goal.step for goal, met in ties.items() if not met)):
        yield (
            f"A value exactly on a boundary, in {steps}. A fault that shows only there would pass, such "
            "as < for <=, or another rule for a tie. Add a case of your own."
        )
    touched, widest = {(goal.step, goal.subject) for goal, met in ties.items() if met}, dict[str, float]()
    for goal, far in goals.items():
        plain = goal.kind == "edge" and "while" not in goal.state and (goal.step, goal.subject) not in touched
        if plain and _FAR_FROM_AN_EDGE < (part := part_of_limit(far)) < 0.99:
            widest[goal.step] = max(widest.get(goal.step, 0.0), part)
    for step, part in widest.items():
        yield f"In {step}, a boundary that is out by up to about {100 * part:.2g} %: no case comes nearer."
