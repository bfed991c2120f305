"""Mistakes that released software has had in reading or differentiating a model."""

import math
import re
from collections.abc import Callable, Mapping

from pytest_metrounc.operations.fault import Given, Mistake, Outputs
from pytest_metrounc.reference import propagate
from pytest_metrounc.reference._derivatives import Linearised, Rule, chain, linearise
from pytest_metrounc.reference._parser import parse
from pytest_metrounc.topics._shared import known
from pytest_metrounc.topics._shared.quantities import u_of

NAME = re.compile(r"(?<![\w.])[^\W\d]\w*")
POWER_OF_NAME = re.compile(rf"({NAME.pattern})\s*\*\*")
_SQUARE = re.compile(POWER_OF_NAME.pattern + r"\s*2(?![\w.])")
_ABS = re.compile(rf"\babs\(({NAME.pattern})\)")


def estimates(c: Given) -> dict[str, float]:
    def added(name: str) -> float:
        corrections = c.given.get("corrections", {}).get(name, ())
        return float(sum(q.get("sensitivity", 1) * q.get("value", 0) for q in corrections))

    return {name: q.get("value", 0) + added(name) for name, q in c.inputs.items()}


def rewritten(c: Given, change: Callable[[str], str], **more: object) -> Outputs:
    """The right calculation, after a change to the text of each model."""
    if "models" in c.given:
        return c.recalculated(models=[each | {"model": change(each["model"])} for each in c.models], **more)
    return c.recalculated(model=change(c.model), **more)


def slopes(c: Given, model: str, rule: Rule | None = None) -> Mapping[str, float]:
    varying = {name for name, q in c.inputs.items() if u_of(q) or c.given.get("corrections", {}).get(name)}
    return linearise(parse(model), estimates(c), varying, rule).slopes


def with_slopes(c: Given, wrong: Callable[[str], Mapping[str, float]]) -> Outputs:
    """The budget with other sensitivities for each model. Terms of higher order stay as they are."""

    def linear(model: str) -> str:
        if (found := wrong(model)) == slopes(c, model):
            return model
        return " + ".join(f"({slope!r})*{name}" for name, slope in found.items())

    if c.operation.name == "propagate_second_order":
        true, false = (propagate(model=each, inputs=c.inputs).u for each in (c.model, linear(c.model)))
        return {"u": math.sqrt(max(0, c.right["u"] ** 2 + (false**2 - true**2)))}
    return rewritten(c, linear) | {name: c.right[name] for name in ("value", "values") if name in c.right}


def _wrong_slope(name: str, cause: str, remedy: str, operation: str, factor: Callable[..., float]) -> Mistake:
    """`factor` multiplies the derivatives of one operation, and is given its arguments."""

    def rule(called: str, arguments: list[Linearised]) -> Linearised:
        value, right = chain(called, arguments)
        times = factor(*arguments) if called == operation and right else 1
        return Linearised(value, {key: times * slope for key, slope in right.items()})

    return Mistake(name, cause, remedy, lambda c: with_slopes(c, lambda model: slopes(c, model, rule)))


def _held(c: Given, chosen: Callable[[Mapping[str, float]], set[str]]) -> Outputs:
    """In each model, the inputs that are chosen by their sensitivities become constants."""

    def change(model: str) -> str:
        names, x = chosen(slopes(c, model)), estimates(c)
        return NAME.sub(lambda found: f"({x[found[0]]!r})" if found[0] in names else found[0], model)

    return rewritten(c, change)


def without_small(c: Given, fraction: float) -> Outputs:
    def small(found: Mapping[str, float]) -> set[str]:
        sizes = {name: abs(slope) * u_of(c.inputs[name]) for name, slope in found.items()}
        return {name for name, size in sizes.items() if 0 < size < fraction * max(sizes.values())}

    return _held(c, small)


def _abs_detached(c: Given) -> Outputs:
    texts = [each["model"] for each in c.models] if "models" in c.given else [c.model]
    copies = {
        f"{name}__abs": c.inputs[name] for text in texts for name in _ABS.findall(text) if name in c.inputs
    }
    return rewritten(c, lambda model: _ABS.sub(r"abs(\1__abs)", model), inputs=c.inputs | copies)


def _powers(c: Given, pattern: re.Pattern[str], affected: Callable[[float], bool], new: str) -> Outputs:
    """Rewrite the powers of the inputs whose estimates are affected."""
    names = {name for name, x in estimates(c).items() if affected(x)}
    return rewritten(c, lambda model: pattern.sub(lambda m: m.expand(new) if m[1] in names else m[0], model))


def _with_coefficients(c: Given, change: known.CorrelationChange) -> Outputs:
    if not c.correlations:
        return c.right
    given = {(each["first"], each["second"]): each["r"] for each in c.correlations}
    pairs = zip(c.correlations, change(given), strict=True)
    return c.recalculated(correlations=[each | {"r": r} for each, r in pairs])


OF_CORRELATIONS = known.correlations(_with_coefficients)
OF_FUNCTIONS = (
    Mistake(
        "log10-natural",
        "log10 is taken as the natural logarithm",
        "Use base 10.",
        lambda c: rewritten(c, lambda model: re.sub(r"\blog10\(", "log(", model)),
    ),
    Mistake(
        "base-unsigned",
        "a negative estimate loses its sign when it is raised to a power",
        "Keep the sign for a whole exponent.",
        lambda c: _powers(c, POWER_OF_NAME, lambda x: x < 0, r"abs(\1)**"),
    ),
    Mistake(
        "abs-detached",
        "abs(x) is treated as a new quantity, independent of x",
        "Keep its dependence on x.",
        _abs_detached,
    ),
)
OF_DERIVATIVES = (
    _wrong_slope(
        "constant-base",
        "a power of a constant, such as 10**x, is treated as exact",
        "Use the derivative by the exponent: a^x * ln(a).",
        "**",
        lambda base, _: bool(base.slopes),
    ),
    _wrong_slope(
        "zero-factor",
        "a product with a factor of zero has no uncertainty, as when relative uncertainties are added",
        "Multiply each factor's u by the other factor.",
        "*",
        lambda a, b: bool(a.value and b.value),
    ),
    _wrong_slope(
        "log10-slope",
        "the derivative of log10(x) is taken as 1 / x",
        "Divide it by ln(10).",
        "log10",
        lambda _: math.log(10),
    ),
    _wrong_slope(
        "acos-slope",
        "the derivative of acos(x) has 1 + x^2 under its root",
        "Use -1 / sqrt(1 - x^2).",
        "acos",
        lambda x: math.sqrt((1 - x.value**2) / (1 + x.value**2)),
    ),
    known.small_coefficients(
        lambda c: _held(c, lambda found: {name for name, slope in found.items() if known.cut(slope) != slope})
    ),
)
SQUARE_AT_ZERO = Mistake(
    "square-at-zero",
    "the square of an input whose estimate is zero is halved",
    "Give x**2 the second derivative 2 at zero, as elsewhere.",
    lambda c: _powers(c, _SQUARE, lambda x: x == 0, r"(\1**2 / 2)"),
)
