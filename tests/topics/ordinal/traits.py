"""What the tests of every operation need to know about these ones."""

FEW_INPUTS = {"ordinal_arithmetize": 10}
