"""What the tests of every operation need to know about these ones."""

SIGNED = {"kendall_w": "scores", "concordance_influence": "scores", "spearman": "first second"}
