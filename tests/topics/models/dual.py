"""Dual numbers. One inside another gives the higher derivatives."""

import numpy as np


class Dual:
    def __init__(self, x, dx):
        self.x, self.dx = x, dx

    def __add__(self, other):
        x, dx = parts(other)
        return Dual(self.x + x, self.dx + dx)

    def __mul__(self, other):
        x, dx = parts(other)
        return Dual(self.x * x, self.dx * x + self.x * dx)

    def __pow__(self, n):
        if isinstance(n, Dual):
            return FUNCTIONS["exp"](n * FUNCTIONS["log"](self))
        return Dual(self.x**n, n * self.x ** (n - 1) * self.dx) if n else 1.0

    def __rpow__(self, base):
        return FUNCTIONS["exp"](self * np.log(base))

    def __neg__(self):
        return self * -1

    def __sub__(self, other):
        return self + -other

    def __rsub__(self, other):
        return -self + other

    def __truediv__(self, other):
        return self * other**-1.0

    def __rtruediv__(self, other):
        return self**-1.0 * other

    __radd__, __rmul__ = __add__, __mul__


def parts(number):
    return (number.x, number.dx) if isinstance(number, Dual) else (number, 0.0)


def _plain(number):
    return _plain(number.x) if isinstance(number, Dual) else number


def _lifted(function, slope):
    def lifted(a):
        return Dual(lifted(a.x), slope(a.x) * a.dx) if isinstance(a, Dual) else function(a)

    return lifted


def _atan2(y, x):
    if not isinstance(x + y, Dual):
        return np.arctan2(y, x)
    (y, dy), (x, dx) = parts(y), parts(x)
    return Dual(_atan2(y, x), (x * dy - y * dx) / (x * x + y * y))


FUNCTIONS = {
    "sqrt": lambda x: x**0.5,
    "exp": _lifted(np.exp, lambda x: FUNCTIONS["exp"](x)),
    "log": _lifted(np.log, lambda x: 1 / x),
    "log10": lambda x: FUNCTIONS["log"](x) / np.log(10),
    "sin": _lifted(np.sin, lambda x: FUNCTIONS["cos"](x)),
    "cos": _lifted(np.cos, lambda x: -FUNCTIONS["sin"](x)),
    "tan": lambda x: FUNCTIONS["sin"](x) / FUNCTIONS["cos"](x),
    "sinh": _lifted(np.sinh, lambda x: FUNCTIONS["cosh"](x)),
    "cosh": _lifted(np.cosh, lambda x: FUNCTIONS["sinh"](x)),
    "tanh": lambda x: FUNCTIONS["sinh"](x) / FUNCTIONS["cosh"](x),
    "asin": _lifted(np.arcsin, lambda x: (1 - x * x) ** -0.5),
    "acos": _lifted(np.arccos, lambda x: -((1 - x * x) ** -0.5)),
    "atan": _lifted(np.arctan, lambda x: 1 / (1 + x * x)),
    "atan2": _atan2,
    "abs": lambda x: x * np.sign(_plain(x)),
}
