"""A result in words, for a metrologist."""

import math
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from pytest_metrounc.checking.results import Comparison, Result

_MOST_ENTRIES = 12


def describe(result: Result) -> str:
    """The whole story of a case that did not pass."""
    related = result.case.get("related")
    source = ", ".join(filter(None, (result.source, "" if related else result.where)))
    head = "   ".join(filter(None, (result.id, result.operation, source)))
    inputs = _lines(result.case.get("inputs", {}))
    blocks = [
        _both_questions(related, result.where, inputs) if related else inputs,
        _comparisons(result.comparisons),
        "\n".join(filter(None, (result.detail, _sentence(result)))),
        "\n".join(result.hints),
    ]
    return head + "\n" + textwrap.indent("\n\n".join(filter(None, blocks)), "  ")


def headline(result: Result) -> str:
    """The same in one line."""
    if not (wrong := result.wrong):
        return _sentence(result).partition("\n")[0]
    expected, observed = _pair(wrong[0])
    return f"{wrong[0].label} is {observed}, expected {expected}"


def spelled(value: Any, nested: bool = False) -> str:
    if isinstance(value, list | tuple):
        entries = [spelled(entry, True) for entry in value[:_MOST_ENTRIES]]
        more = f", ... ({len(value)} in all)" if len(value) > _MOST_ENTRIES else ""
        return f"[{', '.join(entries)}{more}]" if nested or not value else ", ".join(entries) + more
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {spelled(entry, True)}" for key, entry in value.items()) + "}"
    return str(value).lower() if isinstance(value, bool) else str(value)


def columns(rows: Iterable[Sequence[object]], right: Iterable[int] = ()) -> list[str]:
    """Lay rows out as aligned lines; the columns in `right` end flush."""
    cells, flush = [[str(cell) for cell in row] for row in rows], set(right)
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            cell.rjust(width) if place in flush else cell.ljust(width)
            for place, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    ]


def _lines(named: Mapping[str, Any]) -> str:
    return "\n".join(f"{name}: {spelled(value)}" for name, value in named.items())


def _both_questions(related: Mapping[str, Any], change: str, inputs: str) -> str:
    parts = {
        "The related question": _lines(related["inputs"]),
        "Its answer": _lines(related["outputs"]),
        f"Then {change}": inputs,
    }
    return "\n".join(f"{title}:\n{textwrap.indent(lines, '  ')}" for title, lines in parts.items() if lines)


def _sentence(result: Result) -> str:
    if result.deviation and result.outcome == "fail":
        return "This case passes, but is listed as an accepted deviation. Remove it from the deviations file."
    return f"{result.outcome.capitalize()}: {result.message}" if result.message else ""


def _comparisons(comparisons: Sequence[Comparison]) -> str:
    wrong = [each for each in comparisons if each.finding != "pass"]
    if not wrong:
        return ""
    rows = [(each.label, *_pair(each), *_error_and_limit(each)) for each in wrong[:_MOST_ENTRIES]]
    lines = columns([("output", "expected", "got", "error", "allowed"), *rows])
    if len(wrong) > _MOST_ENTRIES:
        lines.append(f"... and {len(wrong) - _MOST_ENTRIES} more")
    reasons = "; ".join(
        dict.fromkeys("exact" if is_exact(each) and each.limit else each.reason for each in wrong)
    )
    return "\n".join([*lines, f"Limit: {reasons.rstrip('.')}."])


def _pair(comparison: Comparison) -> tuple[str, str]:
    """Both values, with enough digits to show where they part."""
    if not comparison.numeric:
        return spelled(comparison.expected), spelled(comparison.observed)
    digits = min(17, max(7, int(comparison.digits or 0) + 4))
    return f"{comparison.side} {comparison.expected:.{digits}g}".lstrip(), f"{comparison.observed:.{digits}g}"


def _error_and_limit(comparison: Comparison) -> tuple[str, str]:
    error, size = comparison.error, comparison.expected
    if error is None:
        return "", "exact"
    if comparison.side:
        return "", ""
    if is_exact(comparison):
        return _short(error, "+"), "exact"
    if size and comparison.size == abs(size) and math.isfinite(error):
        return f"{_short(100 * error / abs(size), '+')} %", f"{_short(100 * comparison.limit / abs(size))} %"
    return _short(error, "+"), _short(comparison.limit)


def is_exact(comparison: Comparison) -> bool:
    """Whether the limit allows no more than the rounding of a double."""
    return not comparison.numeric or comparison.limit <= 8 * math.ulp(comparison.expected)


def _short(number: float, sign: str = "") -> str:
    return f"{number:{sign}.0f}" if 99.5 <= abs(number) < 1e5 else f"{number:{sign}.2g}"
