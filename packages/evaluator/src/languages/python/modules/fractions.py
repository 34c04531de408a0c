
import math
import operator

__all__ = ["Fraction"]

_HASH_MODULUS = 2**61 - 1


def _parse(text):
    import re

    digits = r"\d+(?:_\d+)*"
    parts = re.fullmatch(
        rf"([-+]?)(?=\.?\d)({digits})?(?:/({digits})|(?:\.({digits})?)?(?:[eE]([-+]?{digits}))?)", text.strip()
    )
    if parts is None:
        raise ValueError(f"Invalid literal for Fraction: {text!r}")
    sign, whole, below, decimals, exponent = parts.groups("")
    shift = int(exponent or 0) - len(decimals.replace("_", ""))
    return int(sign + whole + decimals) * 10 ** max(shift, 0), int(below or 1) * 10 ** max(-shift, 0)


def _methods(exact, inexact):
    """An operator's two methods. The exact form takes a, b, c and d, for the operands a/b and c/d."""

    def plain(self, other):
        if isinstance(other, (Fraction, int)):
            return exact(self._numerator, self._denominator, other.numerator, other.denominator)
        return inexact(float(self), other) if isinstance(other, (float, complex)) else NotImplemented

    def reflected(self, other):
        if isinstance(other, (Fraction, int)):
            return exact(other.numerator, other.denominator, self._numerator, self._denominator)
        return inexact(other, float(self)) if isinstance(other, (float, complex)) else NotImplemented

    return plain, reflected


def _comparison(holds):
    def compare(self, other):
        if isinstance(other, float) and not math.isfinite(other):
            return holds(0, other)
        if not isinstance(other, (Fraction, int, float)):
            return NotImplemented
        top, bottom = other.as_integer_ratio()
        return holds(self._numerator * bottom, top * self._denominator)

    return compare


def _quotient(a, b, c, d):
    if c == 0:
        raise ZeroDivisionError(f"Fraction({(a > 0) - (a < 0)}, 0)")
    return Fraction(a * d, b * c)


def _power(a, b, c, d):
    if d != 1:
        return (a / b) ** (c / d)
    return Fraction(a**c, b**c) if c >= 0 else Fraction(b**-c, a**-c)


class Fraction:
    """A rational number in lowest terms."""

    __slots__ = ("_numerator", "_denominator")

    def __new__(cls, numerator=0, denominator=None):
        if type(numerator) is int and type(denominator) is int:
            top, bottom = numerator, denominator
        elif denominator is not None:
            if not (isinstance(numerator, (Fraction, int)) and isinstance(denominator, (Fraction, int))):
                raise TypeError("both arguments should be Rational instances")
            top = numerator.numerator * denominator.denominator
            bottom = numerator.denominator * denominator.numerator
        elif isinstance(numerator, (Fraction, int, float)):
            top, bottom = numerator.as_integer_ratio()
        elif isinstance(numerator, str):
            top, bottom = _parse(numerator)
        else:
            raise TypeError("argument should be a string or a Rational instance")
        if bottom == 0:
            raise ZeroDivisionError(f"Fraction({top}, 0)")
        common = math.gcd(top, bottom) if bottom > 0 else -math.gcd(top, bottom)
        self = object.__new__(cls)
        self._numerator = top // common
        self._denominator = bottom // common
        return self

    @classmethod
    def from_float(cls, f):
        if not isinstance(f, (int, float)):
            raise TypeError(f"{cls.__name__}.from_float() only takes floats, not {f!r} ({type(f).__name__})")
        return cls(f)

    @property
    def numerator(self):
        return self._numerator

    @property
    def denominator(self):
        return self._denominator

    @property
    def imag(self):
        return 0

    def as_integer_ratio(self):
        return self._numerator, self._denominator

    def limit_denominator(self, max_denominator=1000000):
        """The nearest is the continued fraction's last convergent that fits, or the semiconvergent after it."""
        if max_denominator < 1:
            raise ValueError("max_denominator should be at least 1")
        if self._denominator <= max_denominator:
            return Fraction(self)
        earlier, latest = (0, 1), (1, 0)
        top, bottom = self.as_integer_ratio()
        while earlier[1] + (term := top // bottom) * latest[1] <= max_denominator:
            earlier, latest = latest, (earlier[0] + term * latest[0], earlier[1] + term * latest[1])
            top, bottom = bottom, top % bottom
        term = (max_denominator - earlier[1]) // latest[1]
        between = Fraction(earlier[0] + term * latest[0], earlier[1] + term * latest[1])
        return min(Fraction(*latest), between, key=lambda near: abs(near - self))

    __add__, __radd__ = _methods(lambda a, b, c, d: Fraction(a * d + c * b, b * d), operator.add)
    __sub__, __rsub__ = _methods(lambda a, b, c, d: Fraction(a * d - c * b, b * d), operator.sub)
    __mul__, __rmul__ = _methods(lambda a, b, c, d: Fraction(a * c, b * d), operator.mul)
    __truediv__, __rtruediv__ = _methods(_quotient, operator.truediv)
    __floordiv__, __rfloordiv__ = _methods(lambda a, b, c, d: a * d // (b * c), operator.floordiv)
    __mod__, __rmod__ = _methods(lambda a, b, c, d: Fraction(a * d % (b * c), b * d), operator.mod)
    __divmod__, __rdivmod__ = _methods(lambda a, b, c, d: (a * d // (b * c), Fraction(a * d % (b * c), b * d)), divmod)
    __pow__, _reflected_power = _methods(_power, pow)

    def __rpow__(self, base):
        if self._denominator == 1 and self._numerator >= 0:
            return base**self._numerator
        return self._reflected_power(base)

    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))
    _equals = _comparison(operator.eq)

    def __eq__(self, other):
        return self._equals(other.real if isinstance(other, complex) and other.imag == 0 else other)

    def __hash__(self):
        if self._denominator % _HASH_MODULUS == 0:
            return hash(math.inf if self._numerator > 0 else -math.inf)
        return hash(self._numerator * pow(self._denominator, -1, _HASH_MODULUS))

    def __pos__(self):
        return Fraction(self._numerator, self._denominator)

    conjugate = __pos__
    real = property(__pos__)

    def __neg__(self):
        return Fraction(-self._numerator, self._denominator)

    def __abs__(self):
        return Fraction(abs(self._numerator), self._denominator)

    def __bool__(self):
        return self._numerator != 0

    def __float__(self):
        return self._numerator / self._denominator

    def __floor__(self):
        return self._numerator // self._denominator

    def __ceil__(self):
        return -(-self._numerator // self._denominator)

    def __trunc__(self):
        return self.__ceil__() if self._numerator < 0 else self.__floor__()

    __int__ = __trunc__

    def __round__(self, ndigits=None):
        if ndigits is not None:
            unit = Fraction(10) ** -ndigits
            return round(self / unit) * unit
        whole, rest = divmod(self._numerator, self._denominator)
        return whole + (2 * rest + whole % 2 > self._denominator)

    def __repr__(self):
        return f"{type(self).__name__}({self._numerator}, {self._denominator})"

    def __str__(self):
        return str(self._numerator) if self._denominator == 1 else f"{self._numerator}/{self._denominator}"

    def __reduce__(self):
        return type(self), self.as_integer_ratio()
