"""Where the first order vanishes, the scale is what the model moves as each input moves by its u."""

from tests.topics.exact import mp
from tests.topics.propagation.oracle_model import model_function
from tests.topics.propagation.oracle_output import estimates
from tests.topics.propagation.oracle_shapes import squared_u


def _moved(case):
    inputs, function = case.inputs["inputs"], model_function(case.inputs["model"])
    centre = estimates(inputs, case.inputs.get("corrections", {}))
    steps = ({name: centre[name] + mp.sqrt(squared_u(each))} for name, each in inputs.items())
    return sum(abs(function(centre | step) - function(centre)) for step in steps)


SCALES = {"propagate": _moved}
