"""The functions that the embedded engine lacks, or calculates otherwise than Excel.

Excel keeps 15 significant digits wherever a number is compared, printed or cut to a whole multiple.
"""

import math
import re
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from functools import cache, lru_cache
from statistics import NormalDist, fmean
from typing import Any

import formualizer

Function = Callable[..., Any]
_WIDE = Context(prec=800, rounding=ROUND_HALF_UP)
_SCIENTIFIC = re.compile(r"0(?:\.(0+))?[Ee]\+(0+)")
_DECIMAL_COMMA = re.compile(r"[^.]*0,[0#][^.]*")
_MANY_DEGREES = 5000
"""From here on, Fisher's expansion of t is more accurate than the engine's own search."""


class Failed(Exception):
    """The function's result is this error value."""


def error(kind: str) -> dict[str, str]:
    return {"type": "Error", "kind": kind}


def guarded(function: Function) -> Function:
    def call(*arguments: Any) -> Any:
        try:
            return function(*arguments)
        except Failed as failure:
            return error(failure.args[0])
        except ZeroDivisionError:
            return error("Div")
        except (ArithmeticError, ValueError):
            return error("Num")

    return call


def number(value: Any) -> float:
    if isinstance(value, dict):
        raise Failed(value["kind"])
    try:
        return float(value or 0 if value != "" else value)
    except (TypeError, ValueError):
        raise Failed("Value") from None


def _entrywise(function: Function) -> Function:
    single = guarded(function)

    def call(*arguments: Any) -> Any:
        tables = [each for each in arguments if isinstance(each, list)]
        if not tables:
            return single(*arguments)
        rows, columns = range(max(map(len, tables))), range(max(len(table[0]) for table in tables))
        return [
            [single(*(_entry(each, row, column) for each in arguments)) for column in columns] for row in rows
        ]

    return call


def _entry(table: Any, row: float, column: float) -> Any:
    if not isinstance(table, list):
        return table
    try:
        line = table[int(row) if len(table) > 1 else 0]
        return line[int(column) if len(line) > 1 else 0]
    except IndexError:
        return error("Na")


@cache
def _scratch() -> Any:
    book = formualizer.Workbook()
    book.add_sheet("S")
    return book


def built_in(name: str, *arguments: Any) -> Any:
    """The engine's own function, on single values."""
    book = _scratch()
    if arguments:
        book.set_values_batch("S", 2, 1, [list(arguments)])
    book.set_formula("S", 1, 1, f"={name}({','.join(f'{chr(65 + at)}2' for at in range(len(arguments)))})")
    return book.evaluate_cell("S", 1, 1)


def _decimal(value: Any) -> Decimal:
    return Decimal(f"{number(value):.15g}")


def _digits(value: Any) -> Any:
    return float(f"{value:.15g}") if isinstance(value, float) else value


def _words(value: Any) -> Any:
    if not isinstance(value, float):
        return "" if value is None else value
    plain = f"{_decimal(value + 0.0):f}"
    return plain if len(plain.lstrip("-")) <= 20 else f"{value:.15G}"


def _fixed(value: Any, places: Any = 2, plain: Any = False) -> str:
    decimals = min(int(number(places)), 127)
    rounded = _decimal(value).quantize(Decimal(1).scaleb(-decimals), context=_WIDE)
    return f"{rounded or abs(rounded):{'' if number(plain) else ','}.{max(decimals, 0)}f}"


def _text(value: Any, pattern: Any) -> Any:
    """A file keeps this pattern as its author typed it, so 0,00 comes from a land of decimal commas."""
    if isinstance(pattern, str) and _DECIMAL_COMMA.fullmatch(pattern):
        text = _text(value, pattern.replace(",", "."))
        return text.replace(".", ",") if isinstance(text, str) else text
    if isinstance(value, float) and (form := _SCIENTIFIC.fullmatch(str(pattern))):
        places = len(form[1] or "")
        rounded = Context(places + 1, ROUND_HALF_UP).plus(_decimal(value))
        power = rounded.adjusted() if rounded else 0
        return f"{rounded.scaleb(-power):.{places}f}E{power:+0{len(form[2]) + 1}d}"
    return built_in("TEXT", _digits(value), pattern)


def _multiple(rounding: str) -> Function:
    def call(value: Any, step: Any) -> float:
        size, step = number(value), number(step)
        if size == 0 or (step == 0 and rounding != ROUND_FLOOR):
            return 0.0
        if step < 0 < size or (rounding == ROUND_HALF_UP and size < 0 < step):
            raise Failed("Num")
        return float(_decimal(size / step).to_integral_value(rounding) * _decimal(step))

    return call


def _log(value: Any, base: Any = 10.0) -> float:
    return math.log10(number(value)) / math.log10(number(base))


@lru_cache(maxsize=4096)
def _student(tails: float, dof: int) -> float:
    if dof < 1 or not 0 < tails <= 1:
        raise Failed("Num")
    if dof < _MANY_DEGREES:
        return number(built_in("TINV", tails, float(dof))) if 1e-6 <= tails <= 0.9 else _far_out(tails, dof)
    z = -NormalDist().inv_cdf(tails / 2)
    terms = (  # Abramowitz and Stegun, 26.7.5
        (79 * z**9 + 776 * z**7 + 1482 * z**5 - 1920 * z**3 - 945 * z) / 92160,
        (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / 384,
        (5 * z**5 + 16 * z**3 + 3 * z) / 96,
        (z**3 + z) / 4,
    )
    correction = 0.0
    for term in terms:
        correction = (correction + term) / dof
    return z + correction


def _far_out(tails: float, dof: int) -> float:
    """The engine loses digits here. SciPy takes long to import, so it serves nowhere else."""
    from scipy.special import betaincinv

    return math.sqrt(dof * betaincinv(0.5, dof / 2, 1 - tails) / betaincinv(dof / 2, 0.5, tails))


def _two_tailed(tails: Any, dof: Any) -> float:
    return _student(number(tails), int(number(dof)))


def _left_tailed(p: Any, dof: Any) -> float:
    return math.copysign(_two_tailed(2 * min(number(p), 1 - number(p)), dof), number(p) - 0.5)


def _residual_deviation(*tables: Any) -> float:
    """From the residuals themselves. The engine subtracts sums of squares, and loses a good fit's digits."""
    ys, xs = (
        [each for row in table for each in row] if isinstance(table, list) else [table] for table in tables
    )
    if failed := next((each for each in (*ys, *xs) if isinstance(each, dict)), None):
        raise Failed(failed["kind"])
    if len(xs) != len(ys):
        raise Failed("Na")
    pairs = [(x, y) for x, y in zip(xs, ys, strict=True) if isinstance(x, float) and isinstance(y, float)]
    if len(pairs) < 3:
        raise Failed("Div")
    centre_x, centre_y = map(fmean, zip(*pairs, strict=True))
    pairs = [(x - centre_x, y - centre_y) for x, y in pairs]
    slope = math.fsum(x * y for x, y in pairs) / math.fsum(x * x for x, _ in pairs)
    return math.sqrt(math.fsum((y - slope * x) ** 2 for x, y in pairs) / (len(pairs) - 2))


def _matrices(name: str) -> Function:
    def call(*tables: Any) -> Any:
        import numpy

        rows = [table if isinstance(table, list) else [[table]] for table in tables]
        for value in (value for table in rows for row in table for value in row):
            if not isinstance(value, float):
                raise Failed(value["kind"] if isinstance(value, dict) else "Value")
        if len(rows[0][0]) != len(rows[-1]):
            raise Failed("Value")
        return getattr(numpy if name == "matmul" else numpy.linalg, name)(*rows).tolist()

    return guarded(call)


FUNCTIONS: dict[str, Function] = {
    "DIGITS": _entrywise(_digits),
    "WORDS": _entrywise(_words),
    "EACH": _entrywise(built_in),
    "ENTRY": _entry,
    "CIRCULAR": lambda: error("Circ"),
    "INT": _entrywise(lambda value: float(math.floor(_decimal(value)))),
    "CEILING": _entrywise(_multiple(ROUND_CEILING)),
    "FLOOR": _entrywise(_multiple(ROUND_FLOOR)),
    "MROUND": _entrywise(_multiple(ROUND_HALF_UP)),
    "FIXED": _entrywise(_fixed),
    "TEXT": _entrywise(_text),
    "LOG": _entrywise(_log),
    "TINV": _entrywise(_two_tailed),
    "T.INV.2T": _entrywise(_two_tailed),
    "T.INV": _entrywise(_left_tailed),
    "STEYX": guarded(_residual_deviation),
    "MMULT": _matrices("matmul"),
    "MINVERSE": _matrices("inv"),
    "MDETERM": _matrices("det"),
}
