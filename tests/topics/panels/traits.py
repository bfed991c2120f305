"""What the tests of every operation need to know about these ones."""

SIGNED = {"expert_deviation": "scores", "panel_uncertainty": "scores"}
