"""The true output of the models that are drawn for propagate_distributions, without simulation."""

import math
from collections.abc import Iterator
from statistics import NormalDist
from typing import Any

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs
from pytest_metrounc.reference._roots import bisect

_PHI = NormalDist().cdf


def propagated(given: Inputs) -> dict[str, float]:
    """The model is a weighted sum, or e or 2 to the power of a normal one. First order is exact for a sum."""
    lognormal = given["model"].startswith(("exp(", "2**("))
    linear = {name: given[name] for name in ("inputs", "correlations", "corrections") if name in given}
    linear["model"] = given["model"].removeprefix("exp").replace("2**", "log(2) * ")
    total = reference.propagate(**linear)
    if lognormal:
        return _lognormal(total.value, total.u, given["p"], given.get("interval") == "shortest")
    expanded = reference.coverage_factor(components=list(_components(linear)), p=given["p"]).expanded
    return {"u": total.u, "value": total.value, "low": total.value - expanded, "high": total.value + expanded}


def _components(linear: Inputs) -> Iterator[dict[str, Any]]:
    """The independent terms of the sum. Its normal inputs, which alone may be correlated, make one."""
    quantities = linear["inputs"]

    def u_of(u: dict[str, float], **more: Any) -> float:
        inputs = {name: {"distribution": "normal", "u": u.get(name, 0)} for name in quantities}
        return reference.propagate(model=linear["model"], inputs=inputs, **more).u

    normal = {name: each["u"] for name, each in quantities.items() if each["distribution"] == "normal"}
    yield {"distribution": "normal", "u": u_of(normal, correlations=linear.get("correlations"))}
    for name, own in quantities.items():
        for each in [*([] if name in normal else [own]), *linear.get("corrections", {}).get(name, ())]:
            yield each | {"sensitivity": u_of({name: 1}) * each.get("sensitivity", 1)}


def _lognormal(mu: float, sigma: float, p: float, shortest: bool) -> dict[str, float]:
    """The ends of the shortest interval have equal densities, so their normal scores centre on −sigma."""
    centre = -sigma if shortest else 0.0
    half = bisect(lambda half: _PHI(centre + half) - _PHI(centre - half) >= p, 0.0, 10.0)
    mean = math.exp(mu + sigma**2 / 2)
    return {
        "u": mean * math.sqrt(math.expm1(sigma**2)),
        "value": mean,
        "low": math.exp(mu + sigma * (centre - half)),
        "high": math.exp(mu + sigma * (centre + half)),
    }
