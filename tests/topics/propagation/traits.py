"""What the tests of every operation need to know about these ones."""

OWN_TESTS = {
    "propagate": "Bad input takes other forms.",
    "propagate_distributions": "Bad input takes other forms.",
}
