"""The chart of error against limit. Values are gathered into bins, so its size does not grow with the run."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from pytest_metrounc.evidence.findings import Findings
from pytest_metrounc.evidence.record import Value
from pytest_metrounc.evidence.report.blocks import Block, Chart, Dot, Heading, Label, Line, Text, Tone
from pytest_metrounc.evidence.report.values import share_of_limit
from pytest_metrounc.evidence.text import clipped, with_powers

_WIDTH, _TOP, _ROW = 500.0, 30.0, 10.5
_EXACT, _LEFT, _RIGHT, _WRONG = 186.0, 214.0, 456.0, 484.0
_LEAST, _MOST = -12, 6
_BINS_A_DECADE = 4
_MOST_ROWS, _MOST_OPERATIONS = 60, 30
_CAPTION = (
    "Each value's error, divided by its limit. A dot is a pass and a cross is not; an amber cross belongs to "
    "an accepted deviation. A larger mark stands for more values, and the ends of the scale take all that "
    "lies beyond them. Verdicts, labels and orders are 'exact' or 'wrong'; a crash or a NaN is 'wrong'."
)

Marks = Counter[tuple[float, Tone]]


def error_chart(found: Findings) -> Iterator[Block]:
    marks: dict[str, Marks] = {}
    checked = [entry for entry in found.record.results if entry.checked]
    many = len({entry.operation for entry in checked}) > _MOST_OPERATIONS
    for entry in checked:
        title = found.titles.topic(entry.operation) if many else found.titles.operation(entry.operation)
        wrong: Tone = "caution" if entry.outcome == "deviation" else "fail"
        for value in entry.comparisons:
            tone = "pass" if value.finding == "pass" else wrong
            marks.setdefault(title, Counter())[_place(value), tone] += 1
        if entry.outcome != "pass" and not entry.comparisons:
            marks.setdefault(title, Counter())[_WRONG, wrong] += 1
    if rows := sorted(marks.items()):
        yield Heading("Error against limit")
        yield Text(_CAPTION, "note")
        yield from (_chart(rows[first : first + _MOST_ROWS]) for first in range(0, len(rows), _MOST_ROWS))


def _place(value: Value) -> float:
    share = share_of_limit(value)
    if not share or math.isinf(share):
        return _EXACT if value.finding == "pass" else _WRONG
    # The limit is the edge of two bins, so no mark stands on the wrong side of it.
    middle = (math.ceil(math.log10(share) * _BINS_A_DECADE) - 0.5) / _BINS_A_DECADE
    return _x(min(max(middle, _LEAST), _MOST))


def _x(power: float) -> float:
    return round(_LEFT + (power - _LEAST) / (_MOST - _LEAST) * (_RIGHT - _LEFT), 2)


def _chart(rows: Sequence[tuple[str, Marks]]) -> Chart:
    step = _ROW if len(rows) > 30 else 1.5 * _ROW
    bottom = _TOP + step * len(rows)
    ticks = {_x(power): with_powers(f"10^{power}") for power in range(_LEAST, _MOST + 1, 2)}
    ticks |= {_EXACT: "exact", _x(0): "limit", _WRONG: "wrong"}
    lines = [Line(x, _TOP - 2, x, bottom, "rule") for x in ticks]
    labels = [
        Label(x, _TOP - 6, text, tone="ink" if text == "limit" else "muted") for x, text in ticks.items()
    ]
    labels.append(Label((_LEFT + _RIGHT) / 2, 9, "error ÷ limit"))
    dots = []
    for place, (operation, marks) in enumerate(rows):
        y = _TOP + step * (place + 0.5)
        failed = any(tone == "fail" for _, tone in marks)
        lines.append(Line(_EXACT - 8, y, _WRONG + 8, y, "rule", 0.25))
        labels.append(Label(_EXACT - 14, y + 2.4, clipped(operation, 44), "end", "fail" if failed else "ink"))
        for (x, tone), number in sorted(marks.items()):
            radius = round(min(1.4 + 0.8 * math.log10(number), 4.0), 2)
            if tone == "pass":
                dots.append(Dot(x, y, radius, tone))
            else:
                lines += [Line(x - radius, y - r, x + radius, y + r, tone, 1.0) for r in (radius, -radius)]
    lines.append(Line(_x(0), _TOP - 2, _x(0), bottom, "ink", 0.9))
    return Chart("Error against limit, by calculation", _WIDTH, bottom + 4, 7, lines, dots, labels)
