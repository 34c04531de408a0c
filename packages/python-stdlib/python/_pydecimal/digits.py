"""The operations that treat a coefficient as a row of digits, as wide as the precision."""

from _decimal_arithmetic import from_digits, to_digits

from .number import make
from .results import infinity, invalid, propagate


def _row(context, a):
    return to_digits(a._coefficient).zfill(context.prec)[-context.prec :]


def _logical(combine):
    def operation(context, a, b):
        """Combines two numbers whose digits are all 0 or 1, digit by digit."""
        if any(n._kind or n._sign or n._exponent or to_digits(n._coefficient).strip("01") for n in (a, b)):
            return invalid(context)
        return make(0, from_digits(f"{combine(int(_row(context, a), 2), int(_row(context, b), 2)):b}"), 0)

    return operation


logical_and, logical_or, logical_xor = _logical(int.__and__), _logical(int.__or__), _logical(int.__xor__)


def logical_invert(context, a):
    """Flips each digit of a number whose digits are all 0 or 1."""
    return logical_xor(context, a, make(0, 10**context.prec // 9, 0))


def _move(context, a, b, wraps):
    if a.is_nan() or b._kind or b._exponent or b._coefficient > context.prec:
        return propagate(context, a, b) or invalid(context)
    if a._kind:
        return infinity(a._sign)
    row, start = _row(context, a), context.prec + int(b)
    beside = row if wraps else "0" * context.prec
    return make(a._sign, from_digits((beside + row + beside)[start : start + context.prec]), a._exponent)


def rotate(context, a, b):
    """Rotates the digits to the left, or to the right for a negative count."""
    return _move(context, a, b, True)


def shift(context, a, b):
    """Shifts the digits to the left, or to the right for a negative count."""
    return _move(context, a, b, False)
