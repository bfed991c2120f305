"""Models for the oracle. Python's own grammar reads them, once every name is replaced by a neutral one."""

import ast
import operator
import re

from tests.topics.exact import mp, real

_WORD = re.compile(r"(?<![\w.])[^\W\d]\w*")
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


def model_function(model, library=mp, number=real):
    """The model as a function of a dict of values. `library` has pi and the named functions."""
    text = _WORD.sub(lambda word: "_" + word.group().encode().hex(), model.replace("−", "-"))

    def spelt(node):
        return bytes.fromhex(node.id[1:]).decode()

    def applied(function, *nodes):
        parts = [build(node) for node in nodes]
        return lambda values: function(*(part(values) for part in parts))

    def build(node):
        match node:
            case ast.Constant():
                constant = number(node.value)
                return lambda values: constant
            case ast.Name():
                name = spelt(node)
                return lambda values: +library.pi if name == "pi" and name not in values else values[name]
            case ast.UnaryOp():
                return applied(_OPERATORS[type(node.op)], node.operand)
            case ast.BinOp():
                return applied(_OPERATORS[type(node.op)], node.left, node.right)
        name = spelt(node.func)
        return applied(abs if name == "abs" else getattr(library, name), *node.args)

    return build(ast.parse(" ".join(text.split()), mode="eval").body)
