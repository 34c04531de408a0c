"""Decimal floating-point arithmetic, after Cowlishaw's General Decimal Arithmetic Specification."""

from . import methods
from .context import *
from .number import Decimal, DecimalTuple
from .signals import *

__version__ = "1.70"
# CPython's `decimal` imports this name. It is the version whose behaviour this package follows.
__libmpdec_version__ = "2.5.1"

HAVE_THREADS = HAVE_CONTEXTVAR = True

__all__ = [
    *"Decimal DecimalTuple Context DefaultContext BasicContext ExtendedContext".split(),
    *"getcontext setcontext localcontext HAVE_THREADS HAVE_CONTEXTVAR MAX_PREC MAX_EMAX MIN_EMIN MIN_ETINY".split(),
    *"DecimalException ConversionSyntax DivisionImpossible DivisionUndefined InvalidContext".split(),
    *[signal.__name__ for signal in SIGNALS],
    *ROUNDINGS,
]
