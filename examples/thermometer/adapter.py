"""The adapter: it gives the script the names of the procedure, and calculates nothing."""

import cp07

name = "cp07"
version = cp07.__version__


def thermometer(resolution, medium, certificate, reference, indication):
    result = cp07.calibrate(reference, indication, resolution, certificate, in_oil=medium == "oil")
    return {"error.value": result["error"], "error.u": result["uc"], "reported": result["U"]}
