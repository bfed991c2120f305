"""What the tests of every operation need to know about these ones."""

OWN_TESTS = {"coverage_factor": "Bad input takes other forms."}
