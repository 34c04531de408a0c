# Sorting by columns, iterators that are stepped without a task, and lookups that raise by a jump.
import random
from itertools import accumulate, chain, groupby, islice, pairwise, zip_longest


class Slow:
    """A key that has to be compared by the general path."""

    def __init__(self, key):
        self.key = key

    def __lt__(self, other):
        return self.key < other.key


random.seed(17)
COLUMNS = [
    lambda: random.randrange(4),
    lambda: random.choice([0, -0.0, 0.5, 1, 1.0, float("inf"), 2**53 - 1]),
    lambda: random.choice([2**53, 2**53 + 1, 1, True]),
    lambda: random.choice(["", "a", "ab", "B", "é"]),
    lambda: random.choice(["\uffff", "\U00010000", "z"]),
    lambda: str(random.random()),
    lambda: (random.randrange(2), random.choice("xy")),
]
agreed = 0
for _ in range(150):
    makers = random.choices(COLUMNS, k=random.randint(1, 6))
    least = random.choice([0, len(makers), len(makers)])
    rows = [tuple(make() for make in makers[: random.randint(least, 6)]) for _ in range(random.choice([10, 30, 90]))]
    reverse = random.random() < 0.5
    places = range(len(rows))
    agreed += sorted(places, key=rows.__getitem__, reverse=reverse) == sorted(
        places, key=lambda i: Slow(rows[i]), reverse=reverse
    )
print(agreed)
print(sorted([(i % 3, i, None) for i in range(30)])[:2], sorted([2.0, float("nan"), 1, 0.5]))
try:
    sorted([(i % 3, None if i % 2 else 1) for i in range(30)])
except TypeError:
    print("unordered")
print(max([(1, "b"), (2, "a"), (2,)]), min([(1, "b"), (1,), (1, "a")]), max((1, 2), (1, 2.0)))


class Counted:
    def __init__(self, items):
        self.items, self.calls = iter(items), 0

    def __iter__(self):
        return self

    def __next__(self):
        self.calls += 1
        return next(self.items)


for use in (
    lambda source: list(accumulate(source)),
    lambda source: list(accumulate(source, max, initial=2)),
    lambda source: list(pairwise(source)),
    lambda source: list(chain([], source, "", source, [None])),
    lambda source: list(islice(source, 1, 4, 2)),
    lambda source: list(zip_longest(source, "ab", source)),
    lambda source: [(key, sum(group)) for key, group in groupby(source, lambda n: n // 2)],
    lambda source: [list(group) for _, group in list(groupby(source))],
):
    source = Counted([1, 2, 3, 3, 0])
    print(use(source), source.calls)

for items in [1], [1, 2], [1, 2, 3, 4]:
    source = iter(items)
    try:
        a, b = source
        print(a, b)
    except ValueError as error:
        print(error, list(source))

for index in 1, -2, 2, -3, 2**40, True:
    try:
        print([5, 6][index])
    except LookupError as error:
        print(repr(error), error.__traceback__.tb_lineno, error.__traceback__.tb_next)


class Keeper:
    def __enter__(self):
        return self

    def __exit__(self, kind, error, trace):
        self.trace = trace


try:
    with Keeper() as keeper:
        1 / 0
except ZeroDivisionError as error:
    print(keeper.trace is error.__traceback__, keeper.trace.tb_lineno, keeper.trace.tb_frame.f_code.co_name)

data = bytes(range(256))
grown = bytearray(data[65:66])
grown += data[66:67]
grown[0] = 0
print(all(data[i : i + 1] == bytes([i]) for i in range(256)), grown, data[65:66], data[-1:] + b"")
