"""What the tests of every operation need to know about these ones."""

SIGNED = {
    **dict.fromkeys(("line_fit_weighted", "line_fit_total", "polynomial_fit", "detection_limits"), "x y"),
    "line_prediction": "x y at",
    "inverse_prediction": "x y reading",
}
OTHER_FORMS = {
    "line_fit_weighted": [{"x": [1, 2], "y": [3, 5], "u_y": [0.1, 0.2], "weights": "known"}],
    "polynomial_fit": [{"x": [1, 2, 4], "y": [3, 5, 12], "degree": 2, "through_origin": 1}],
}
