"""What the tests of every operation need to know about these ones."""

SIGNED = {"precision": "groups", "mandel": "groups", "grubbs": "values", "cochran": "groups"}
