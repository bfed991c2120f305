"""What the tests of every operation need to know about these ones."""

SIGNED = {
    "critical_difference": "difference",
    "personnel_uncertainty": "results",
    "competence": "observations1 observations2",
}
