"""What the tests of every operation need to know about these ones."""

SIGNED = {
    "conformance_probability": "value lower",
    "tur": "lower",
    "acceptance_limits": "lower",
    "decision": "value guard_factor lower",
    "global_risk": "mean lower upper accept_lower accept_upper",
}
OTHER_FORMS = {
    "conformance_probability": [{"value": 1, "u": 0.5, "lower": 0}],
    "tur_guard_band": [{"tur": 2, "method": "root_sum_of_squares"}],
    "acceptance_limits": [{"p": 0.99, "guard": "rejection", "lower": 1, "upper": 2, "u": 0.1, "dof": 5}],
    "global_risk": [{"mean": 0, "sd": 1, "u": 0.5, "lower": -2, "accept_lower": -1.5}],
}
ALWAYS_DRAWN = {
    "conformance_probability": "lower upper",
    "acceptance_limits": "lower upper u",
    "decision": "lower upper",
    "global_risk": "lower upper",
}
