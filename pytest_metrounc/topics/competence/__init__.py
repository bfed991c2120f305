LABORATORIES = ("calibration",)
