# The native paths of `decimal`, and the shortcuts of `datetime`, on seeded operands near their edges.
import datetime
import decimal
import random
import zlib
from decimal import Decimal

random.seed(7)
ROUNDINGS = [getattr(decimal, name) for name in dir(decimal) if name.startswith("ROUND_")]
OPERATIONS = {
    "add": lambda a, b: a + b,
    "subtract": lambda a, b: a - b,
    "multiply": lambda a, b: a * b,
    "divide": lambda a, b: a / b,
    "quantize": lambda a, b: Decimal(a).quantize(Decimal(b)),
    "quantize down": lambda a, b: Decimal(a).quantize(Decimal(b), decimal.ROUND_DOWN),
    "order": lambda a, b: (a < b, a == b, +a),
}


def number():
    digits = random.choice([0, 1, 5, 15, 25, 999, 9995, 10**15 + 5, 2**53 - 1, 2**53, 10**30 - 1, random.randrange(10**6)])
    return Decimal(f"{random.choice('+-')}{digits}e{random.choice([0, 0, -1, -2, -3, -7, -16, -17, 2, 14, 70])}")


for name, operation in OPERATIONS.items():
    seen = []
    for _ in range(150):
        limit = random.choice([20, 999999, decimal.MAX_EMAX])
        traps = random.choice([[], [], [decimal.Inexact], [decimal.Rounded]])
        context = decimal.Context(random.choice([1, 3, 16, 28]), random.choice(ROUNDINGS), -limit, limit, traps=traps)
        context.clamp = random.randrange(2)
        decimal.setcontext(context)
        operands = [number(), random.choice([number(), number(), random.randint(-3, 3)])]
        random.shuffle(operands)
        try:
            result = str(operation(*operands))
        except decimal.DecimalException:
            result = "trapped"
        seen.append((result, sorted(signal.__name__ for signal, is_raised in context.flags.items() if is_raised)))
    print(name, zlib.crc32(repr(seen).encode()), seen[0])


class Money(Decimal):
    pass


decimal.setcontext(decimal.Context())
print([type(result).__name__ for result in (Money(1) + 1, Decimal(1) * Money(2), Money(3))], Decimal(1) + True)

seen = []
for _ in range(400):
    year = random.choice([1, 1900, 2000, 2023, 9999])
    start = datetime.datetime(year, random.choice([1, 2, 12]), random.choice([1, 28]), 23, 59, 59, 999999, fold=1)
    parts = [random.choice([0, 1, -1, 86400, -86401, 10**6, -999999999, 10**20]) * random.randrange(2) for _ in range(3)]
    try:
        delta = datetime.timedelta(*parts)
        seen.append(repr(delta))
        seen.append((repr(start + delta), repr(start.replace(tzinfo=datetime.timezone.utc) - delta)))
    except OverflowError:
        seen.append("overflow")
print(zlib.crc32(repr(seen).encode()), seen[:2])
moment = datetime.datetime(2021, 1, 3, 14, 5, 6, 7)
print(moment.strftime("%a %A %b %B %C %d %e %g %G %H %I %j %k %l %m %M %p %S %u %U %V %w %W %y %Y %%"))
print(moment.strftime("%%f %f [%z%Z] %c"))
