"""An interval without width has no size but the unit."""

SCALES = {"type_b": lambda case: 1}
