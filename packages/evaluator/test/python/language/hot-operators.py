# Operators and calls that have quick paths, before and after what those paths assume has changed.
import math


class Base:
    def __init__(self, n):
        self.n = n

    def __add__(self, other):
        return self.n + other

    def __getitem__(self, key):
        return key + self.n

    @staticmethod
    def twice(n):
        return 2 * n


class Child(Base):
    def __init__(self, n):
        super(Child, self).__init__(n)


def attempt(action):
    try:
        return action()
    except (TypeError, ValueError, OverflowError) as error:
        return type(error).__name__


def probe(item, n):
    return [
        attempt(lambda: item + n),
        attempt(lambda: n + item),
        attempt(lambda: item[n]),
        attempt(lambda: len(item)),
        attempt(lambda: Base.twice(n)),
        attempt(lambda: math.sqrt(n)),
        attempt(lambda: int(n)),
        attempt(lambda: float(n)),
        isinstance(item, Child),
        isinstance(n, Base),
        type(item).__name__,
    ]


item = Child(1)
for n in range(100):
    last = probe(item, n)
print(last)
for n in (-1, -0.5, 4.0, True, None, "7", 2**40, math.inf):
    print(probe(item, n))
Base.__add__ = lambda self, other: "new"
Base.__radd__ = lambda self, other: "reflected"
Base.__len__ = lambda self: 3
del Base.__getitem__
Base.twice = staticmethod(lambda n, by=3: by * n)
math.sqrt = Child
print(probe(item, 4)[:5], probe(item, 4)[5].n)
print(attempt(lambda: Child.__init__(5, 1)))

print([a**b for a in (0, 1, -1, -3, 7) for b in (0, 1, 5, 33, 63)], 2**53, -(2**53), 3**34, 2**-1, 2**3.0)
values = (1, 1.0, 2.0, -0.0, 0, math.inf, math.nan, 2**53 + 1, 2.0**53)
print("".join(str(int(a < b) + 2 * int(a >= b)) for a in values for b in values))


class Made:
    def __new__(cls, n, other=None):
        return object.__new__(other or cls)


class Filled(Made):
    def __init__(self, n, other=None):
        self.n = n
        return n or None


class Plain(Made):
    __new__ = object.__new__


class Items(list):
    def __call__(self, n):
        return self[n]


print(type(Made(1)).__name__, Made(0, other=Filled).n, type(Made(1, object)).__name__)
print(attempt(lambda: Filled(1)), attempt(lambda: Made()), Items("ab")(1), attempt(lambda: Items(1)))
Made.__init__ = lambda self, n: setattr(self, "n", -n)
Items.__call__ = lambda self, n: n
print(Made(2).n, Items()(3), attempt(lambda: Plain(4).n))


class Vector:
    def __init__(self, n):
        self.n = n

    def __add__(self, other):
        return Vector(self.n + other) if type(other) is int else NotImplemented

    def __rmul__(self, other):
        return NotImplemented if other == 3 else other * self.n


class Count(int):
    def __rmul__(self, other):
        return "count"


def scale(by, vector):
    try:
        return by * vector
    except TypeError as error:
        return str(error)


def grow(vector, by):
    before = vector
    try:
        vector += by
    except TypeError as error:
        return str(error)
    return vector is before, getattr(vector, "n", vector)


def in_place(self, other):
    if other == 2:
        return NotImplemented
    self.n -= 1
    return self


print([scale(by, Vector(5)) for by in (2, 2, 2.0, 0.5, 3, True, 2**70, math.nan, "a", [1])])
print([scale(by, other) for by in (2, 2.5) for other in (Count(4), None, Base(1), 7)])
print([grow(Vector(1), by) for by in (1, 2, 0.5, None)], grow(4, 1), grow(None, 1), grow([1], [2]))
Vector.__iadd__ = in_place
print([grow(Vector(1), by) for by in (1, 1, 2, 0.5)])
Vector.__iadd__ = None
del Vector.__rmul__
print(grow(Vector(1), 1), scale(2, Vector(5)))


def raised(base, exponent):
    try:
        return base**exponent
    except (ZeroDivisionError, OverflowError) as error:
        return type(error).__name__


for base in (0.0, -0.0, 1, -1.0, 2, 2.5, -8.0, 1e200, math.inf, math.nan, True):
    print([raised(base, exponent) for exponent in (0, 0.0, 0.5, -1, -1.5, 2, 3.0, -2.0, math.inf, math.nan)])
print(attempt(lambda: 1.0 ** None), attempt(lambda: None ** 0.0))
