LABORATORIES = ("panels",)
