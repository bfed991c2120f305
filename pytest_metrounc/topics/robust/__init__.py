LABORATORIES = ("comparisons",)
