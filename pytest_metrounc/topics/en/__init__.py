LABORATORIES = ("calibration", "comparisons")
