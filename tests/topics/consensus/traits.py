"""What the tests of every operation need to know about these ones."""

SIGNED = {"consensus": "values", "degrees_of_equivalence": "values"}
OTHER_FORMS = {"consensus": [{"values": [1, 2, 5], "u": [0.1, 0.3, 0.2], "method": "dersimonian_laird"}]}
