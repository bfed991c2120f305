"""What the tests of every operation need to know about these ones."""

SIGNED = {
    "combined_uncertainty": "sensitivities",
    "effective_dof": "sensitivities",
    "expanded_uncertainty": "value",
}
