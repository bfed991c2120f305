"""What the tests of every operation need to know about these ones."""

SIGNED = {"type_b": "lower"}
OTHER_FORMS = {
    "type_b": [
        {"distribution": "trapezoidal", "half_width": 1, "beta": 0.5},
        {"distribution": "normal", "expanded": 1, "k": 2},
        {"distribution": "student_t", "expanded": 1, "p": 0.95, "dof": 4},
    ]
}
ALWAYS_DRAWN = {"type_b": "half_width"}
