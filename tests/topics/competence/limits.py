"""A zero is judged against the uncertainty that the case puts beside it."""

SCALES = {
    "competence": lambda case: case.inputs["u_standard"],
    "permissible_random_uncertainty": lambda case: case.inputs["u_standard"],
    "personnel_uncertainty": lambda case: case.inputs["u_rest"],
}
