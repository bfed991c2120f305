"""Top-down uncertainty, as a laboratory would write it."""

import math

import numpy as np


def duplicates(first, second, relative=None, method="pooled", *, d2=1.128):
    d = np.subtract(first, second, dtype=float)
    if relative:
        d *= (100 if relative == "percent" else 1) / np.mean([first, second], axis=0)
    if method == "mean_range":
        return {"s_r": np.abs(d).mean() / d2}
    return {
        "s_r": (d.std(ddof=1) if method == "sd_of_differences" else np.sqrt(np.mean(d**2))) / math.sqrt(2)
    }


def top_down(u_rw, biases, u_references, s=0, n=1):
    rms = np.sqrt(np.mean(np.square(biases)))
    u_bias = np.sqrt(rms**2 + np.mean(u_references) ** 2 + s**2 / n)
    return {"u_c": math.hypot(u_rw, u_bias), "u_bias": u_bias, "rms": rms}
