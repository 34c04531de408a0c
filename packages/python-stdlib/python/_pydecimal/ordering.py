"""The operations that compare and classify numbers, and find their neighbours."""

from .arithmetic import add
from .context import ROUND_CEILING, ROUND_FLOOR
from .number import from_int, make, order, with_sign
from .results import apply, largest, propagate
from .signals import *
from .text import FINITE, INFINITE, QUIET, SIGNALLING

_RANKS = (FINITE, INFINITE, SIGNALLING, QUIET)


def compare(context, a, b):
    """-1, 0 or 1 by value, or a NaN."""
    return propagate(context, a, b) or from_int(order(a, b))


def compare_signal(context, a, b):
    """Like `compare`, but every NaN signals."""
    if a.is_nan() or b.is_nan():
        context._signal(InvalidOperation)
    return compare(context, a, b)


def _total_order(a, b):
    if a._sign != b._sign:
        return b._sign - a._sign
    if a._kind or b._kind:
        left, right = (_RANKS.index(a._kind), a._coefficient), (_RANKS.index(b._kind), b._coefficient)
    elif by_value := order(a, b):
        return by_value
    else:
        left, right = a._exponent, b._exponent
    return ((left > right) - (left < right)) * (1 - 2 * a._sign)


def compare_total(context, a, b):
    """-1, 0 or 1 in an order that tells every representation apart."""
    return from_int(_total_order(a, b))


def compare_total_mag(context, a, b):
    """Like `compare_total`, without the signs."""
    return from_int(_total_order(with_sign(a, 0), with_sign(b, 0)))


def _extreme(direction, by_magnitude):
    def choose(context, a, b):
        """The greater or the lesser operand. A number wins over a quiet NaN."""
        if SIGNALLING in (a._kind, b._kind) or a._kind == b._kind == QUIET:
            return propagate(context, a, b)
        if QUIET in (a._kind, b._kind):
            return apply(context, b if a._kind == QUIET else a)
        found = (by_magnitude and order(with_sign(a, 0), with_sign(b, 0))) or _total_order(a, b)
        return apply(context, a if found == direction else b)

    return choose


maximum, minimum, max_mag, min_mag = _extreme(1, False), _extreme(-1, False), _extreme(1, True), _extreme(-1, True)


def _step(context, a, down):
    if a._kind:
        return propagate(context, a) or (with_sign(a, down) if a._sign == down else largest(context, a._sign))
    quiet = context.copy()
    quiet.clear_traps()
    quiet.rounding = ROUND_FLOOR if down else ROUND_CEILING
    rounded = apply(quiet, a)
    return rounded if order(rounded, a) else add(quiet, a, make(down, 1, context.Etiny() - 1))


def next_plus(context, a):
    """The least number in the context that is greater."""
    return _step(context, a, 0)


def next_minus(context, a):
    """The greatest number in the context that is less."""
    return _step(context, a, 1)


def next_toward(context, a, b):
    """The neighbour in the direction of another number."""
    nan = propagate(context, a, b)
    if nan:
        return nan
    if not order(a, b):
        return with_sign(a, b._sign)
    result = _step(context, a, int(order(a, b) > 0))
    if result._kind:
        context._signal(Overflow, Inexact, Rounded)
    elif result.adjusted() < context.Emin:
        context._signal(Underflow, Subnormal, Inexact, Rounded, *(() if result else (Clamped,)))
    return result


def copy_sign(context, a, b):
    """The number with the sign of another."""
    return with_sign(a, b._sign)


def same_quantum(context, a, b):
    """Whether two numbers have the same exponent."""
    return (a.is_nan() and b.is_nan()) or (a._kind, a._exponent) == (b._kind, b._exponent)


def is_normal(context, a):
    """Whether the number is finite, and neither zero nor subnormal."""
    return not a._kind and bool(a) and a.adjusted() >= context.Emin


def is_subnormal(context, a):
    """Whether the number is below the context's normal range, and not zero."""
    return not a._kind and bool(a) and a.adjusted() < context.Emin


def number_class(context, a):
    """The name of the number's class, such as "+Normal"."""
    if a.is_nan():
        return "NaN" if a._kind == QUIET else "sNaN"
    name = "Infinity" if a._kind else "Zero" if not a else "Normal" if is_normal(context, a) else "Subnormal"
    return "+-"[a._sign] + name
