LABORATORIES = ("calibration", "testing")
