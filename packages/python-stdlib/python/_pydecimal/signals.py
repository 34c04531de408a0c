"""The exceptional conditions of decimal arithmetic."""

__name__ = "decimal"


class DecimalException(ArithmeticError):
    """The base of every signal."""


class Clamped(DecimalException):
    """An exponent was altered to fit the context."""


class InvalidOperation(DecimalException):
    """An operation has no meaningful result."""


class ConversionSyntax(InvalidOperation):
    """A string is not a numeral."""


class DivisionImpossible(InvalidOperation):
    """A whole quotient has more digits than the precision."""


class DivisionUndefined(InvalidOperation, ZeroDivisionError):
    """Zero was divided by zero."""


class InvalidContext(InvalidOperation):
    """A context cannot be used."""


class DivisionByZero(DecimalException, ZeroDivisionError):
    """A number other than zero was divided by zero."""


class Inexact(DecimalException):
    """Rounding changed a value."""


class Rounded(DecimalException):
    """Digits were dropped, even if they were zeros."""


class Subnormal(DecimalException):
    """A result was below the normal range before rounding."""


class Overflow(Inexact, Rounded):
    """A result was too large for the context."""


class Underflow(Inexact, Rounded, Subnormal):
    """A subnormal result was also inexact."""


class FloatOperation(DecimalException, TypeError):
    """A float was converted or ordered implicitly."""


# When several trapped signals occur at once, the first of these is raised.
SIGNALS = (InvalidOperation, FloatOperation, DivisionByZero, Overflow, Underflow, Subnormal, Inexact, Rounded, Clamped)
