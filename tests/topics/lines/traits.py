"""What the tests of every operation need to know about these ones."""

SIGNED = {"line_fit": "x y", "type_a_trend": "observations"}
