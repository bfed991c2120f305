"""The figures of a run, and the check of its survivors against their list."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import yaml

from benchmarks.mutation.mutants import Mutant
from benchmarks.mutation.runner import Fate

_HARMLESS = (
    "equivalent",
    "message",
    "invalid input",
    "below the limit",
    "speed",
    "stopping rule",
    "accuracy guard",
    "outside the contract",
)
_REFUSAL = "accepts invalid input"

Key = tuple[str, str, str]
Results = Sequence[tuple[Mutant, Fate]]


def read_survivors() -> dict[Key, str]:
    """The class of each listed survivor."""
    modules = yaml.safe_load(Path(__file__).with_name("survivors.yaml").read_text(encoding="utf-8"))
    return {
        (module, line, change): kind
        for module, lines in modules.items()
        for line, kinds in lines.items()
        for kind, changes in kinds.items()
        if kind != "why"
        for change in changes.split()
    }


def report(results: Results, listed: Mapping[Key, str]) -> bool:
    """Print the figures, and return whether the list explains every survivor."""
    survivors = [(mutant, fate) for mutant, fate in results if fate.how == "survived"]
    classes = Counter(_class(mutant, fate, listed) for mutant, fate in survivors)
    modules, alive = {mutant.module for mutant, _ in results}, {_key(mutant) for mutant, _ in survivors}
    for key in (key for key in listed if key[0] in modules and key not in alive):
        print("Listed, but no longer a survivor:", *key)

    kills = [fate for _, fate in results if fate.how != "survived"]
    # A mutant that only a `refuse` case kills is not known to change a result, unless a probe shows it.
    counted = [fate for fate in kills if fate.how != _REFUSAL or fate.probe]
    missed = sum(count for kind, count in classes.items() if kind not in _HARMLESS)
    for title, counts in (("Killed", Counter(fate.how for fate in kills)), ("Survived", classes)):
        print(f"{title}: " + ", ".join(f"{kind} {count}" for kind, count in counts.most_common()))
    _share("Killed, of all mutants", len(kills), len(results))
    _share("The same under standard", sum(fate.standard for fate in kills), len(results))
    changing = len(counted) + missed
    _share("Killed, of those that change a result for valid input", len(counted), changing)
    _share("The same under standard", sum(fate.standard for fate in counted), changing)
    for title, ways in (
        ("time-outs", ("wrong answer", "crash")),
        ("time-outs and crashes", ("wrong answer",)),
    ):
        sure = sum(fate.how in ways for fate in counted)
        _share(f"The same under strict, leaving out {title}", sure, sure + missed)
    return not classes["unexplained"]


def _class(mutant: Mutant, fate: Fate, listed: Mapping[Key, str]) -> str:
    """The list cannot excuse a survivor that a probe tells from the reference."""
    kind = listed.get(_key(mutant))
    if kind == "real" or (kind in _HARMLESS and not fate.probe):
        return kind
    print("Unexplained:", *_key(mutant), f"(differs on the probe {fate.probe})" if fate.probe else "")
    return "unexplained"


def _key(mutant: Mutant) -> Key:
    return mutant.module, f"{mutant.definition}: {mutant.line}".removeprefix(": "), mutant.change


def _share(title: str, part: int, whole: int) -> None:
    print(f"{title}: {part} of {whole}" + (f", {100 * part / whole:.2f} %" if whole else ""))
