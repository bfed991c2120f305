"""What the tests of every operation need to know about these ones."""

SIGNED = {"round_result": "value"}
