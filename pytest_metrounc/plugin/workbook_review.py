"""What a run reached in a workbook, and how strong its check was. This runs in the main process only."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.adapters.workbook.adapter import WorkbookAdapter
from pytest_metrounc.adapters.workbook.places import Place
from pytest_metrounc.adapters.workbook.strength import Strength, Trial
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.runs import Run
from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence import record
from pytest_metrounc.files.plain_json import decoded
from pytest_metrounc.operations import Inputs
from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.coverage import rectangles, results_not_reached
from pytest_metrounc.workbooks.labels import label

_MOST_RESULTS = 200


def review(adapter: WorkbookAdapter, run: Run) -> record.Workbook:
    graph, trust = adapter.graph, adapter.trust
    places: list[record.Place] = []
    checked: set[Cell] = set()
    inputs: set[Cell] = set()
    for name, own in adapter.places.items():
        results = [each for each in run.of(name) if each.outcome not in ("unsupported", "not run")]
        failures = Counter(title for each in results for title in each.wrong_places)
        fitting = _Fitting(results)
        for place in own:
            taken = fitting.at(place)
            outputs = {
                each.output for result in taken for each in result.comparisons
            } & place.layout.outputs.keys()
            cells = place.cells(place.layout.outputs[each] for each in outputs)
            checked.update(
                place.formulas
                if len(cells) == len(place.read)
                else graph.formulas_behind(cells, place.written)
            )
            inputs.update(place.entered if taken else ())
            places.append(record.Place(name, place.layout.name, len(taken), failures[place.title]))
    wrong = [Cell(*each.wrong_cell) for each in run.results if each.wrong_cell]
    first = next((cell for cell, _ in Counter(wrong).most_common(1)), None)
    ends = results_not_reached(graph, checked, inputs)
    return record.Workbook(
        f"{adapter.engine.name} {adapter.engine.version}",
        record.Agreement(
            graph.book.saved_by, trust.agreement.compared, len(trust.agreement.differing), trust.difference()
        ),
        {each.name: each.value for each in trust.stood_in},
        places,
        len(graph.book.formulas),
        len(checked),
        len(ends),
        {str(cell): label(graph.book, cell)[:80] for cell in ends[:_MOST_RESULTS]},
        _sheets(graph.book.sheets, inputs, checked, graph.book.formulas.keys() - checked - inputs, first),
        None,
    )


def _sheets(
    names: Sequence[str], inputs: set[Cell], checked: set[Cell], others: set[Cell], wrong: Cell | None
) -> list[record.Sheet]:
    kinds = [rectangles(cells) for cells in (inputs, checked, others)]
    sheets = []
    for name in names:
        areas = [" ".join(area.address for area in kind.get(name, ())) for kind in kinds]
        first = wrong.address if wrong and wrong.sheet == name else ""
        if any(areas):
            sheets.append(record.Sheet(name, areas[0], areas[1], areas[2], first))
    return sheets


class _Fitting:
    """The results whose cases a place can take. Places of one shape take the same ones."""

    def __init__(self, results: Sequence[Result]) -> None:
        self._results = [(result, _inputs(result)) for result in results]
        self._known: dict[str, list[Result]] = {}

    def at(self, place: Place) -> list[Result]:
        if (shape := place.shape) not in self._known:
            self._known[shape] = [result for result, inputs in self._results if place.takes(inputs)]
        return self._known[shape]


def _inputs(result: Result) -> Inputs:
    inputs: Inputs = decoded(result.case["inputs"])
    return inputs


def strength(adapter: WorkbookAdapter, run: Run, progress: Callable[[float], None]) -> record.Strength:
    """It is always measured on the embedded engine. Ctrl-C keeps what has been measured."""
    trials: dict[str, list[Trial]] = defaultdict(list)
    for result in run.results:
        if result.outcome == "pass" and result.comparisons and result.origin != "invariant":
            trials[result.operation].append(Trial(_inputs(result), partial(_accepts, result)))
    adapter.surround({name: [each.inputs for each in own] for name, own in trials.items()})
    places = [place for place in adapter.all_places if trials[place.operation.name]]
    if not places:
        return record.Strength(0, 0, [], ["no case passed"])
    try:
        engine = adapter.embedded()
    except UserError as error:
        return record.Strength(0, 0, [], [str(error)])
    with closing(engine):
        measure = Strength(adapter.graph, engine)
        if failed := run.counts["fail"] + run.counts["error"]:
            measure.problems.append(f"the {failed} cases that did not pass were left out")
        try:
            for number, place in enumerate(places):
                names = place.operation.reports or place.layout.outputs
                reported = place.cells(slot for name, slot in place.layout.outputs.items() if name in names)
                shown = partial(_progress, progress, number, len(places))
                measure.measure(place, reported, trials[place.operation.name], shown)
        except KeyboardInterrupt:
            measure.problems.append("it was interrupted")
    tried = [fault for fault in measure.faults if fault.tried]
    survivors = [
        record.Survivor(str(each.cell), each.kind, adapter.graph.text(each.cell), each.formula, each.noticed)
        for each in tried
        if not each.caught
    ]
    return record.Strength(len(tried), len(tried) - len(survivors), survivors, measure.problems)


def _progress(show: Callable[[float], None], done: int, places: int, share: float) -> None:
    show((done + share) / places)


def _accepts(result: Result, reply: Reply) -> bool:
    if reply.status != "answered":
        return False
    counts = Counter(each.output for each in result.comparisons)
    answers = {name: _flat(value) for name, value in reply.outputs.items() if name in counts}
    if any(None in entries.values() or len(entries) != counts[name] for name, entries in answers.items()):
        return False
    return all(
        (observed := answers[each.output].get(each.index)) == each.observed
        or (observed is not None and replace(each, observed=observed).finding == "pass")
        for each in result.comparisons
        if each.output in answers
    )


def _flat(value: object, index: Iterable[int] = ()) -> Mapping[tuple[int, ...], object]:
    if not isinstance(value, list):
        return {tuple(index): value}
    return {key: entry for at, each in enumerate(value) for key, entry in _flat(each, (*index, at)).items()}
