"""The grammar of an expression, which extends that of a model. The text is never run as code."""

import re
from collections.abc import Callable, Mapping
from typing import ClassVar

from pytest_metrounc.reference._parser import NUMBER, Node, Parser, Token

MAX_LENGTH = 4000
"""The most characters in an expression."""

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_SPELLINGS = {"≤": "<=", "≥": ">=", "≠": "!=", "<>": "!="}
_QUOTES = {'"': '"', "'": "'", "“": "”"}
_DECIMAL_COMMA = re.compile(r"""("[^"]*"|'[^']*')|(?<![\w.])([0-9]+),([0-9]+)(?![\w.])""")


class BadExpression(Exception):
    """Whoever knows the line of the expression adds it."""

    def __init__(self, column: int, cause: str, remedy: str) -> None:
        super().__init__(f"{cause}. {remedy}")
        self.column = column


def parse(text: str) -> tuple[Node, ...]:
    """In postfix order. `f(`, `[`, `{`, `key=`, `.part` and `[]` stand for the forms that they resemble.

    >>> [node.text for node in parse('if(x[1] > 0, fit(y=[2]).slope, "none")')]
    ['x', '1', '[]', '0', '>', '2', '[', 'y=', 'fit(', '.slope', 'none', 'if(']
    """
    if len(text) > MAX_LENGTH:
        raise BadExpression(1, f"it is over the limit of {MAX_LENGTH:,} characters", "Split it into steps.")
    for comma in _DECIMAL_COMMA.finditer(text):
        if not comma[1]:
            remedy = f"Write {comma[2]}.{comma[3]}, or put a space after the comma."
            raise BadExpression(comma.start() + 1, f"'{comma[0]}' may be one number or two", remedy)
    return _ExpressionParser(text).parsed()


class _ExpressionParser(Parser):
    TOKEN = re.compile(
        NUMBER + r"""|(?P<word>"[^"]*"?|'[^']*'?|“[^”]*”?)"""
        r"|(?P<symbol>\*\*|[<>=!]=|<>|[-+*/(),.<>=≤≥≠\[\]{}]|(?:and|or|not)\b)"
        r"""|(?P<name>[^-+*/(),.<>=≤≥≠\[\]{}"'\s]+?(?=!=|[-+*/(),.<>=≤≥≠\[\]{}"'\s]|$))"""
    )
    BINDING: ClassVar[Mapping[str, int]] = {
        "or": 1,
        "and": 2,
        **dict.fromkeys((*COMPARISONS, *_SPELLINGS), 4),
        **Parser.BINDING,
    }
    refusal: Callable[[int, str, str], Exception] = BadExpression

    def parsed(self) -> tuple[Node, ...]:
        return tuple(
            node._replace(text=_SPELLINGS.get(node.text, node.text)) if node.arity else node
            for node in super().parsed()
        )

    def close(self, closer: str) -> None:
        token = self._next
        if token.text == "=":
            raise BadExpression(token.column, "'=' has no meaning here", "To compare, write ==.")
        if token.text != closer and token.text in ("", ")", "]", "}"):
            if closer:
                raise BadExpression(token.column, "a bracket is still open", f"Close it with '{closer}'.")
            raise BadExpression(token.column, "this bracket closes nothing", "Remove it.")
        super().close(closer)

    def _operand(self, depth: int) -> None:
        token = self._next
        if token.kind == "word":
            if len(token.text) < 2 or token.text[-1] != _QUOTES[token.text[0]]:
                raise BadExpression(token.column, "a quotation mark is still open", "Close it.")
            self.nodes.append(Node("word", self._take().text[1:-1], token.column))
        elif token.text == "not":
            self._take()
            self.expression(self.BINDING["and"], depth)
            self._add("not", token, 1)
        elif token.text in ("[", "{"):
            self._add(token.text, token, self._entries("]" if token.text == "[" else "}", depth))
        else:
            super()._operand(depth)
        while self._next.text in ("[", "."):
            self._suffix(depth)

    def _suffix(self, depth: int) -> None:
        mark = self._take()
        if mark.text == "[":
            self.expression(0, depth)
            self.close("]")
            self._add("[]", mark, 2)
        elif (part := self._take()).kind == "name":
            self._add(f".{part.text}", part, 1)
        else:
            raise BadExpression(part.column, "a name is missing after the point", "Write it as in error.u.")

    def _call(self, name: Token, depth: int) -> None:
        self._add(f"{name.text}(", name, self._entries(")", depth))

    def _entries(self, closer: str, depth: int) -> int:
        """Read from an opening bracket to its end, and count what stands between the commas."""
        count = 0
        while not count or self._next.text == ",":
            self._take()
            first, start = self._next, len(self.nodes)
            self.expression(0, depth)
            if self._next.text == "=" and first.kind == "name" and len(self.nodes) == start + 1:
                self.nodes.pop()
                self._take()
                self.expression(0, depth)
                self._add(f"{first.text}=", first, 1)
            count += 1
        self.close(closer)
        return count

    def _add(self, operation: str, token: Token, arity: int) -> None:
        self.nodes.append(Node("operation", operation, token.column, arity))
