"""Cosmic Ray's mutants of the reference implementation, each as the text of one module."""

import ast
import copy
import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.operators.provider import OperatorProvider

LEFT_OUT = (
    "_standard_errors.py",
    "_coverage/comparison.py",
    "_coverage/convolution.py",
    "_coverage/moments.py",
    "_coverage/monte_carlo.py",
    "_coverage/standard_errors.py",
    "_coverage/__init__.py:_simulate",
    "_coverage/budget.py:Polygon",
    "_concordance.py:untied_w",
    "_concordance.py:untied_influence",
    "_concordance.py:untied_spearman",
    "_concordance.py:_untied_squares",
)
"""Modules and definitions that no input of any operation reaches."""

# Bitwise operators and `is` in place of arithmetic nearly always crash, which would flatter the score.
# The two Variable operators need a list of names to work on.
_UNUSED = re.compile(r"Shift|Bit|Invert|Variable|_(Eq|NotEq|LtE?|GtE?)_Is")
_OPERATORS = [OperatorProvider()[name]() for name in OperatorProvider() if not _UNUSED.search(name)]


@dataclass(frozen=True)
class Mutant:
    module: str
    definition: str
    """The function or class at the top level; empty for a constant."""
    line: str
    """The line as it was, without its indentation."""
    change: str
    """The column in that line, and what stands there now."""
    statement: range | None
    """The lines that a case must run to meet the change. None where importing the module runs them."""
    source: str

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.source.encode()).hexdigest()[:16]


def mutants_of(module: str, source: str) -> Iterator[Mutant]:
    lines, tree = source.split("\n"), ast.parse(source)
    starts = [0, *accumulate(len(line) + 1 for line in lines)]
    statements = _statements(tree)
    for node in ast_nodes(get_ast(source)):
        for operator in _OPERATORS:
            for index, ((row, column), _) in enumerate(operator.mutation_positions(node)):
                definition = _definition(tree, row)
                if f"{module}:{definition}" in LEFT_OUT:
                    continue
                begin, end = (starts[r - 1] + c for r, c in (node.get_start_pos_of_prefix(), node.end_pos))
                text = _mutated(node, operator, index)
                line = lines[row - 1].lstrip()
                place = column - (len(lines[row - 1]) - len(line)) + 1
                change = f"{place}:{_name(operator, source[begin:end], text)}"
                mutated = source[:begin] + text + source[end:]
                yield Mutant(module, definition, line, change, statements.get(row), mutated)


def _mutated(node: Any, operator: Any, index: int) -> str:
    """The operator changes a copy of the one node, which saves parsing the module again."""
    changed = operator.mutate(copy.deepcopy(node, {id(node.parent): node.parent}), index)
    if changed is None:
        return str(node.get_first_leaf().prefix).rstrip(" ")
    if node.type == "number":  # it drops the line break and indentation before the number
        return f"{node.prefix}{changed.value.strip()}"
    return str(changed.get_code())


def _name(operator: Any, before: str, after: str) -> str:
    name = type(operator).__name__
    if name == "NumberReplacer" or name.startswith(("ReplaceBinary", "ReplaceTrue", "ReplaceFalse")):
        return after.split()[-1]
    if name.startswith("ReplaceComparison"):
        return next(new for old, new in zip(before.split(), after.split(), strict=False) if old != new)
    return re.sub(r"^Replace(UnaryOperator_)?", "", name)


def _definition(tree: ast.Module, row: int) -> str:
    for node in tree.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            first = min(each.lineno for each in (node, *node.decorator_list))
            if first <= row <= (node.end_lineno or first):
                return node.name
    return ""


def _statements(tree: ast.Module) -> dict[int, range]:
    """For each line in the body of a function, the lines of the innermost statement that holds it."""
    found: dict[int, range] = {}
    for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
        for node in (each for top in function.body for each in ast.walk(top) if isinstance(each, ast.stmt)):
            rows = range(node.lineno, (node.end_lineno or node.lineno) + 1)
            found |= dict.fromkeys(rows, rows)
    return found
