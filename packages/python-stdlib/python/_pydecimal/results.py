"""Results: fitting an exact number to a context, and the NaNs and infinities that operations give instead."""

from _decimal_arithmetic import count_digits, drop_digits

from .context import ROUND_05UP, ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR
from .number import fit_quickly, make
from .signals import *
from .text import INFINITE, QUIET, SIGNALLING


def infinity(sign):
    return make(sign, 0, 0, INFINITE)


def largest(context, sign):
    return make(sign, 10**context.prec - 1, context.Etop())


def invalid(context, condition=None):
    context._signal(InvalidOperation, condition=condition)
    return make(0, 0, 0, QUIET)


def fit_payload(context, nan, kind):
    """A NaN with as many of its payload's last digits as the context allows."""
    room, payload = context.prec - context.clamp, nan._coefficient
    return make(nan._sign, payload % 10**room if count_digits(payload) > room else payload, 0, kind)


def propagate(context, *operands):
    """The NaN that an operation gives if an operand is one, or else None."""
    for kind in (SIGNALLING, QUIET):
        for number in operands:
            if number._kind == kind:
                if kind == SIGNALLING:
                    context._signal(InvalidOperation)
                return fit_payload(context, number, QUIET)
    return None


def fit(context, sign, coefficient, exponent, inexact=False, rounding=None):
    """A finite number within the context's precision and range. `inexact` says that it is already approximate."""
    if not inexact and rounding is None and (result := fit_quickly(context, sign, coefficient, exponent)) is not None:
        return result
    return _fit_anywhere(context, sign, coefficient, exponent, inexact, rounding)


def _fit_anywhere(context, sign, coefficient, exponent, inexact, rounding):
    precision = context.prec
    digits = count_digits(coefficient)
    highest = context.Emax - precision + 1
    if digits <= precision and context.Emin <= exponent <= highest and not inexact:
        return make(sign, coefficient, exponent)
    lowest = context.Emin - precision + 1
    if not coefficient:
        clamped = min(max(exponent, lowest), highest if context.clamp else context.Emax)
        if clamped != exponent:
            context._signal(Clamped)
        return make(sign, 0, clamped)
    rounding = rounding or context.rounding
    subnormal = exponent + digits <= context.Emin
    signals = [Subnormal] if subnormal else []
    excess = max(digits - precision, lowest - exponent)
    if excess > 0:
        coefficient, changed = drop_digits(sign, coefficient, excess, rounding)
        inexact, exponent, digits = inexact or changed, exponent + excess, count_digits(coefficient)
        if digits > precision:
            coefficient, exponent, digits = coefficient // 10, exponent + 1, precision
    if exponent + digits - 1 > context.Emax:
        context._signal(Overflow, Inexact, Rounded)
        stays_finite = rounding in (ROUND_DOWN, ROUND_05UP, ROUND_CEILING if sign else ROUND_FLOOR)
        return largest(context, sign) if stays_finite else infinity(sign)
    if inexact:
        signals += (Underflow, Inexact, Rounded) if subnormal else (Inexact, Rounded)
    elif excess > 0:
        signals.append(Rounded)
    if not coefficient:
        signals.append(Clamped)
    elif context.clamp and exponent > highest:
        coefficient, exponent = coefficient * 10 ** (exponent - highest), highest
        signals.append(Clamped)
    context._signal(*signals)
    return make(sign, coefficient, exponent)


def apply(context, number):
    """Any number within the context's limits."""
    if number._kind:
        return fit_payload(context, number, number._kind)
    return fit(context, number._sign, number._coefficient, number._exponent)
