"""Expressions that take the place of a macro's functions. They are in the language of procedures."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import islice, product
from typing import Any

from pytest_metrounc.procedures.compiling import compiled
from pytest_metrounc.procedures.expression import Expression, Type
from pytest_metrounc.procedures.syntax import BadExpression
from pytest_metrounc.procedures.values import Undefined, Value, plain

_WORD = re.compile(r""""([^"]*)"|'([^']*)'""")
_MOST_TRIES = 1000


def check(text: str, arguments: tuple[str, ...]) -> None:
    """Raises ValueError unless it has a meaning for some numbers, lists or words as its arguments."""
    problems = []
    for kinds in islice(product((float, list, str), repeat=len(arguments)), _MOST_TRIES):
        try:
            if _compiled(text, arguments, kinds).type.rank == 0:
                return
            problems.append("it gives a list, but a cell holds one value. Pick an entry, as x[1].")
        except BadExpression as error:
            problems.append(str(error))
    raise ValueError(problems[0])


def evaluated(text: str, arguments: Sequence[str], given: Iterable[Any]) -> Any:
    """Raises ValueError where it has no result."""
    values = dict(zip(arguments, given, strict=True))
    known = {
        name: list(map(Value, each)) if isinstance(each, list) else Value(each)
        for name, each in values.items()
    }
    try:
        result = plain(_compiled(text, tuple(arguments), tuple(map(type, values.values()))).value(known))
    except (BadExpression, Undefined) as error:
        raise ValueError(str(error)) from None
    if isinstance(result, list):
        raise ValueError(text)
    return result if isinstance(result, str | bool) else float(result)


@cache
def _compiled(text: str, arguments: tuple[str, ...], kinds: tuple[type, ...]) -> Expression:
    words = frozenset("".join(found) for found in _WORD.findall(text))
    types = {float: Type("number"), list: Type("number", 1), str: Type("word", words=words)}
    return compiled(text, {name: types[kind] for name, kind in zip(arguments, kinds, strict=True)})
