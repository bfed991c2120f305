"""The oracle for procedures. It reads the YAML itself, and shares no code with the package.

Every number is a fraction, or infinity. An irrational result is kept to 45 digits.
"""

import ast
import math
import operator
import re
from fractions import Fraction
from functools import cache
from itertools import pairwise

import yaml

from tests.topics.budgets import oracle as budgets
from tests.topics.coverage import oracle as coverage
from tests.topics.en import oracle as en
from tests.topics.exact import fraction, mp, normal_quantile, real, student_quantile
from tests.topics.lines import oracle as lines
from tests.topics.rounding import oracle as rounding
from tests.topics.type_a import oracle as type_a
from tests.topics.type_b import oracle as type_b


def read(path):
    """The procedures of a file by name, with every scalar as the text that was written."""
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)["procedures"]


def calculate(procedure, inputs):
    """Every step and every part of a budget, under its name."""
    known = {name: exact(value) for name, value in inputs.items()}
    for name, step in procedure["steps"].items():
        if isinstance(step, dict):
            known |= {f"{name}.{part}": value for part, value in _budget(step, known).items()}
        else:
            known[name] = evaluate(step, known)
    return {name: value for name, value in known.items() if name not in inputs}


def exact(value, digits=45):
    if isinstance(value, list | tuple):
        return [exact(each) for each in value]
    if isinstance(value, dict):
        return {name: exact(each) for name, each in value.items()}
    if isinstance(value, bool | str):
        return value
    if value == math.inf:
        return math.inf
    return Fraction(mp.nstr(value, digits)) if isinstance(value, mp.mpf) else fraction(value)


def _entrywise(function):
    def applied(*arguments):
        lengths = {len(each) for each in arguments if isinstance(each, list)}
        if not lengths:
            return function(*arguments)
        (length,) = lengths
        columns = [each if isinstance(each, list) else [each] * length for each in arguments]
        return [function(*row) for row in zip(*columns, strict=True)]

    return applied


def _irrational(name):
    return _entrywise(lambda *arguments: exact(getattr(mp, name)(*map(real, arguments))))


_sqrt = _irrational("sqrt")


def _power(base, exponent):
    return base**exponent if exponent.denominator == 1 else exact(real(base) ** real(exponent))


def _round(x, places=0, rule="half_up"):
    unit = Fraction(10) ** -int(places)
    whole, rest = divmod(abs(x) / unit, 1)
    half = Fraction(1, 2)
    raised = {
        "half_up": rest >= half,
        "half_even": rest > half or (rest == half and whole % 2 == 1),
        "up": rest > 0,
        "down": False,
    }[rule]
    return (whole + raised) * unit * (-1 if x < 0 else 1)


def _round_digits(x, digits, rule="half_up"):
    if not x:
        return x
    first = len(str(abs(x.numerator))) - len(str(x.denominator))
    first -= abs(x) < Fraction(10) ** first
    return _round(x, digits - 1 - first, rule)


def _text(x, places, rule="half_up"):
    units, places = int(_round(x, places, rule) * 10**places), int(places)
    whole, rest = divmod(abs(units), 10**places)
    return ("-" if units < 0 else "") + str(whole) + (f".{rest:0{places}}" if places else "")


def _mean(x):
    return sum(x) / len(x)


def _median(x):
    return (sorted(x)[len(x) // 2] + sorted(x)[(len(x) - 1) // 2]) / 2


def _stdev(x):
    return _sqrt((sum(each**2 for each in x) - sum(x) ** 2 / len(x)) / (len(x) - 1))


def _of_all(function):
    return lambda *given: function(
        [x for each in given for x in (each if isinstance(each, list) else [each])]
    )


def _lookup(x, starts, values):
    return [value for start, value in zip(starts, values, strict=True) if start <= x][-1]


def _interpolate(x, xs, ys):
    (x0, y0), (x1, y1) = next(
        pair for pair in pairwise(zip(xs, ys, strict=True)) if pair[0][0] <= x <= pair[1][0]
    )
    return (y0 * (x1 - x) + y1 * (x - x0)) / (x1 - x0)


def _in_table(function):
    return lambda x, *table: _entrywise(lambda each: function(each, *table))(x)


_IRRATIONAL = "sqrt exp log log10 sin cos tan asin acos atan atan2 sinh cosh tanh"
FUNCTIONS = {name: _irrational(name) for name in _IRRATIONAL.split()} | {
    "abs": _entrywise(abs),
    "floor": _entrywise(lambda x: Fraction(math.floor(x))),
    "ceil": _entrywise(lambda x: Fraction(math.ceil(x))),
    "round": _entrywise(_round),
    "round_digits": _entrywise(_round_digits),
    "text": _entrywise(_text),
    "mean": _of_all(_mean),
    "median": _of_all(_median),
    "stdev": _of_all(_stdev),
    "sum": _of_all(sum),
    "count": _of_all(lambda x: Fraction(len(x))),
    "min": _of_all(min),
    "max": _of_all(max),
    "lookup": _in_table(_lookup),
    "interpolate": _in_table(_interpolate),
}
_TOPICS = (budgets, coverage, en, lines, rounding, type_a, type_b)
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.And: operator.and_,
    ast.Or: operator.or_,
}
_CONSTANTS = {"pi": exact(+mp.pi), "inf": math.inf}


@cache
def _tree(text):
    text = re.sub(r"\bif\(", "if_(", text.strip()).replace("{", "quantity_(").replace("}", ")")
    return ast.parse(text, mode="eval").body


def evaluate(text, known):
    return _value(_tree(text), _CONSTANTS | known)


def _value(node, known):
    def apply(sign, *operands):
        return _entrywise(_OPERATORS[type(sign)])(*(_value(each, known) for each in operands))

    match node:
        case ast.Constant(value):
            return exact(value)
        case ast.Attribute(ast.Call() as call, output):
            return _call(call, known)[output]
        case ast.Name() | ast.Attribute():
            return known[ast.unparse(node)]
        case ast.List(entries):
            return [_value(each, known) for each in entries]
        case ast.Subscript(entries, place):
            return _value(entries, known)[int(_value(place, known)) - 1]
        case ast.UnaryOp(sign, operand):
            return apply(sign, operand)
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            return apply(sign, left, right)
        case ast.BoolOp(sign, [left, *rest]):
            return apply(sign, left, ast.BoolOp(sign, rest) if rest[1:] else rest[0])
    return _call(node, known)


def _call(node, known):
    name = node.func.id
    if name == "if_":
        condition = _value(node.args[0], known)
        if not isinstance(condition, list):
            return _value(node.args[1 if condition else 2], known)
        return _entrywise(lambda test, yes, no: yes if test else no)(*(_value(a, known) for a in node.args))
    if name in FUNCTIONS:
        return FUNCTIONS[name](*(_value(each, known) for each in node.args))
    keywords = {each.arg: _value(each.value, known) for each in node.keywords}
    if name == "quantity_":
        return keywords
    (operation,) = {getattr(topic, name) for topic in _TOPICS if hasattr(topic, name)}
    return exact(operation(**keywords))


def _line(stated, known):
    line = {key: text if key == "distribution" else evaluate(text, known) for key, text in stated.items()}
    if "readings" in line:
        x = line["readings"]
        found = {"value": _mean(x), "u": _stdev(x) / _sqrt(len(x)), "dof": Fraction(len(x) - 1)}
        return found | {"distribution": "student_t"} | line
    if "u" not in line:
        limits = {key: value for key, value in line.items() if key not in ("value", "sensitivity")}
        line["u"] = exact(type_b.type_b(**limits)["u"])
    return {"value": Fraction(0), "dof": math.inf, "distribution": "normal"} | line


def _derivative(model, at, name):
    """A central difference, right to about 30 digits, of which 24 are kept."""
    h = Fraction(1, 10**16)
    above, below = (evaluate(model, at | {name: at[name] + step}) for step in (h, -h))
    return exact(real((above - below) / (2 * h)), 24)


def _budget(step, known):
    budget = {name: _line(stated, known) for name, stated in step["lines"].items()}
    at = known | {name: line["value"] for name, line in budget.items()}
    parts, signed = {}, {}
    for name, line in budget.items():
        if "sensitivity" not in line:
            line["sensitivity"] = _derivative(step["model"], at, name) if "model" in step else Fraction(1)
        c, u = line["sensitivity"], line["u"]
        signed[name] = c * u
        parts |= {f"{name}.u": u, f"{name}.c": c, f"{name}.contribution": abs(c) * u}
    if "model" in step:
        value = evaluate(step["model"], at)
    else:
        value = sum(line["sensitivity"] * line["value"] for line in budget.values())
    variance = sum(each**2 for each in signed.values())
    for pair in step.get("correlations", []):
        variance += 2 * evaluate(pair["r"], known) * signed[pair["first"]] * signed[pair["second"]]
    spread = sum(signed[name] ** 4 / line["dof"] for name, line in budget.items() if line["dof"] != math.inf)
    dof = exact(real(variance**2 / spread), 35) if spread else math.inf
    parts |= {"value": value, "u": _sqrt(variance), "dof": dof}
    if "coverage" in step:
        k = _coverage_factor(step["coverage"], list(budget.values()), dof, known)
        parts |= {"k": k, "expanded": exact(real(k * parts["u"]), 35)}
    return parts


def _coverage_factor(rule, budget, dof, known):
    if "k" in rule:
        return evaluate(rule["k"], known)
    p = evaluate(rule["p"], known)
    if rule.get("method") == "exact":
        components = [_component(line) for line in budget if line["sensitivity"] * line["u"]]
        return exact(coverage.coverage_factor(components, p)["k"])
    if rule.get("method") == "dominant" and (k := _dominant(budget, p)):
        return k
    if dof == math.inf:
        return exact(normal_quantile(p))
    return exact(student_quantile(math.floor(dof) if rule.get("dof") == "truncated" else dof, p))


def _component(line):
    shape = ("half_width", "beta") if "half_width" in line else ("u", "dof")
    return {key: line[key] for key in ("distribution", "sensitivity", *shape) if key in line}


def _dominant(budget, p):
    """EA-4/02, S9 and S10: the k of one rectangular line or of two, where the rest is small."""
    ranked = sorted(budget, key=lambda line: -abs(line["sensitivity"] * line["u"]))
    sizes = [abs(line["sensitivity"] * line["u"]) for line in ranked]

    def dominate(count):
        leading, rest = (sum(size**2 for size in part) for part in (sizes[:count], sizes[count:]))
        flat = all(line["distribution"] == "rectangular" for line in ranked[:count])
        return flat and rest <= Fraction(9, 100) * leading

    if dominate(1):
        return p * _sqrt(3)
    if not dominate(2):
        return None
    beta = (sizes[0] - sizes[1]) / (sizes[0] + sizes[1])
    reach = 1 - _sqrt((1 - p) * (1 - beta**2)) if beta <= p / (2 - p) else p * (1 + beta) / 2
    return reach / _sqrt((1 + beta**2) / 6)
