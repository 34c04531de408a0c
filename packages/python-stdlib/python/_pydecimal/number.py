"""The `Decimal` class: making one, converting it, comparing it and hashing it. `methods` adds the arithmetic."""

import math
import numbers
from collections import namedtuple

from _decimal_arithmetic import count_digits, drop_digits, from_digits, result_makers, to_digits

from .context import MAX_EMAX, MIN_ETINY, ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_EVEN, getcontext, resolve
from .signals import ConversionSyntax, FloatOperation, Inexact, InvalidOperation, Rounded
from .text import FINITE, INFINITE, QUIET, SIGNALLING, format_number, parse, show

DecimalTuple = namedtuple("DecimalTuple", "sign digits exponent", module="decimal")

NAN_KINDS = (QUIET, SIGNALLING)
_HASH_MODULUS = 2**61 - 1
_allocate = object.__new__


def with_sign(number, sign):
    return make(sign, number._coefficient, number._exponent, number._kind)


def from_int(value):
    return make(1, -value, 0) if value < 0 else make(0, +value, 0)


def operand(value):
    """A decimal or an integer as a decimal."""
    if isinstance(value, Decimal):
        return value
    if isinstance(value, int):
        return from_int(value)
    raise TypeError(f"conversion from {type(value).__name__} to Decimal is not supported")


def _float_parts(value):
    if math.isnan(value):
        return 0, 0, 0, QUIET
    sign = int(math.copysign(1.0, value) < 0)
    if math.isinf(value):
        return sign, 0, 0, INFINITE
    top, bottom = float.as_integer_ratio(value)
    halvings = bottom.bit_length() - 1
    return sign, abs(top) * 5**halvings, -halvings, FINITE


def _tuple_parts(value):
    if len(value) != 3:
        raise ValueError("argument must be a sequence of length 3")
    sign, digits, exponent = value
    if not isinstance(sign, int) or sign not in (0, 1):
        raise ValueError("sign must be an integer with the value 0 or 1")
    if exponent == INFINITE:
        return int(sign), 0, 0, INFINITE
    if not isinstance(exponent, int) and exponent not in NAN_KINDS:
        raise ValueError("exponent must be an integer, or one of 'F', 'n' and 'N'")
    if not isinstance(digits, (tuple, list)) or not all(isinstance(d, int) and 0 <= d <= 9 for d in digits):
        raise ValueError("coefficient must be a tuple of digits")
    coefficient = from_digits("0" + "".join(["0123456789"[digit] for digit in digits]))
    return (int(sign), coefficient, 0, exponent) if exponent in NAN_KINDS else (int(sign), coefficient, exponent, FINITE)


def parts_of(value, context):
    """The sign, coefficient, exponent and kind of anything that converts to a decimal."""
    if isinstance(value, str):
        parts = parse(value)
        if parts is None:
            resolve(context)._signal(InvalidOperation, condition=ConversionSyntax)
        return parts or (0, 0, 0, QUIET)
    if isinstance(value, float):
        resolve(context)._signal(FloatOperation)
        return _float_parts(value)
    if isinstance(value, (tuple, list)):
        return _tuple_parts(value)
    value = operand(value)
    return value._sign, value._coefficient, value._exponent, value._kind


def signum(number):
    return 1 - 2 * number._sign if number._coefficient or number._kind else 0


def order(a, b):
    """-1, 0 or 1, by value. Neither operand is a NaN."""
    direction, other = signum(a), signum(b)
    if direction != other or not direction:
        return (direction > other) - (direction < other)
    left, right, gap = a._coefficient, b._coefficient, a._exponent - b._exponent
    if a._kind or b._kind:
        left, right = a._kind, b._kind
    elif abs(gap) > 40 and a.adjusted() != b.adjusted():
        left, right = a.adjusted(), b.adjusted()
    elif gap > 0:
        left *= 10**gap
    elif gap < 0:
        right *= 10**-gap
    return 0 if left == right else direction if left > right else -direction


def _comparison(outcomes, is_equality=False):
    def compare(self, other):
        if isinstance(other, (Decimal, int)):
            other = operand(other)
            if not (self._kind or other._kind):
                return order(self, other) in outcomes
        elif isinstance(other, float) or (is_equality and isinstance(other, complex) and not other.imag):
            if is_equality:
                getcontext().flags[FloatOperation] = True
            else:
                getcontext()._signal(FloatOperation)
            other = make(*_float_parts(other.real))
        elif isinstance(other, numbers.Rational):
            self = make(self._sign, self._coefficient * other.denominator, self._exponent, self._kind)
            other = from_int(other.numerator)
        else:
            return NotImplemented
        if self._kind in NAN_KINDS or other._kind in NAN_KINDS:
            if not is_equality or SIGNALLING in (self._kind, other._kind):
                getcontext()._signal(InvalidOperation)
            return None in outcomes
        return order(self, other) in outcomes

    return compare


class Decimal:
    """A decimal floating-point number, made exactly from a string, an integer, a float or a tuple."""

    __module__ = "decimal"
    __slots__ = ("_sign", "_coefficient", "_exponent", "_kind")

    def __new__(cls, value="0", context=None):
        if context is not None:
            resolve(context)
        if type(value) is int and cls is Decimal:
            return from_int(value)
        if isinstance(value, str):
            value = value.strip().replace("_", "")
        elif type(value) is cls is Decimal:
            return value
        self = _allocate(cls)
        self._sign, self._coefficient, self._exponent, self._kind = parts_of(value, context)
        if not MIN_ETINY <= self._exponent <= MAX_EMAX:
            resolve(context)._signal(InvalidOperation)
            return cls("NaN")
        return self

    @classmethod
    def from_float(cls, f):
        """The exact value of a float or an integer."""
        if not isinstance(f, (int, float)):
            raise TypeError("argument must be int or float")
        number = from_int(f) if isinstance(f, int) else make(*_float_parts(f))
        return number if cls is Decimal else cls(number)

    __eq__ = _comparison((0,), True)
    __ne__ = _comparison((-1, 1, None), True)
    __lt__ = _comparison((-1,))
    __le__ = _comparison((-1, 0))
    __gt__ = _comparison((1,))
    __ge__ = _comparison((0, 1))

    def __hash__(self):
        if self._kind == SIGNALLING:
            raise TypeError("Cannot hash a signaling NaN value")
        if self._kind:
            return object.__hash__(self) if self._kind == QUIET else hash(float(self))
        residue = self._coefficient * pow(10, self._exponent, _HASH_MODULUS) % _HASH_MODULUS
        return hash(-residue if self._sign else residue)

    def __bool__(self):
        return bool(self._coefficient or self._kind)

    def __str__(self):
        return _show_quickly(self) or show(self, getcontext)

    def __repr__(self):
        return f"Decimal('{show(self, getcontext)}')"

    def __format__(self, specifier, _localeconv=None):
        return format_number(self, specifier, getcontext(), _localeconv)

    def __reduce__(self):
        return type(self), (show(self, getcontext),)

    def __copy__(self):
        return self

    def __deepcopy__(self, memo):
        return self

    def __float__(self):
        if self._kind == SIGNALLING:
            raise ValueError("cannot convert signaling NaN to float")
        return float(("-nan" if self._sign else "nan") if self._kind == QUIET else show(self, getcontext))

    def __complex__(self):
        return complex(float(self))

    def _require_finite(self, target):
        if self._kind == INFINITE:
            raise OverflowError(f"cannot convert Infinity to {target}")
        if self._kind:
            raise ValueError(f"cannot convert NaN to {target}")

    def _to_int(self, rounding):
        self._require_finite("integer")
        if self._exponent < 0:
            whole = drop_digits(self._sign, self._coefficient, -self._exponent, rounding)[0]
        else:
            whole = self._coefficient and self._coefficient * 10**self._exponent
        return -whole if self._sign else whole

    def __int__(self):
        return self._to_int(ROUND_DOWN)

    __trunc__ = __int__

    def __floor__(self):
        return self._to_int(ROUND_FLOOR)

    def __ceil__(self):
        return self._to_int(ROUND_CEILING)

    def __round__(self, places=None):
        if places is None:
            return self._to_int(ROUND_HALF_EVEN)
        if not isinstance(places, int):
            raise TypeError("optional arg must be an integer")
        return self.quantize(make(0, 1, -places))

    def as_integer_ratio(self):
        """The value as a fraction in lowest terms."""
        self._require_finite("integer ratio")
        if self._exponent >= 0 or not self._coefficient:
            return self._to_int(ROUND_DOWN), 1
        bottom = 10**-self._exponent
        common = math.gcd(self._coefficient, bottom)
        return signum(self) * self._coefficient // common, bottom // common

    def as_tuple(self):
        """The sign, the digits and the exponent."""
        digits = "" if self.is_nan() and not self._coefficient else to_digits(self._coefficient)
        return DecimalTuple(self._sign, tuple(map(int, digits)), self._kind or self._exponent)

    def adjusted(self):
        """The power of ten of the first digit."""
        return 0 if self._kind else self._exponent + count_digits(self._coefficient) - 1

    @property
    def real(self):
        return self

    @property
    def imag(self):
        return make(0, 0, 0)

    def conjugate(self):
        return self

    def canonical(self):
        return self

    def radix(self):
        return make(0, 10, 0)

    def copy_abs(self):
        return with_sign(self, 0)

    def copy_negate(self):
        return with_sign(self, 1 - self._sign)

    def is_canonical(self):
        return True

    def is_finite(self):
        return not self._kind

    def is_infinite(self):
        return self._kind == INFINITE

    def is_nan(self):
        return self._kind in NAN_KINDS

    def is_qnan(self):
        return self._kind == QUIET

    def is_snan(self):
        return self._kind == SIGNALLING

    def is_signed(self):
        return self._sign == 1

    def is_zero(self):
        return not (self._coefficient or self._kind)


# Apart from `make`, these give None for all but the usual cases.
NATIVE = result_makers(Decimal, Inexact, Rounded)
make, fit_quickly, quantize_quickly, _show_quickly = NATIVE["make"], NATIVE["fit"], NATIVE["quantize"], NATIVE["show"]
numbers.Number.register(Decimal)
