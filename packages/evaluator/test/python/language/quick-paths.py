# Each place in a program chooses a path for the first operands that it meets. Here every place then meets all the others.
import abc
import collections
import math


class Plain:
    tag = "plain"

    def __init__(self):
        self.action = lambda n: ("own", n)

    def method(self, n):
        return "method", n

    @staticmethod
    def static(n):
        return "static", n

    @classmethod
    def klass(cls, n):
        return cls.__name__, n


class Rich(Plain):
    @property
    def tag(self):
        return "property"

    def __add__(self, other):
        return "add" if isinstance(other, (int, Rich)) else NotImplemented

    def __neg__(self):
        return "neg"

    def __lt__(self, other):
        return "lt" if isinstance(other, Rich) else NotImplemented

    def __eq__(self, other):
        return other == 1 if isinstance(other, int) else NotImplemented

    def __getitem__(self, key):
        return "item", key

    def __setitem__(self, key, value):
        self.stored = value

    def __contains__(self, item):
        return item

    def __len__(self):
        return 0

    def __call__(self, n):
        return "called", n


class Heir(Rich):
    def __radd__(self, other):
        return "heir first"

    def __gt__(self, other):
        return "heir's gt"


class Row(list):
    pass


class Pair(tuple):
    def __new__(cls, n):
        return super().__new__(cls, (n, n))


class Table(dict):
    def __missing__(self, key):
        return "missing"


class Sized(abc.ABC):
    pass


def exposed():
    made = Plain()
    made.__dict__.update(tag="in a dict", method=lambda n: "hidden")
    return made


def values():
    return [
        None, 0, 2, 2.0, 0.25, "", "ab", "\U0001f600b", b"ab", [], [5, 6], (), (1, 2), (0.5, 2), {1: 2}, {1},
        collections.defaultdict(int), collections.deque([1, 2]), Plain(), Rich(), Heir(), exposed(), Row([7, 8]), Pair(3),
        Table(), Plain, Rich, math,
    ]


OPERATIONS = [
    "x[1]", "x[-1]", "1 in x", "'b' in x", "len(x)", "not x", "x + 1", "x + rich", "rich + x", "-x", "x < rich", "rich < x",
    "x < (1, 3)", "x < 'b'", "x == 1", "x != None", "x == x", "x == 2", "str(x.tag)[:9]", "x.method(1)", "x.static(1)",
    "x.klass(1)", "x.action(1)", "x.sqrt(2)", "x.get(1)", "x.count(1)", "x.append(1)", "x.pop()", "x(1)[1]",
    "[item for item, _ in zip(x, 'ab')]", "isinstance(x, (str, Plain))", "isinstance(x, Sized)", "math.sqrt(x)", "store(x)",
]


def store(x):
    x[1] = 9
    return x[1]


def attempt(operation, value):
    try:
        return repr(operation(value))
    except (TypeError, ValueError, LookupError, AttributeError) as error:
        return type(error).__name__[0]


def survey():
    for text in OPERATIONS:
        seen = set()
        for first in range(0, len(values()), 2):
            operation = eval("lambda x: " + text)
            for _ in range(6):
                attempt(operation, values()[first])
            seen.add(" ".join(attempt(operation, value) for value in values()))
        print(text, "|", *seen)


rich = Rich()
survey()


def probe(x):
    return x + 1, -x, x < x, x == 1, x[0], 0 in x, len(x), x.tag, x.static(1), x.klass(1), Plain.static(1), Pair(1)


def settle():
    for _ in range(80):
        last = attempt(probe, rich)
    print(last, isinstance(rich, Sized))


settle()
Rich.__add__ = Rich.__lt__ = Rich.__eq__ = Rich.__getitem__ = Rich.__contains__ = lambda self, other: "new"
Rich.__neg__ = Rich.__len__ = lambda self: 4
Rich.tag.__init__(lambda self: "another getter")
vars(Plain)["static"].__init__(lambda n: "another function")
Pair.__new__ = lambda cls, n: "no pair"
Sized.register(Rich)
settle()
Rich.tag = "no property"
Plain.klass = staticmethod(abs)
rich.static = str
settle()
del Rich.__add__
settle()


def roots(items):
    out = []
    for item in items:
        out.append(math.sqrt(item))
    return out


print(roots([2, 4, 0.25, True]))
math.sqrt = str
print(roots([2]))


class Shape:
    def __new__(cls, n=0, *rest):
        if n == 98:
            Square.__init__ = lambda self, n: setattr(self, "n", "late")
        return None if n == 97 else super().__new__(Square if n == 96 else cls)

    def __init__(self, n=0):
        self.n = n

    @classmethod
    def name(cls):
        return cls.__name__


class Square(Shape):
    def __new__(cls, n):
        return super().__new__(cls, n)

    @classmethod
    def name(cls):
        return super().name() + "!"


for cls in (Shape, Square):
    made = [cls(n) for n in [0] * 200 + [96, 97, 1, 98, 2]]
    print([shape and (shape.name(), shape.n) for shape in made[-6:]], attempt(lambda n: cls(n, n), 1))
print([(a & b, a | b, a ^ b, a < b, a == b) for a in (True, False, 2) for b in (True, 1, -1)], True == 1.0, True < 1.5)
print([list(reversed(range(*bounds))) for bounds in ((0,), (3,), (5, 0, -2), (2**53, 2**53 + 2))])


def counted(start, stop):
    seen = []
    try:
        for i in range(stop):
            seen.append(i)
            if len(seen) > 2:
                break
        for i in range(start, stop, -2):
            seen.append(i)
            if len(seen) > 5:
                break
    except TypeError as error:
        return str(error)
    return seen


for bounds in [(5, 2), (True, False), (2**31, 2**31 - 3), (2**60 + 1, 2**60), (0, -5), (1.0, 2), (1, 2.5), (1, None)]:
    print(counted(*bounds))
for span in [range(0), range(3, 7), range(7, 3), range(9, 0, -4), range(2**53, 2**53 + 2), range(-(2**52) + 1, 2**52)]:
    print(len(span), bool(span), [item in span for item in (3, 7, 3.0, 3.5, True, 5, 2**53, "3")[: 2 if len(span) > 9 else 8]])
    print([span[i] for i in (0, -1, True) if len(span) > 1])
for key in [4, -5, 1.0, None]:
    try:
        print(range(4)[key])
    except (IndexError, TypeError) as error:
        print(error)
