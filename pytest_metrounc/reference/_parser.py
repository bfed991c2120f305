"""The grammar of a measurement model. The text becomes a tree, and is never run as code."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from difflib import get_close_matches
from functools import lru_cache
from typing import ClassVar, Literal, NamedTuple

from pytest_metrounc.reference._validate import InvalidInput

MAX_LENGTH = 20_000
"""The most characters in a model."""

MAX_DEPTH = 100
"""The most levels of brackets, signs and operators that stand inside one another."""

FUNCTIONS = {
    **dict.fromkeys(("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan"), 1),
    "atan2": 2,
    **dict.fromkeys(("sinh", "cosh", "tanh", "abs"), 1),
}
"""The named functions, each with its number of arguments."""

NUMBER = r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
_REMEDIES = {
    **dict.fromkeys("^²³", "Write a power with **, as in x**2."),
    **dict.fromkeys("×·⋅", "Write a product with *."),
    **dict.fromkeys("÷:", "Write a quotient with /."),
    **dict.fromkeys("[]{}", "Use round brackets."),
    **dict.fromkeys("–—", "Write a minus sign as -."),
    "=": "Give the right-hand side alone.",
    ";": "Put a comma between a function's arguments.",
    "√": "Write sqrt(x).",
    "%": "Write a percentage as a fraction.",
}


class Node(NamedTuple):
    """A number, a word in quotes, a name, or an operation on the `arity` subtrees before it."""

    kind: Literal["number", "word", "name", "operation"]
    text: str
    column: int
    arity: int = 0


class Token(NamedTuple):
    kind: str
    text: str
    column: int

    def __str__(self) -> str:
        return repr(self.text) if self.text else "the end"


def refusal(column: int, cause: str, remedy: str) -> InvalidInput:
    return InvalidInput(f"model, column {column}: {cause}. {remedy}")


def parse(model: object) -> tuple[Node, ...]:
    """Return the model's tree in postfix order, so that walking it needs no recursion.

    >>> [node.text for node in parse("-x**2 / 3")]
    ['x', '2', '**', 'negate', '3', '/']
    """
    if not isinstance(model, str):
        raise InvalidInput(f"model must be text, such as 'a * b', not {type(model).__name__}.")
    if len(model) > MAX_LENGTH:
        raise InvalidInput(f"model has {len(model)} characters, but the limit is {MAX_LENGTH}. Split it up.")
    return _parse(model)


@lru_cache(maxsize=32)
def _parse(model: str) -> tuple[Node, ...]:
    return Parser(model).parsed()


class Parser:
    """Precedence climbing. A sign binds more loosely than the power after it, and powers group rightwards.

    The expressions of procedures extend this grammar in a subclass.
    """

    TOKEN = re.compile(NUMBER + r"|(?P<symbol>\*\*|[-+*/(),])|(?P<name>[^-+*/(),\s]+)")
    BINDING: ClassVar[Mapping[str, int]] = {"+": 5, "-": 5, "*": 6, "/": 6, "**": 7}
    refusal: Callable[[int, str, str], Exception] = staticmethod(refusal)

    def __init__(self, text: str) -> None:
        self._tokens = self._split(text)
        self._next = next(self._tokens)
        self.nodes: list[Node] = []

    def parsed(self) -> tuple[Node, ...]:
        self.expression(binding=0, depth=0)
        self.close("")
        return tuple(self.nodes)

    def expression(self, binding: int, depth: int) -> None:
        """Read an operand and every further operator that binds more tightly than `binding`."""
        if depth > MAX_DEPTH:
            raise self.refusal(
                self._next.column, f"nesting passes the limit of {MAX_DEPTH} levels", "Flatten it."
            )
        self._operand(depth + 1)
        while self.BINDING.get(self._next.text, 0) > binding:
            symbol = self._take()
            self.expression(min(self.BINDING[symbol.text], self.BINDING["*"]), depth + 1)
            self.nodes.append(Node("operation", symbol.text, symbol.column, 2))

    def close(self, closer: str) -> None:
        """Read what must follow a whole expression: a bracket, or the end of the text."""
        token = self._take()
        if token.text == closer:
            return
        cause, remedy = {
            "": ("a bracket is still open", "Close it with ')'."),
            ")": ("this bracket closes nothing", "Remove it, or add '(' before it."),
            ",": ("a comma only parts a function's arguments", "Write decimals with a point."),
        }.get(token.text, (f"an operator is missing before {token}", "Write a product with *, as in 2*x."))
        raise self.refusal(token.column, cause, remedy)

    def _operand(self, depth: int) -> None:
        token = self._take()
        if token.kind == "name" and self._next.text == "(":
            self._call(token, depth)
        elif token.kind in ("number", "name"):
            self.nodes.append(Node("name" if token.kind == "name" else "number", token.text, token.column))
        elif token.text == "(":
            self.expression(0, depth)
            self.close(")")
        elif token.text in ("+", "-"):
            self.expression(self.BINDING["*"], depth)
            if token.text == "-":
                self.nodes.append(Node("operation", "negate", token.column, 1))
        else:
            raise self.refusal(token.column, f"a value is missing before {token}", "Add a number or a name.")

    def _call(self, name: Token, depth: int) -> None:
        if name.text not in FUNCTIONS:
            close = ["log"] if name.text == "ln" else get_close_matches(name.text.lower(), FUNCTIONS, 1)
            remedy = f"Did you mean {close[0]!r}?" if close else f"The functions are {', '.join(FUNCTIONS)}."
            raise self.refusal(name.column, f"{name} is not a function", f"{remedy} A product needs *.")
        count, arity = 0, FUNCTIONS[name.text]
        while not count or self._next.text == ",":
            self._take()
            self.expression(0, depth)
            count += 1
        self.close(")")
        if count != arity:
            takes = "one argument" if arity == 1 else "two arguments"
            remedy = "A comma parts arguments; write decimals with a point."
            raise self.refusal(name.column, f"{name.text} takes {takes}, not {count}", remedy)
        self.nodes.append(Node("operation", name.text, name.column, arity))

    def _take(self) -> Token:
        token, self._next = self._next, next(self._tokens, self._next)
        return token

    def _split(self, text: str) -> Iterator[Token]:
        for match in self.TOKEN.finditer(text.replace("−", "-")):
            token = Token(str(match.lastgroup), match.group(), match.start() + 1)
            if token.kind == "name":
                self._check_name(token)
            if token.kind == "number":
                self._check_number(token)
            yield token
        yield Token("end", "", len(text) + 1)

    def _check_name(self, token: Token) -> None:
        for offset, character in enumerate(token.text):
            if character in _REMEDIES or not (f"_{character}" if offset else character).isidentifier():
                remedy = _REMEDIES.get(character, "Use numbers, names, + - * / ** and round brackets.")
                raise self.refusal(token.column + offset, f"{character!r} has no meaning here", remedy)

    def _check_number(self, token: Token) -> None:
        is_zero = not token.text.lower().partition("e")[0].strip("0.")
        if not is_zero and not 0 < float(token.text) < math.inf:
            raise self.refusal(token.column, "this number is outside double precision", "Use another unit.")
