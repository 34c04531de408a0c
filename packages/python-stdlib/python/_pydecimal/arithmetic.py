"""The operations that compute a number. Each settles the special cases and leaves the digits to `operate`."""

from _decimal_arithmetic import count_digits, drop_digits, operate, strip_zeros

from .context import ROUND_FLOOR, ROUND_HALF_EVEN, checked_rounding
from .number import make, order, quantize_quickly, signum, with_sign
from .results import apply, fit, infinity, invalid, propagate
from .signals import *
from .text import INFINITE, SIGNALLING

# The exponent at which `operate` saturates.
_VAST = 10**15
_ONE = make(0, 1, 0)


def add(context, a, b):
    """The sum."""
    if a._kind or b._kind:
        nan = propagate(context, a, b)
        if nan:
            return nan
        if a._kind and b._kind and a._sign != b._sign:
            return invalid(context)
        return infinity(a._sign if a._kind else b._sign)
    if a._exponent < b._exponent:
        a, b = b, a
    gap, exponent = a._exponent - b._exponent, b._exponent
    if gap < 100 or not a._coefficient:
        left = a._coefficient and a._coefficient * 10**gap
        total = left + b._coefficient if a._sign == b._sign else left - b._coefficient
        sign, total = (a._sign, total) if total >= 0 else (b._sign, -total)
    else:
        sign, total, exponent, _ = operate(
            "add", context.prec + 1, a._sign, a._coefficient, 0, b._sign, b._coefficient, -min(gap, _VAST)
        )
        exponent += a._exponent
    if not total and a._sign != b._sign:
        sign = int(context.rounding == ROUND_FLOOR)
    return fit(context, sign, total, exponent)


def subtract(context, a, b):
    """The difference."""
    return add(context, a, b if b._kind and b.is_nan() else with_sign(b, 1 - b._sign))


def plus(context, a):
    """The number, rounded to the context."""
    return add(context, make(0, 0, a._exponent), a)


def minus(context, a):
    """The negation, rounded to the context."""
    return subtract(context, make(0, 0, a._exponent), a)


def absolute(context, a):
    """The magnitude, rounded to the context."""
    return minus(context, a) if a._sign else plus(context, a)


def multiply(context, a, b):
    """The product."""
    if a._kind or b._kind:
        return propagate(context, a, b) or (infinity(a._sign ^ b._sign) if a and b else invalid(context))
    return fit(context, a._sign ^ b._sign, a._coefficient * b._coefficient, a._exponent + b._exponent)


def fma(context, a, b, c):
    """`a * b + c`, rounded once."""
    if not (a._kind or b._kind):
        return add(context, make(a._sign ^ b._sign, a._coefficient * b._coefficient, a._exponent + b._exponent), c)
    product = multiply(context, a, b)
    failed = SIGNALLING in (a._kind, b._kind) or (product.is_nan() and not (a.is_nan() or b.is_nan()))
    return product if failed else add(context, product, c)


def _special_quotient(context, a, b):
    """The quotient if the dividend is not finite, or the divisor is a NaN or zero. Otherwise None."""
    if a._kind or b._kind:
        nan = propagate(context, a, b)
        if nan or not a._kind:
            return nan
        return invalid(context) if b._kind else infinity(a._sign ^ b._sign)
    if b._coefficient:
        return None
    if not a._coefficient:
        return invalid(context, DivisionUndefined)
    context._signal(DivisionByZero)
    return infinity(a._sign ^ b._sign)


def _exact_first(name, context, enough, *operands):
    """Calls `operate`. A vast precision is common for exact work, so `enough` digits for an exact result come first."""
    if context.prec > 4 * enough + 100:
        result = operate(name, enough, *operands)
        if not result[3]:
            return result
    return operate(name, context.prec + 1, *operands)


def divide(context, a, b):
    """The quotient."""
    special = _special_quotient(context, a, b)
    if special is not None:
        return special
    if b._kind:
        context._signal(Clamped)
        return make(a._sign ^ b._sign, 0, context.Etiny())
    top, bottom = a._coefficient, b._coefficient
    if context.prec <= 100:
        sign, coefficient, exponent, _ = operate("divide", context.prec + 1, a._sign, top, 0, b._sign, bottom, 0)
    else:
        enough = top.bit_length() + bottom.bit_length() + 1
        sign, coefficient, exponent, _ = _exact_first("divide", context, enough, a._sign, top, 0, b._sign, bottom, 0)
    return fit(context, sign, coefficient, exponent + a._exponent - b._exponent)


def _divide_whole(context, a, b, nearest=False):
    """The magnitude of the whole quotient and the remainder, or None if the quotient has too many digits."""
    if b._kind:
        return 0, a
    exponent, gap = min(a._exponent, b._exponent), a.adjusted() - b.adjusted()
    if a and gap > context.prec:
        return None
    top = a._coefficient and a._coefficient * 10 ** (a._exponent - exponent)
    if not top or gap < -1:
        return 0, make(a._sign, top, exponent)
    bottom = b._coefficient * 10 ** (b._exponent - exponent)
    whole, rest = divmod(top, bottom)
    if nearest and 2 * rest + whole % 2 > bottom:
        whole, rest = whole + 1, rest - bottom
    return None if count_digits(whole) > context.prec else (whole, make(a._sign ^ (rest < 0), abs(rest), exponent))


def divide_int(context, a, b):
    """The whole part of the quotient."""
    special = _special_quotient(context, a, b)
    if special is not None:
        return special
    parts = _divide_whole(context, a, b)
    return fit(context, a._sign ^ b._sign, parts[0], 0) if parts else invalid(context, DivisionImpossible)


def _remainder(context, a, b, nearest):
    if a._kind or b.is_nan() or not b:
        return propagate(context, a, b) or invalid(context, None if a else DivisionUndefined)
    parts = _divide_whole(context, a, b, nearest)
    return apply(context, parts[1]) if parts else invalid(context, DivisionImpossible)


def remainder(context, a, b):
    """What is left after `divide_int`, with the sign of the dividend."""
    return _remainder(context, a, b, False)


def remainder_near(context, a, b):
    """What is left after taking away the nearest multiple of the divisor."""
    return _remainder(context, a, b, True)


def quotient_and_remainder(context, a, b):
    """The results of `divide_int` and `remainder`."""
    return divide_int(context, a, b), remainder(context, a, b)


def sqrt(context, a):
    """The square root."""
    if a.is_nan() or signum(a) < 0:
        return propagate(context, a) or invalid(context)
    if a._kind:
        return infinity(0)
    half, odd = divmod(a._exponent, 2)
    enough = a._coefficient.bit_length() + 2
    sign, coefficient, exponent, _ = _exact_first("sqrt", context, enough, a._sign, a._coefficient, odd)
    return fit(context, sign, coefficient, exponent + half, rounding=ROUND_HALF_EVEN)


def _approximate(name, context, rounding, *operands):
    parts = [part for number in operands for part in (number._sign, number._coefficient, number._exponent)]
    sign, coefficient, exponent, inexact = operate(name, context.prec + 1, *parts)
    if inexact and abs(exponent) > _VAST // 2:
        # The exponent has saturated, so the result is taken to be out of every range.
        exponent *= _VAST
    return fit(context, sign, coefficient, exponent, inexact, rounding)


def exp(context, a):
    """e to this power."""
    if a._kind:
        return propagate(context, a) or (make(0, 0, 0) if a._sign else infinity(0))
    return _approximate("exp", context, ROUND_HALF_EVEN, a)


def _logarithm(name, context, a):
    if a.is_nan() or signum(a) < 0:
        return propagate(context, a) or invalid(context)
    return infinity(int(not a)) if a._kind or not a else _approximate(name, context, ROUND_HALF_EVEN, a)


def ln(context, a):
    """The natural logarithm."""
    return _logarithm("ln", context, a)


def log10(context, a):
    """The common logarithm."""
    return _logarithm("log10", context, a)


def _parity(a):
    """0 for an even integer, 1 for an odd one, and None for any other number."""
    if a._kind:
        return None
    coefficient, zeros = strip_zeros(a._coefficient)
    exponent = a._exponent + zeros
    return 0 if exponent > 0 or not coefficient else coefficient % 2 if exponent == 0 else None


def _modular_power(context, a, b, modulus):
    if None in (_parity(a), _parity(b), _parity(modulus)) or signum(b) < 0 or not modulus or not (a or b):
        return propagate(context, a, b, modulus) or invalid(context)
    if modulus.adjusted() >= context.prec:
        return invalid(context)
    m = abs(int(modulus))
    base = a._coefficient * pow(10, a._exponent, m) if a._exponent > 0 else abs(int(a))
    return make(a._sign & _parity(b), pow(base, int(b), m), 0)


def power(context, a, b, modulus=None):
    """`a ** b`, or for three integers its exact remainder."""
    if modulus is not None:
        return _modular_power(context, a, b, modulus)
    nan = propagate(context, a, b)
    if nan:
        return nan
    if not b:
        return make(0, 1, 0) if a else invalid(context)
    parity = _parity(b)
    if signum(a) < 0 and parity is None:
        return invalid(context)
    size = order(with_sign(a, 0), _ONE)
    if a._kind or not a or (b._kind and size):
        sign = a._sign & (parity or 0)
        return infinity(sign) if size == signum(b) else make(sign, 0, 0)
    if b._kind:
        return fit(context, 0, 10**context.prec, -context.prec, True)
    if not size and parity is not None:
        # A whole power of one keeps its zeros, as repeated multiplication would.
        count = 0 if b._sign else context.prec if b.adjusted() > 18 else int(b)
        zeros = min(-a._exponent * count, context.prec)
        return fit(context, a._sign & parity, 10**zeros, -zeros)
    if size and b.adjusted() + count_digits(abs(a.adjusted())) < -context.prec - 4:
        # The power is so near to one that only its side of one matters.
        places = context.prec + 2
        return fit(context, 0, 10**places + size * signum(b), -places)
    return _approximate("power", context, None, a, b)


def quantize(context, a, b, rounding=None):
    """The number with the exponent of another."""
    if (result := quantize_quickly(context, a, b, rounding)) is not None:
        return result
    rounding = context.rounding if rounding is None else checked_rounding(rounding)
    if a._kind or b._kind:
        return propagate(context, a, b) or (infinity(a._sign) if a._kind == b._kind else invalid(context))
    coefficient, exponent, inexact = a._coefficient, b._exponent, False
    excess = exponent - a._exponent
    if not context.Etiny() <= exponent <= context.Emax:
        return invalid(context)
    if not coefficient:
        return fit(context, a._sign, 0, exponent)
    if count_digits(coefficient) - excess > context.prec:
        return invalid(context)
    if excess > 0:
        coefficient, inexact = drop_digits(a._sign, coefficient, excess, rounding)
    else:
        coefficient *= 10**-excess
    digits = count_digits(coefficient)
    if digits > context.prec or exponent + digits - 1 > context.Emax:
        return invalid(context)
    result = fit(context, a._sign, coefficient, exponent)
    if excess > 0:
        context._signal(*((Inexact, Rounded) if inexact else (Rounded,)))
    return result


def _to_integral(context, a, rounding, signals):
    rounding = context.rounding if rounding is None else checked_rounding(rounding)
    if a._kind or a._exponent >= 0:
        return propagate(context, a) or with_sign(a, a._sign)
    coefficient, inexact = drop_digits(a._sign, a._coefficient, -a._exponent, rounding)
    if signals and a:
        context._signal(*((Inexact, Rounded) if inexact else (Rounded,)))
    return make(a._sign, coefficient, 0)


def to_integral_value(context, a, rounding=None):
    """The number rounded to an integer, without signalling."""
    return _to_integral(context, a, rounding, False)


def to_integral_exact(context, a, rounding=None):
    """The number rounded to an integer, signalling `Inexact` and `Rounded`."""
    return _to_integral(context, a, rounding, True)


def normalize(context, a):
    """The number rounded to the context, without trailing zeros."""
    a = propagate(context, a) or apply(context, a)
    if a._kind or not a:
        return make(a._sign, a._coefficient, 0, a._kind)
    coefficient, zeros = strip_zeros(a._coefficient)
    kept = max(a._exponent + zeros - context.Etop(), 0) if context.clamp else 0
    return make(a._sign, coefficient * 10**kept, a._exponent + zeros - kept)


def logb(context, a):
    """The power of ten of the first digit."""
    if a._kind:
        return propagate(context, a) or infinity(0)
    if not a:
        context._signal(DivisionByZero)
        return infinity(1)
    return fit(context, int(a.adjusted() < 0), abs(a.adjusted()), 0)


def scaleb(context, a, b):
    """The number times a whole power of ten."""
    if a.is_nan() or b._kind or b._exponent or b._coefficient > 2 * (context.Emax + context.prec):
        return propagate(context, a, b) or invalid(context)
    return infinity(a._sign) if a._kind == INFINITE else fit(context, a._sign, a._coefficient, a._exponent + int(b))
