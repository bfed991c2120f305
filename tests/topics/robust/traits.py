"""What the tests of every operation need to know about these ones."""

SIGNED = {"robust_summary": "results", "algorithm_a": "results"}
