# The shortcuts for complex numbers, 64-bit words, long divisions and conversions that may fail.
import math
import operator
import random


def attempt(function, *args):
    try:
        return repr(function(*args))
    except (ArithmeticError, TypeError, ValueError) as error:
        return f"{type(error).__name__}: {error}"


def digest(texts):
    code = 0
    for character in "|".join(texts):
        code = (code * 31 + ord(character)) % 1000000007
    return code


class Turned(complex):
    def __radd__(self, other):
        return "turned"


def in_place(a, b):
    a += b
    a *= b
    a -= b
    a /= b
    return a


inf = math.inf
operands = [1 + 2j, -0.0, 0, 0j, complex(-0.0, -0.0), 3.0, 0.1, -7, True, 2**53 + 1, 10**400, complex(inf, 1), inf]
operands += [complex(1, inf), complex(math.nan, 0), complex(1e308, -1e308), 2 - 0.5j, Turned(1, 1), None, "a"]
for function in [lambda a, b: a + b, lambda a, b: a - b, lambda a, b: a * b, lambda a, b: a / b, in_place]:
    pairs = [(a, b) for a in operands for b in operands if isinstance(a, complex) or isinstance(b, complex)]
    # Each place first meets two complex numbers, and then every other operand.
    print(digest(attempt(function, a, b) for a, b in pairs), attempt(function, 6, 4), attempt(function, 0.5, 2))
for z in [1 + 2j, complex(-0.0, 0.0), complex(0.0, -1), complex(-2, -0.0), 1 - 1j, 1e200 + 1j, complex(inf, 0), 3, 0.5]:
    print(attempt(lambda z: z**2, z), z == z, z != 3, z == 1 + 2j, attempt(lambda z: z < z, z))
for z in [3 + 4j, 0j, 1e-200 + 1e-200j, 1e200 + 1e200j, complex(inf, math.nan), 1.7e308 + 1.7e308j, Turned(5, 12), 2.5]:
    print(attempt(abs, z), attempt(math.hypot, z.real, z.imag), z.real, z.imag)
print(complex(1, 2), complex(1.0, -0.0), complex(0.5, 2.0), complex(-0.0, 0.5))

edges = [sign * (2**bits + near) for bits in (0, 31, 32, 53, 63, 64, 70) for near in (-1, 0, 1) for sign in (1, -1)]
for function in [operator.and_, operator.or_, operator.xor, operator.mul, operator.add]:
    results = [function(a, b) for a in edges for b in edges]
    print(digest(map(str, results)), all(result == int(str(result)) for result in results))
print([n.bit_count() for n in edges])
print([math.factorial(n) for n in range(16, 22)], math.perm(2**30, 2), math.perm(1000, 6), math.comb(52, 5))

random.seed(1)
for bits in [1020, 1030, 5000, 1100, 40000, 1500]:
    divisor = random.getrandbits(bits) | 1 << bits - 1
    for quotient in [0, 1, 9, 2**32 - 1, 2**32, 2**60, 2**1100]:
        for rest in [0, 1, divisor // 3, divisor >> 17, divisor - 1]:
            assert divmod(quotient * divisor + rest, divisor) == (quotient, rest)
print([a % b for a in (1.0, 139969.0, 999999999999999.0, 7.5, -7.0, 2.0**60) for b in (1.0, 7, 139968.0, 2.5)])

doubles = [sign * math.ldexp(random.random(), power) for power in range(-1080, 1025, 7) for sign in (1, -1)]
doubles += [-0.0, -1.0, 0.5, 5e-324, 2.0**53, -(2.0**61), -(2.0**-61), 2.0**122, 1.7e308, inf, -inf]
print(digest(str(hash(x)) for x in doubles), digest(str(hash(complex(x, y))) for x, y in zip(doubles, doubles[::-1])))
print(digest(repr(abs(complex(random.uniform(-2, 2), random.random() ** 9))) for _ in range(300)))
print(hash(complex(-1000004, 1)), hash(-1 + 0j), {2: "found"}[2 + 0j], 0.5j in {0.5j}, [1, None, "1", 1j].index(1j))


def read(text):
    results = []
    try:
        results.append(int(text))
    except ValueError as error:
        results.append(str(error))
    try:
        results.append(float(text))
    except ValueError as error:
        results.append(str(error))
    return results


for text in ["12", " -3 ", "1_0", "1__0", "+", "", "1.5", "2e3", "nan", "x'y", "٤٢", "0x1", b"7", b"z", 2.5, True]:
    print(read(text))
print(attempt(read, None), read("9" * 5000))
int = float = len
print(read("rebound"))
