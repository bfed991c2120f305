"""A matrix of probabilities is judged against certainty."""

SCALES = dict.fromkeys(("frobenius", "ordinal_calibrate", "ordinal_arithmetize"), lambda case: 1)
