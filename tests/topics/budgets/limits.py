"""Contributions that cancel are judged against the largest, and no contribution at all against the unit."""


def _largest_contribution(case):
    u = case.inputs["u"]
    return max(
        abs(c * each) for c, each in zip(case.inputs.get("sensitivities", [1] * len(u)), u, strict=True)
    )


SCALES = {
    "combined_uncertainty": lambda case: _largest_contribution(case) or 1,
    "expanded_uncertainty": lambda case: 1,
}
