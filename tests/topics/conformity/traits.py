"""What the tests of every operation need to know about these ones."""

SIGNED = {"conformance_probability": "value lower"}
OTHER_FORMS = {"conformance_probability": [{"value": 1, "u": 0.5, "lower": 0}]}
ALWAYS_DRAWN = {"conformance_probability": "lower upper"}
