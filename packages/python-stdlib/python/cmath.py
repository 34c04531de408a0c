"""Functions of complex numbers. The branch cuts are Kahan's, from "Branch Cuts for Complex Elementary Functions" (1987).

Results for infinite arguments, and for those near the limits of a float, may differ from CPython's.
"""

import math
from math import e, inf, nan, pi, tau

infj = complex(0, inf)
nanj = complex(0, nan)


def _number(z):
    if type(z) is complex:
        return z
    if isinstance(z, str):
        raise TypeError("must be real number, not str")
    return complex(z)


def _rotated(function, z):
    """A circular function from its hyperbolic twin: -i * function(i * z), with the signs of zeros kept."""
    z = _number(z)
    w = function(complex(-z.imag, z.real))
    return complex(w.imag, -w.real)


def phase(z, /):
    z = _number(z)
    return math.atan2(z.imag, z.real)


def polar(z, /):
    return abs(_number(z)), phase(z)


def rect(r, phi, /):
    return complex(r * math.cos(phi), r * math.sin(phi))


def isnan(z, /):
    z = _number(z)
    return math.isnan(z.real) or math.isnan(z.imag)


def isinf(z, /):
    z = _number(z)
    return math.isinf(z.real) or math.isinf(z.imag)


def isfinite(z, /):
    return not (isnan(z) or isinf(z))


def isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0):
    if rel_tol < 0 or abs_tol < 0:
        raise ValueError("tolerances must be non-negative")
    a, b = _number(a), _number(b)
    return a == b or not (isinf(a) or isinf(b)) and abs(a - b) <= max(rel_tol * max(abs(a), abs(b)), abs_tol)


def sqrt(z, /):
    z = _number(z)
    if z == 0 or math.isinf(z.imag):
        return complex(abs(z.imag), z.imag)
    scale = 2.0**-60 if max(abs(z.real), abs(z.imag)) < 1e-290 else 2.0
    x, y = abs(z.real) / scale / scale, abs(z.imag) / scale / scale
    large = scale * math.sqrt((x + math.hypot(x, y)) / 2)
    small = abs(z.imag) / (2 * large)
    real, imag = (large, small) if z.real >= 0 else (small, large)
    return complex(real, math.copysign(imag, z.imag))


def exp(z, /):
    z = _number(z)
    return rect(math.exp(z.real), z.imag)


def log(z, base=None, /):
    z = _number(z)
    low, high = sorted([abs(z.real), abs(z.imag)])
    size = math.hypot(low, high)
    # Near the unit circle, the logarithm of the rounded size would lose most of its digits.
    real = math.log1p((high - 1) * (high + 1) + low * low) / 2 if 0.7 < size < 1.75 else math.log(size)
    result = complex(real, phase(z))
    return result if base is None else result / log(base)


def log10(z, /):
    w = log(z)
    return complex(w.real / math.log(10), w.imag / math.log(10))


def cosh(z, /):
    z = _number(z)
    return complex(math.cosh(z.real) * math.cos(z.imag), math.sinh(z.real) * math.sin(z.imag))


def sinh(z, /):
    z = _number(z)
    return complex(math.sinh(z.real) * math.cos(z.imag), math.cosh(z.real) * math.sin(z.imag))


def tanh(z, /):
    z = _number(z)
    x, y, secant = math.tanh(z.real), math.tan(z.imag), 1 / math.cosh(min(abs(z.real), 700))
    divisor = 1 + (x * y) ** 2
    return complex(x * (1 + y * y) / divisor, y / divisor * secant * secant)


def acos(z, /):
    z = _number(z)
    a, b = sqrt(complex(1 - z.real, -z.imag)), sqrt(complex(1 + z.real, z.imag))
    return complex(2 * math.atan2(a.real, b.real), math.asinh(b.real * a.imag - b.imag * a.real))


def acosh(z, /):
    z = _number(z)
    a, b = sqrt(complex(z.real - 1, z.imag)), sqrt(complex(z.real + 1, z.imag))
    return complex(math.asinh(a.real * b.real + a.imag * b.imag), 2 * math.atan2(a.imag, b.real))


def asinh(z, /):
    z = _number(z)
    a, b = sqrt(complex(1 + z.imag, -z.real)), sqrt(complex(1 - z.imag, z.real))
    return complex(math.asinh(a.real * b.imag - b.real * a.imag), math.atan2(z.imag, a.real * b.real - a.imag * b.imag))


def atanh(z, /):
    z = _number(z)
    if z.real < 0:
        return -atanh(-z)
    if z == 1:
        raise ValueError("math domain error")
    x, y = z.real, z.imag
    return complex(math.log1p(4 * x / ((1 - x) ** 2 + y * y)) / 4, math.atan2(2 * y, (1 - x) * (1 + x) - y * y) / 2)


def cos(z, /):
    z = _number(z)
    return cosh(complex(-z.imag, z.real))


def sin(z, /):
    return _rotated(sinh, z)


def tan(z, /):
    return _rotated(tanh, z)


def asin(z, /):
    return _rotated(asinh, z)


def atan(z, /):
    return _rotated(atanh, z)
