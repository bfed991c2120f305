"""The law of propagation of uncertainty for several outputs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from pytest_metrounc.reference._derivatives import linearise
from pytest_metrounc.reference._measurement import Correlations, Measurement, NamedQuantities
from pytest_metrounc.reference._parser import parse
from pytest_metrounc.reference._propagate import Propagation, propagate
from pytest_metrounc.reference._validate import MAX_ORDER, InvalidInput, entries, indexed


@dataclass(frozen=True)
class JointPropagation:
    """Results in the order of the models. `correlation` is None where an output has no uncertainty."""

    u: tuple[float, ...]
    values: tuple[float, ...]
    correlation: tuple[tuple[float, ...], ...] | None


def propagate_multivariate(
    *, models: Iterable[Mapping[str, str]], inputs: NamedQuantities, correlations: Correlations | None = None
) -> JointPropagation:
    """Propagate uncertainties to several outputs, and find their correlations. GUM H.2; JCGM 102.

    >>> inputs = {"a": {"distribution": "normal", "u": 3}, "b": {"distribution": "normal", "u": 4}}
    >>> models = [{"name": "sum", "model": "a + b"}, {"name": "first", "model": "a"}]
    >>> propagate_multivariate(models=models, inputs=inputs)
    JointPropagation(u=(5.0, 3.0), values=(0.0, 0.0), correlation=((1.0, 0.6), (0.6, 1.0)))
    """
    texts, pairs = _texts(models), None if correlations is None else entries("correlations", correlations, 0)
    shared = Measurement.of("0", inputs, pairs, None)
    results = [_alone(place, text, inputs, pairs) for place, text in texts.items()]
    u, values = tuple(each.u for each in results), tuple(each.value for each in results)
    return JointPropagation(u, values, _correlation(list(texts.values()), u, shared) if all(u) else None)


def _texts(models: object) -> dict[str, str]:
    """Each model by its place in the list."""
    named, seen = indexed("models", entries("models", models)), set()
    if len(named) > MAX_ORDER:
        raise InvalidInput(f"models has {len(named)} entries, but the limit is {MAX_ORDER}.")
    for place, each in named.items():
        if (
            not isinstance(each, Mapping)
            or set(each) != {"name", "model"}
            or not isinstance(each["name"], str)
        ):
            raise InvalidInput(f"{place} must have the keys name and model, each with text, but is {each!r}.")
        if each["name"] in seen:
            raise InvalidInput(f"{place} repeats the name {each['name']!r}. Give each output its own.")
        seen.add(each["name"])
    return {place: each["model"] for place, each in named.items()}


def _alone(place: str, model: str, inputs: NamedQuantities, correlations: Correlations | None) -> Propagation:
    try:
        return propagate(model=model, inputs=inputs, correlations=correlations)
    except InvalidInput as error:
        raise InvalidInput(f"{place}: {error}") from None


def _correlation(
    models: list[str], u: tuple[float, ...], shared: Measurement
) -> tuple[tuple[float, ...], ...]:
    """From each input's share of each u, so that outputs of any size can stand together."""
    quantities, joined = shared.inputs, len(shared.correlated)
    names = [*shared.correlated, *sorted(quantities.keys() - set(shared.correlated))]
    estimates, varying = (
        {name: quantities[name].value for name in names},
        {n for n in names if quantities[n].u},
    )
    slopes = (linearise(parse(model), estimates, varying).slopes for model in models)
    shares = np.array(
        [
            [c.get(name, 0.0) * quantities[name].u / size for name in names]
            for c, size in zip(slopes, u, strict=True)
        ]
    )
    joint, alone = shares[:, :joined], shares[:, joined:]
    r = np.triu(np.clip(joint @ shared.matrix @ joint.T + alone @ alone.T, -1, 1), 1)
    return tuple(map(tuple, (r + r.T + np.eye(len(r))).tolist()))
