LABORATORIES = ("testing",)
