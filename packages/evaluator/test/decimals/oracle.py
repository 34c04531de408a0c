"""Prints seeded random cases as JSON, each with the answer of CPython's decimal module.

Usage: oracle.py operations|formulas SEED COUNT
"""

import decimal
import json
import random
import sys

# The C version's power is only almost always correctly rounded.
import _pydecimal as exact

MODES = {
    "up": "ROUND_UP",
    "down": "ROUND_DOWN",
    "ceiling": "ROUND_CEILING",
    "floor": "ROUND_FLOOR",
    "half-up": "ROUND_HALF_UP",
    "half-down": "ROUND_HALF_DOWN",
    "half-even": "ROUND_HALF_EVEN",
    "05up": "ROUND_05UP",
}
BINARY = ["add", "subtract", "multiply", "divide", "power", "compare"]
UNARY = ["sqrt", "exp", "ln", "log10"]


def numeral():
    length = random.choice([1, 1, 1, 2, 2, 3, 4, 6, 9, 15, 16, 17, 20, 34, 40])
    alphabet = random.choice(["0123456789", "0123456789", "0123456789", "09", "05", "01"])
    digits = "".join(random.choices(alphabet, k=length))
    exponent = random.choice([0, 0, -1, -2, -length, 1 - length, random.randint(-45, 25)])
    return f"{random.choice(['', '', '-'])}{digits}e{exponent}"


def operation():
    name = random.choice(BINARY + UNARY)
    # The module always rounds the unary functions half to even.
    mode = random.choice(list(MODES)) if name in BINARY else "half-even"
    precision = random.choice([1, 2, 3, 9, 28, 34, 60])
    context = exact.Context(precision, MODES[mode], -99999, 99999)
    context.traps[exact.Underflow] = context.traps[exact.Subnormal] = 1
    operands = [numeral() for _ in range(2 if name in BINARY else 1)]
    if name == "power" and random.random() < 0.7:
        operands[1] = random.choice(["2", "3", "-1", "-2", "17", "360", "0.5", "-1.5", "0.25", "2.0"])
    result = getattr(context, name)(*map(exact.Decimal, operands))
    if not result.is_finite():
        raise ArithmeticError
    sign, digits, exponent = result.as_tuple()
    answer = f"{'-' * sign}{''.join(map(str, digits))}e{exponent}"
    flags = [bool(context.flags[flag]) for flag in (exact.Rounded, exact.Inexact)]
    return [name, precision, mode, operands, answer, *flags]


CALC = decimal.Context(34, decimal.ROUND_HALF_EVEN, -6143, 6144)
WIDE = decimal.Context(20000)
OPERATORS = {
    "+": CALC.add,
    "-": CALC.subtract,
    "*": CALC.multiply,
    "/": CALC.divide,
    "%": lambda a, b: CALC.plus(WIDE.remainder(a, b)),
    "^": CALC.power,
}
ROUNDERS = {"round": "half-up", "floor": "floor", "ceil": "ceiling", "trunc": "down"}


def tree(depth):
    """A formula and its value."""
    kind = random.random()
    if depth == 0 or kind < 0.1:
        text = numeral()
        return f"({text})", decimal.Decimal(text)
    left, a = tree(depth - 1)
    if not a.is_finite():
        raise ArithmeticError
    if kind < 0.25:
        name = random.choice(UNARY)
        return f"{name}({left})", getattr(CALC, name)(a)
    if kind < 0.4:
        name, places = random.choice(list(ROUNDERS)), random.randint(-3, 20)
        unit = decimal.Decimal(f"1e{-places}")
        return f"{name}({left}, {places})", a.quantize(unit, MODES[ROUNDERS[name]], WIDE)
    right, b = tree(depth - 1)
    if not b.is_finite():
        raise ArithmeticError
    if kind < 0.45:
        pick = random.choice([min, max])
        return f"{pick.__name__}({left}, {right})", pick(a, b)
    if kind < 0.5:
        return f"({left} < {right} ? 1 : {left} == {right} ? 2 : 3)", 2 + a.compare(b)
    symbol = random.choice("++--***//%^")
    return f"({left} {symbol} {right})", OPERATORS[symbol](a, b)


def formula():
    text, value = tree(random.randint(1, 4))
    if not value.is_finite():
        raise ArithmeticError
    return [text, str(value)]


make = {"operations": operation, "formulas": formula}[sys.argv[1]]
random.seed(int(sys.argv[2]))
cases = []
while len(cases) < int(sys.argv[3]):
    try:
        cases.append(make())
    except ArithmeticError:
        pass
json.dump(cases, sys.stdout)
