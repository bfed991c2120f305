"""What a quantity, one of the shapes of an input, may hold."""

DISTRIBUTIONS = (
    "normal",
    "student_t",
    "rectangular",
    "triangular",
    "arcsine",
    "trapezoidal",
    "curvilinear_trapezoid",
)
QUANTITY_NUMBERS = ("value", "u", "half_width", "beta", "d", "dof", "sensitivity")
"""The keys of a quantity, beside `distribution`."""
