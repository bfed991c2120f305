"""What the tests of every operation need to know about these ones."""

SIGNED = {"duplicates": "first second", "top_down": "biases"}
OTHER_FORMS = {
    "duplicates": [
        {"first": [1, 2], "second": [1.5, 2.1], "relative": "percent", "method": "mean_range"},
        {"first": [1, 2], "second": [1.5, 2.1], "relative": "fraction", "method": "sd_of_differences"},
    ],
    "top_down": [{"u_rw": 2.6, "biases": [4.3], "u_references": [1.2], "s": 2.6, "n": 19}],
}
