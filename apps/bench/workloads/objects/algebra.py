# Symbolic differentiation, with reflected operators and `isinstance`.
ROUNDS = 4300


class Expr:
    def __add__(self, other):
        return self if other == 0 else Sum(self, other)

    def __mul__(self, other):
        return 0 if other == 0 else self if other == 1 else Product(self, other)

    __radd__, __rmul__ = __add__, __mul__


class Symbol(Expr):
    def __init__(self, name):
        self.name = name


class Pair(Expr):
    def __init__(self, left, right):
        self.left, self.right = left, right


class Sum(Pair):
    combine = staticmethod(lambda a, b: a + b)


class Product(Pair):
    combine = staticmethod(lambda a, b: a * b)


def derive(e, by):
    if isinstance(e, (int, float)):
        return 0
    if isinstance(e, Symbol):
        return 1 if e is by else 0
    if type(e) is Sum:
        return derive(e.left, by) + derive(e.right, by)
    return derive(e.left, by) * e.right + e.left * derive(e.right, by)


def value(e, **names):
    def walk(e):
        if hasattr(e, "combine"):
            return e.combine(walk(e.left), walk(e.right)) % 10007
        return names[e.name] if isinstance(e, Expr) else e

    return walk(e)


x, y = Symbol("x"), Symbol("y")
total = 0
for turn in range(ROUNDS):
    e = (x * x + 3 * y) * (x * y + turn) * (2 + x) * (y * x * x + 1)
    for by in (x, y, x, x):
        e = derive(e, by)
    total += value(e, x=turn, y=5)
print(total)
