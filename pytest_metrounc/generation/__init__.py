"""Fresh cases and invariants: drawing them from a seed, judging them, and shrinking a failure."""
