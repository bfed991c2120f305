"""A recipe, which draws an operation's inputs, and the choices from which it makes them.

Every choice is a whole number below a bound, and 0 gives the simplest result. So one recipe serves a seeded
run, a Hypothesis strategy and the shrinking of a failure.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from pytest_metrounc.operations.contract import Inputs, Values

_T = TypeVar("_T")


class Rejected(Exception):
    """The choices gave inputs that would make an unfair case."""


def require(condition: object) -> None:
    if not condition:
        raise Rejected


class Choices:
    def __init__(self, source: Callable[[int], int], first: Sequence[int] = ()) -> None:
        """`source` gives a choice below a bound, once those in `first` are used up."""
        self._source, self._first = source, first
        self.made: list[int] = []
        self._plain = not self.flag()

    def below(self, bound: int) -> int:
        place = len(self.made)
        self.made.append(self._first[place] % bound if place < len(self._first) else self._source(bound))
        return self.made[-1]

    def flag(self) -> bool:
        return self.below(2) == 1

    def optional(self) -> bool:
        """Whether to give an optional input. The very first choice can rule them all out."""
        return not self._plain and self.below(3) > 0

    def pick(self, options: Sequence[_T]) -> _T:
        return options[self.below(len(options))]

    def integer(self, low: int, high: int, simplest: int = 0) -> int:
        count, start = high - low + 1, min(max(simplest, low), high)
        return low + (start - low + self.below(count)) % count

    def number(self, low: float, high: float, simplest: float = 1, places: int = 3) -> float:
        steps: int = 10**places
        return self.integer(round(low * steps), round(high * steps), round(simplest * steps)) / steps

    def signed(self, size: float) -> float:
        return -size if self.flag() else size


@dataclass(frozen=True)
class Variants:
    """The legitimate ways to calculate an operation. Any answer between their results is right."""

    reason: str
    """Names them in a few words, such as "the constant 1.483 or 1.4826"."""
    calculate: Callable[[Inputs], Iterable[Values]]
    """The outputs of each."""
    widest: float = 0.01
    """A case says too little if half its range is more than this part of what its limit is a part of."""


@dataclass(frozen=True)
class Recipe:
    """Most recipes are a plain function, which stands for `draw`. They work in a unit of order one."""

    draw: Callable[[Choices], Inputs]
    fair: Callable[[Inputs, Values], bool] = lambda inputs, values: True
    """Whether every right calculation must pass on these inputs, whose true outputs are given."""
    truth: Callable[[Inputs], Values] | None = None
    """The true outputs of what is drawn, where the reference could only simulate them."""
    may_be_zero: tuple[str, ...] = ()
    """Uncertainties for which a zero is fair."""
    interpreted: tuple[str, ...] = ()
    """Outputs that always rest on an interpretation. Only the invariants, which hold for any, judge them."""
    variants: Variants | None = None


def refined(**more: Any) -> Callable[[Callable[[Choices], Inputs]], Recipe]:
    """Decorate a recipe's function with the other fields of `Recipe`."""
    return lambda draw: Recipe(draw, **more)
