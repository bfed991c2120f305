"""What the tests of every operation need to know about these ones."""

SIGNED = {
    "en": "x1 x2",
    "en_permissible": "x1 x2",
    "en_correlated": "x1 x2 covariance",
    "en_shared_standard": "x1 x2",
    "en_repeatability": "x1 x2",
    "en_power": "delta",
}
