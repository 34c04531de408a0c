import copy, math
from decimal import *
from fractions import Fraction

D = Decimal
print(D("1.10") * 3, D("1.725").quantize(D("0.01"), ROUND_HALF_UP), D(1) / 7, D(2).sqrt(), D(1).exp(), D(10).ln())
print(D(" 1_000.50 "), D(0.1), D((1, (3, 1, 4), -2)), D("-sNaN12"), D("١٢"), repr(D("-inf")), D("1e-7"), D("12e4").to_eng_string())
print(D(-7) // 2, D(-7) % 2, divmod(7, D("2.5")), D(2) ** -2, 2 ** D("0.5"), pow(D(3), 200, 7), D("1.50").normalize())
print(int(D("-2.7")), round(D("2.5")), round(D("2.675"), 2), math.floor(D("-0.1")), math.ceil(D("0.1")), float(D("1e400")))
print(D("0.5") == 0.5 == Fraction(1, 2), D("0.1") < Fraction(1, 9), Fraction(D("1.25")), D("-1.25").as_integer_ratio())
print(len({D("2.50"), 2.5, Fraction(5, 2), D("25e-1")}), hash(D(-1)), D("NaN") != D("NaN"), D("1.0").as_tuple())
for spec in ("", ",.2f", "+012,.1f", ".3e", ".2%", "*^14.4g", "z.0f", "E", "=12"):
    print([format(D(text), spec) for text in ("1234.565", "-0.004", "0E+3", "9.999e-9", "-Inf")])

for attempt in ("D(1) / 0", "D(0) / 0", "D('x')", "D('9e999999') * 10", "D('NaN') < 1", "D(None)", "D('1e30') // 1"):
    try:
        eval(attempt)
    except (ArithmeticError, TypeError) as error:
        print(type(error).__name__, error)

with localcontext(prec=3, rounding=ROUND_DOWN, Emin=-5, Emax=5, traps=[]) as context:
    print(D(2) / 3, D("1e-6") / 3, D("9e5") * 9, D(1) / 0, D(100) ** D("1e15"), context.create_decimal("1.2345"))
    print(context)
print(getcontext().prec, copy.copy(BasicContext))
with localcontext(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN):
    print(D(2) ** 200, D(1) / 1024, D("1e30") + D("1e-30"), D(144).sqrt())

# Every operation on every pair of awkward operands, as a checksum of the results and the flags.
operands = [D(text) for text in "0 -0.00 1 -2.5 101 9.995E+5 1E-7 3E+120 Inf -Inf NaN7 sNaN".split()]
unary = "abs minus sqrt exp ln log10 logb normalize next_plus next_minus number_class to_integral_exact logical_invert"
binary = """add subtract multiply divide divide_int remainder remainder_near quantize scaleb compare compare_signal
    compare_total compare_total_mag max min_mag next_toward same_quantum copy_sign logical_xor rotate shift"""
context = Context(prec=3, Emin=-5, Emax=5, clamp=1, traps=[])
for name in unary.split() + binary.split():
    total = 0
    for arguments in [(a,) for a in operands] if name in unary.split() else [(a, b) for a in operands for b in operands]:
        context.clear_flags()
        result = getattr(context, name)(*arguments)
        text = str(result) + "".join(sorted(flag.__name__ for flag in context.flags if context.flags[flag]))
        total = (total * 31 + int.from_bytes(text.encode(), "big")) % 1000003
    print(name, total)
