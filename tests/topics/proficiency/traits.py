"""What the tests of every operation need to know about these ones."""

SIGNED = {
    "z_score": "x assigned",
    "zeta_score": "x assigned",
    "z_prime": "x assigned",
    "homogeneity": "groups",
}
