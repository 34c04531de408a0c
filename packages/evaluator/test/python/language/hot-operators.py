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
