# Calls that have run often enough to take their direct paths, and what happens when an assumption then fails.
HOT = 140


def show(call, *args):
    try:
        print(call(*args))
    except Exception as error:
        print(type(error).__name__, error)


def heat(call, *args):
    for _ in range(HOT):
        result = call(*args)
    print(result)


def f(a, b=2, c=3, *, k=4):
    return a, b, c, k


def wide(a, /, b=0, *rest, k=1, **more):
    return a, b, rest, k, more


def plain(a, b=2):
    return a, b


def calls():
    return f(1), f(1, c=9), f(1, 5, k=7), plain(1), plain(a=1)


heat(calls)
heat(lambda: (wide(1), wide(1, 2, 3, 4), wide(1, a=2, k=3, z=4), wide(*range(30))[2][-1]))
for defaults in [(7, 8), (6, 7, 8), (8,), None]:
    f.__defaults__ = defaults
    show(calls)
f.__defaults__ = (2, 3)
f.__kwdefaults__["k"] = "changed"
show(calls)
del f.__kwdefaults__["k"]
show(calls)
plain.__defaults__ = None
show(lambda: plain(1))


# Closures of one definition have their own defaults.
print(sum([(lambda x, i=i: x + i)(1) + (lambda x, i=i: x + i)(x=2) for i in range(HOT)]))


class Point:
    def __init__(self, x, y=0):
        self.x, self.y = x, y

    def __repr__(self):
        return f"Point({self.x}, {self.y})"

    def move(self, x, y=1):
        return self.x + x, self.y + y

    @staticmethod
    def fixed(x, y=5):
        return x, y

    @classmethod
    def make(cls, x, y=6):
        return cls(x, y=y)


def by_keyword(callee):
    return callee(x=1)


for callee in [Point, Point(1).move, Point.fixed, Point.make, dict, lambda y, x: 0, None, len]:
    for _ in range(HOT):
        try:
            by_keyword(callee)
        except TypeError:
            pass
    show(by_keyword, callee)


def points():
    return Point(1), Point(1, 2), Point(y=3, x=4), Point.fixed(x=1), Point.make(2, y=3), Point(0).move(y=2, x=1)


heat(points)
Point.__init__ = lambda self, x, y=9: self.__dict__.update(x=y, y=x)
heat(points)
Point.__init__ = lambda self, x, y=0: 1
show(points)
heat(lambda: (sorted([1, 3, 2], reverse=True), max(1, -2, key=abs), min([], default=0), int("11", base=2)))


def wrap(inner):
    def wrapper(*args, **kwargs):
        return inner(*args, **kwargs)

    return wrapper


heat(lambda: (wrap(wide)(1, 2, 3), wrap(wide)(1, z=2)))
show(lambda: wide(1, **{1: 2}))


class Odd(Exception):
    pass


def check(n, complaint="odd"):
    if n % 2:
        raise Odd(complaint, n)
    return n


def catching(call, table):
    seen = []
    for n in range(4):
        try:
            seen.append(call(n))
            seen.append(list(map(check, [n + 2 * (n > 1) - (n > 1)])))
            seen.append(table[n])
        except (Odd, KeyError) as error:
            seen.append((repr(error), error.__traceback__.tb_next is not None))
    return seen


heat(catching, check, {2: None})
heat(catching, lambda n: check(n), {0: None})
heat(catching, abs, [5, 6, 7, 8])
Odd.__init__ = lambda self, *args: Exception.__init__(self, "replaced")
show(catching, check, {})


class Manager:
    def __enter__(self):
        return self

    __exit__ = staticmethod(lambda kind, *rest: kind is Odd)


def managed(n):
    with Manager():
        return check(n)


heat(lambda: (managed(1), managed(2)))


def reduced(items):
    return (
        sum(x for x in items),
        any(x > 1 for x in items),
        all(x for x in items),
        list(x * y for x in items for y in items if y),
        tuple(x for x in items),
        sorted(-x for x in items),
        set(x % 2 for x in items),
        ",".join(str(x) for x in items),
        min(x for x in items),
        max(x for x in items),
    )


heat(reduced, [0, 1.0, 1, 2, 2.0])
show(reduced, [])
show(reduced, ["a"])
show(lambda: sum(next(iter([])) for _ in "a"))
show(lambda: b",".join(bytes([x]) for x in b"ab"))
rest = iter([0, 1, 2])
print(any(x for x in rest), list(rest))
sum = any = min = lambda items: type(items).__name__
show(reduced, [1])


class Scale:
    def __init__(self, by):
        self.by = by

    def __call__(self, value, plus=0):
        return value * self.by + plus


class Shift(Scale):
    pass


def scaled(call):
    total = 0
    for i in range(200):
        total += call(i) + call(i, 1) + call(i, plus=2)
    return total


def failure(call):
    try:
        return scaled(call)
    except TypeError as error:
        return str(error)


double, shift = Scale(2), Shift(3)
print(scaled(double), scaled(shift))
double.__call__ = lambda *args, **kwargs: 0
print(scaled(double), vars(shift), scaled(shift), scaled(Scale(4)), scaled(Shift(5)))
Scale.__call__ = lambda self, value, plus=0: self.by
print(scaled(Scale(4)), scaled(Shift(5)))
Scale.__call__.__defaults__ = ()
print(failure(Scale(4)))
Scale.__call__ = staticmethod(lambda value, plus=7: plus)
print(scaled(Scale(4)))
del Scale.__call__
print(failure(Scale(4)), failure(Shift(5)))
