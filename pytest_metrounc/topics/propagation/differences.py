"""Propagation by finite differences with a step of u, as a spreadsheet does it."""

from pytest_metrounc.operations import Inputs, Operation, Values
from pytest_metrounc.operations.conventions import OtherMethod, Recalculation


def _by_steps(up: int, down: int) -> Recalculation:
    def variant(operation: Operation, given: Inputs) -> Values:
        from pytest_metrounc import evaluate_model

        def alone(name: str) -> Values:
            own = {
                key: {name: given[key][name]}
                for key in ("inputs", "corrections")
                if name in given.get(key, {})
            }
            return operation.calculate({"model": name, **own})

        def slope(name: str) -> float:
            x, u = centre[name], inputs[name]["u"]
            above, below = (evaluate_model(given["model"], centre | {name: x + n * u}) for n in (up, down))
            return float((above - below) / ((up - down) * u)) if u else 0.0

        inputs = {name: alone(name) for name in given["inputs"]}
        centre = {name: each["value"] for name, each in inputs.items()}
        line = " + ".join(f"({slope(name)!r}) * {name}" for name in inputs)
        return {**operation.calculate({**given, "model": line}), "value": operation.calculate(given)["value"]}

    return Recalculation(variant)


BY_DIFFERENCES = tuple(
    OtherMethod(
        f"The answer is that of {method}, not of the derivatives that this operation asks for. "
        "If that is intended, check the software with the operation kragten.",
        _by_steps(up, down),
    )
    for method, up, down in (
        ("Kragten's method (a step of +u)", 1, 0),
        ("Kragten's method with a step of -u", 0, -1),
        ("central differences (steps of +u and -u)", 1, -1),
    )
)
