LABORATORIES = ("testing", "comparisons")
