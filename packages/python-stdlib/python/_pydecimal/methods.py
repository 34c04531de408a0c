"""Makes each operation a method of `Context`, and a method or an operator of `Decimal`."""

from _decimal_arithmetic import count_digits

from . import arithmetic, digits, ordering
from .context import Context, getcontext, resolve
from .number import NATIVE, Decimal, from_int, make, operand, parts_of, with_sign
from .results import apply, invalid
from .signals import ConversionSyntax
from .text import show


def _define(cls, name, method, doc=None):
    method.__name__, method.__qualname__ = name, f"{cls.__name__}.{name}"
    method.__doc__ = method.__doc__ or doc
    setattr(cls, name, method)


def _unary(name, operation, operator=None):
    _define(Context, name, lambda self, a: operation(self, operand(a)), operation.__doc__)
    if operator:
        _define(Decimal, f"__{operator}__", lambda self: operation(getcontext(), self))
    else:
        _define(Decimal, name, lambda self, context=None: operation(resolve(context), self), operation.__doc__)


def _binary(name, operation, operator=None):
    def method(self, other, context=None):
        return operation(resolve(context), self, operand(other))

    quickly = NATIVE.get(name) if operator else None

    def forward(self, other):
        if quickly is not None and (result := quickly(getcontext(), self, other)) is not None:
            return result
        if isinstance(other, Decimal):
            return operation(getcontext(), self, other)
        return operation(getcontext(), self, from_int(other)) if isinstance(other, int) else NotImplemented

    def reflected(self, other):
        if quickly is not None and (result := quickly(getcontext(), other, self)) is not None:
            return result
        return operation(getcontext(), operand(other), self) if isinstance(other, (Decimal, int)) else NotImplemented

    _define(Context, name, lambda self, a, b: operation(self, operand(a), operand(b)), operation.__doc__)
    if operator:
        _define(Decimal, f"__{operator}__", forward)
        _define(Decimal, f"__r{operator}__", reflected)
    else:
        _define(Decimal, name, method, operation.__doc__)


def _rounding(name, operation):
    _define(Context, name, lambda self, a: operation(self, operand(a)), operation.__doc__)
    _define(Decimal, name, lambda self, rounding=None, context=None: operation(resolve(context), self, rounding))


def _quiet(name):
    method = getattr(Decimal, name)
    _define(Context, name, lambda self, a: method(operand(a)))


for name, operator in {
    "add": "add", "subtract": "sub", "multiply": "mul", "divide": "truediv",
    "divide_int": "floordiv", "remainder": "mod", "power": "pow",
}.items():
    _binary(name, getattr(arithmetic, name), operator)
_binary("divmod", arithmetic.quotient_and_remainder, "divmod")
_binary("max", ordering.maximum)
_binary("min", ordering.minimum)
_unary("plus", arithmetic.plus, "pos")
_unary("minus", arithmetic.minus, "neg")
_unary("abs", arithmetic.absolute, "abs")
_unary("to_eng_string", lambda context, a: show(a, lambda: context, True))
_rounding("to_integral", arithmetic.to_integral_value)
for define, module, names in (
    (_unary, arithmetic, "sqrt exp ln log10 logb normalize"),
    (_binary, arithmetic, "remainder_near scaleb quantize"),
    (_rounding, arithmetic, "to_integral_value to_integral_exact"),
    (_unary, ordering, "next_plus next_minus is_normal is_subnormal number_class"),
    (_binary, ordering, "compare compare_signal compare_total compare_total_mag max_mag min_mag"),
    (_binary, ordering, "next_toward copy_sign same_quantum"),
    (_unary, digits, "logical_invert"),
    (_binary, digits, "logical_and logical_or logical_xor rotate shift"),
):
    for name in names.split():
        define(name, getattr(module, name))
for name in "copy_abs copy_negate is_finite is_infinite is_nan is_qnan is_snan is_signed is_zero".split():
    _quiet(name)


def _extends(cls):
    """Moves the methods of the decorated class, whose signatures follow no pattern above, to `cls`."""

    def move(source):
        for name, method in vars(source).items():
            if callable(method):
                _define(cls, name, method)

    return move


@_extends(Decimal)
class _DecimalMethods:
    def __pow__(self, other, modulo=None):
        if not isinstance(other, (Decimal, int)) or not (modulo is None or isinstance(modulo, (Decimal, int))):
            return NotImplemented
        return getcontext().power(self, other, modulo)

    def fma(self, other, third, context=None):
        """`self * other + third`, rounded once."""
        return resolve(context).fma(self, other, third)

    def quantize(self, exp, rounding=None, context=None):
        """The number rounded to the exponent of `exp`."""
        return arithmetic.quantize(resolve(context), self, operand(exp), rounding)


@_extends(Context)
class _ContextMethods:
    def power(self, a, b, modulo=None):
        """`a ** b`, or for three integers its exact remainder."""
        return arithmetic.power(self, operand(a), operand(b), None if modulo is None else operand(modulo))

    def fma(self, a, b, c):
        """`a * b + c`, rounded once."""
        return arithmetic.fma(self, operand(a), operand(b), operand(c))

    def create_decimal(self, num="0"):
        """A decimal rounded to the context. A string may hold no spaces or underscores."""
        number = make(*parts_of(num, self))
        if number.is_nan() and number._coefficient and count_digits(number._coefficient) > self.prec - self.clamp:
            return invalid(self, ConversionSyntax)
        return apply(self, number)

    def create_decimal_from_float(self, f):
        """A float rounded to the context."""
        return apply(self, Decimal.from_float(f))

    def _apply(self, a):
        return apply(self, operand(a))

    def copy_decimal(self, a):
        a = operand(a)
        return with_sign(a, a._sign)

    def canonical(self, a):
        if not isinstance(a, Decimal):
            raise TypeError("argument must be a Decimal")
        return a

    def is_canonical(self, a):
        return self.canonical(a).is_canonical()

    def radix(self):
        return make(0, 10, 0)

    def to_sci_string(self, a):
        return show(operand(a), lambda: self)
