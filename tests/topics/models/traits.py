"""What the tests of every operation need to know about these ones."""

OWN_TESTS = dict.fromkeys(
    ("propagate_second_order", "kragten", "propagate_multivariate"), "Bad input takes other forms."
)
