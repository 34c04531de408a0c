"""Contexts: the precision, rounding and range of arithmetic, with its flags and traps."""

from contextvars import ContextVar

from .signals import *

MAX_PREC = MAX_EMAX = 10**18 - 1
MIN_EMIN = -MAX_EMAX
MIN_ETINY = MIN_EMIN - MAX_PREC + 1

ROUNDINGS = (
    ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_05UP
) = (
    "ROUND_CEILING", "ROUND_FLOOR", "ROUND_UP", "ROUND_DOWN",
    "ROUND_HALF_UP", "ROUND_HALF_DOWN", "ROUND_HALF_EVEN", "ROUND_05UP",
)

_SETTINGS = ("prec", "rounding", "Emin", "Emax", "capitals", "clamp", "flags", "traps")
_RANGES = {
    "prec": (1, MAX_PREC, "valid range for prec is [1, MAX_PREC]"),
    "Emin": (MIN_EMIN, 0, "valid range for Emin is [MIN_EMIN, 0]"),
    "Emax": (0, MAX_EMAX, "valid range for Emax is [0, MAX_EMAX]"),
    "capitals": (0, 1, "valid values for capitals are 0 or 1"),
    "clamp": (0, 1, "valid values for clamp are 0 or 1"),
}
_SHOWN = (Clamped, InvalidOperation, DivisionByZero, Inexact, FloatOperation, Overflow, Rounded, Subnormal, Underflow)


def checked_rounding(rounding):
    if not isinstance(rounding, str) or rounding not in ROUNDINGS:
        raise TypeError(
            "valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n"
            "   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]"
        )
    return rounding


def _checked_signals(table):
    if not isinstance(table, dict):
        raise TypeError("argument must be a signal dict")
    if set(table) != set(SIGNALS):
        raise KeyError("invalid signal dict")
    return {signal: bool(table[signal]) for signal in SIGNALS}


class Context:
    """The settings that operations on decimals follow, and the signals that they have raised."""

    __module__ = "decimal"

    def __init__(self, prec=None, rounding=None, Emin=None, Emax=None, capitals=None, clamp=None, flags=None, traps=None):
        given = (prec, rounding, Emin, Emax, capitals, clamp, [] if flags is None else flags, traps)
        for name, value in zip(_SETTINGS, given):
            if value is None:
                value = getattr(DefaultContext, name)
            elif name in ("flags", "traps") and isinstance(value, list):
                value = dict.fromkeys(SIGNALS, False) | dict.fromkeys(value, True)
            setattr(self, name, value)

    def __setattr__(self, name, value):
        if name in _RANGES:
            low, high, message = _RANGES[name]
            if not isinstance(value, int):
                raise TypeError("an integer is required")
            if not low <= value <= high:
                raise ValueError(message)
        elif name == "rounding":
            checked_rounding(value)
        elif name in ("flags", "traps"):
            value = _checked_signals(value)
        elif type(self) is Context:
            raise AttributeError(f"'decimal.Context' object has no attribute '{name}'")
        object.__setattr__(self, name, value)

    def __delattr__(self, name):
        raise AttributeError("context attributes cannot be deleted")

    def __repr__(self):
        def show(value):
            if isinstance(value, dict):
                return f"[{', '.join(signal.__name__ for signal in _SHOWN if value[signal])}]"
            return value

        return f"Context({', '.join(f'{name}={show(getattr(self, name))}' for name in _SETTINGS)})"

    def __reduce__(self):
        settings = [getattr(self, name) for name in _SETTINGS]
        settings[-2:] = [[signal for signal in SIGNALS if table[signal]] for table in settings[-2:]]
        return type(self), tuple(settings)

    def copy(self):
        """A context with the same settings, flags and traps."""
        twin = object.__new__(Context)
        for name in _SETTINGS:
            value = getattr(self, name)
            object.__setattr__(twin, name, value.copy() if type(value) is dict else value)
        return twin

    __copy__ = copy

    def clear_flags(self):
        """Lowers every flag."""
        self.flags.update(dict.fromkeys(SIGNALS, False))

    def clear_traps(self):
        """Turns every trap off."""
        self.traps.update(dict.fromkeys(SIGNALS, False))

    def Etiny(self):
        """The least exponent of a subnormal number."""
        return self.Emin - self.prec + 1

    def Etop(self):
        """The greatest exponent of a number that has every digit."""
        return self.Emax - self.prec + 1

    def _signal(self, *signals, condition=None):
        """Sets the flags of `signals`, and raises the gravest that is trapped."""
        trapped = False
        for signal in signals:
            self.flags[signal] = True
            trapped = trapped or self.traps[signal]
        if trapped:
            raised = [signal for signal in SIGNALS if signal in signals and self.traps[signal]]
            raise raised[0]([condition] if condition else raised)


DefaultContext = Context(28, ROUND_HALF_EVEN, -999999, 999999, 1, 0, [], [InvalidOperation, DivisionByZero, Overflow])
BasicContext = Context(9, ROUND_HALF_UP, traps=[InvalidOperation, DivisionByZero, Overflow, Underflow, Clamped])
ExtendedContext = Context(9, traps=[])

_current = ContextVar("decimal_context")


def getcontext():
    """The current context, which starts as a copy of `DefaultContext`."""
    context = _current.get(None)
    if context is None:
        context = Context()
        _current.set(context)
    return context


def setcontext(context):
    """Makes a context current. One of the three templates is copied first."""
    if not isinstance(context, Context):
        raise TypeError("argument must be a context")
    if context in (DefaultContext, BasicContext, ExtendedContext):
        context = context.copy()
        context.clear_flags()
    _current.set(context)


def resolve(context):
    """The context that an optional argument stands for."""
    if context is None:
        return getcontext()
    if not isinstance(context, Context):
        raise TypeError("optional argument must be a context")
    return context


class _ContextManager:
    def __init__(self, context):
        self._inner = context

    def __enter__(self):
        self._outer = getcontext()
        setcontext(self._inner)
        return self._inner

    def __exit__(self, *exception):
        setcontext(self._outer)


def localcontext(ctx=None, **settings):
    """Makes a copy of a context, with any settings changed, current inside a `with` statement."""
    context = resolve(ctx).copy()
    for name in settings:
        if name not in _SETTINGS:
            raise TypeError(f"'{name}' is an invalid keyword argument for this function")
    if settings:
        context.__init__(*[getattr(context, name) if settings.get(name) is None else settings[name] for name in _SETTINGS])
    return _ContextManager(context)
