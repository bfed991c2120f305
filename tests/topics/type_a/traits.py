"""What the tests of every operation need to know about these ones."""

SIGNED = {
    "type_a": "observations",
    "type_a_weighted": "observations",
    "anova": "groups",
    "weighted_mean": "values",
}
