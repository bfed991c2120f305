"""A matrix of probabilities is judged against certainty."""

SCALES = dict.fromkeys(("frobenius", "ordinal_calibrate"), lambda case: 1)
