# Each operator's direct path must give what the special method gives.
from array import array
from collections import Counter, defaultdict, deque, namedtuple
from itertools import chain, islice


def outcome(f):
    try:
        return f()
    except Exception as error:
        return type(error).__name__, str(error)


BOUNDS = [None, 0, 1, 5, 6, 7, -1, -6, -7, 2**31, -(2**31), True, 1.0]
Six = namedtuple("Six", "a b c d e f")
SEQUENCES = [list(range(6)), tuple(range(6)), "abcdef", "a\U0001f600cdef", "", b"abcdef", bytearray(6), Six(*range(6))]
for s in SEQUENCES:
    cases = [(a, b, c) for a in BOUNDS for b in BOUNDS for c in (None, 1, -1, 2, -4, 0)]
    print([k for k in cases if outcome(lambda: s[k[0] : k[1] : k[2]]) != outcome(lambda: s.__getitem__(slice(*k)))])
for s in SEQUENCES + [deque(range(6)), array("i", range(6)), array("d", range(6))]:
    print([i for i in BOUNDS[1:-1] if outcome(lambda: s[i]) != outcome(lambda: s.__getitem__(i))], len(s), bool(s))
    print(ascii([outcome(lambda: s[0]), outcome(lambda: s[-1]), outcome(lambda: s[6]), outcome(lambda: s[-7])]))

wrong = []
for a in BOUNDS[:-1]:
    for b in BOUNDS[:-1]:
        for value in ([], [9], [7, 8, 9], "xy", None):
            left, right = list(range(6)), list(range(6))
            left[a:b] = left if value is None else value
            right.__setitem__(slice(a, b), right if value is None else value)
            wrong += [(a, b, value)] * (left != right)
print(wrong)

for size in (1, 5, 40):
    items = list(range(size))
    items.insert(-1, "x")
    items.insert(99, "y")
    items.insert(1, "z")
    print(items.pop(0), items.pop(-2), items[:3], items[-3:], len(items + items))

# A subclass keeps the direct path only while it inherits the method.
class Table(dict):
    pass


table, pair = Table(a=1), Six(*"abcdef")
for turn in range(3):
    table["b"] = turn
    first, *_ = a, b, c, d, e, f = pair
    print(table["a"], table, pair[0], a, sorted([Six(*"bbbbbb"), pair])[0].b)
    if turn == 0:
        Table.__getitem__ = Six.__getitem__ = lambda self, key: "read"
        Table.__setitem__ = lambda self, key, value: None
    else:
        Six.__iter__ = lambda self: iter("uvwxyz")
        Six.__lt__ = lambda self, other: tuple.__gt__(self, other)

counts, groups = Counter("abca"), defaultdict(list)
counts["z"] += 1
groups[1, 2].append(3)
print(counts, counts["q"], groups, outcome(lambda: defaultdict()[0]), outcome(lambda: {}[[]]), {1} in {frozenset({1})})

record = {"a": 1, "b": 2}
copied = record.copy()
copied[1] = copied[b"k"] = copied.pop("a")
print(record, copied, dict(copied), copied.copy()[1.0], copied[bytes([107])], {"a": 1, "a": 2})

data = bytearray()
for i in range(70):
    data.append(i)
    data[-1] += 1
    if i % 30 == 0:
        del data[0]
print(data.hex(), len(data), data == bytes(data), outcome(lambda: data.__setitem__(0, 256)))
print(outcome(lambda: iter(b"ab")[0]), outcome(lambda: len(iter([]))), b"a" * 64 + b"b" == bytes([97] * 64 + [98]))
print([{piece: 1}[bytes(bytearray(piece))] for piece in (b"", b"xyz"[1:], b"a" * 60 + b"bcde", (b"ab" * 50)[:65])])
numbers = array("h", [1, 2])
numbers[0] = -3
numbers.append(4)
numbers[-1] = True
print(numbers, numbers[2], outcome(lambda: exec("n[0] = 70000", {"n": numbers}))[0], array("d", [2])[0])

# A loop that reuses its pair must not show that to other users of the iterator.
numbered = enumerate("abcd")
print([(i, c, next(numbered)) for i, c in numbered], [(i, a, b) for i, (a, b) in enumerate(zip("ab", [1, 2]))])
print(outcome(lambda: [a for a, b in zip([1], [2], [3])]), outcome(lambda: [a for a, b in zip([1], [], strict=True)]))
print([(k, v) for k, v in {"ab": 1}], list(islice(chain([1], "ab", (), range(9)), 1, 9, 3)))

rows = [(i * 37 % 11 - 5, i) for i in range(100)]
for reverse in (False, True):
    print(sorted(rows, key=lambda row: row[0], reverse=reverse)[:12])
    print([sorted(few, reverse=reverse) for few in ("hello", [3, -(2**31), 2**31 - 1, 3], [1, 2.5, 0], ["b", ""], [])])
    print(sorted("bAaB", key=str.lower, reverse=reverse))

# A large index grows, loses keys and is copied.
large = {}
for i in range(6000):
    large[i * 7 % 1999, i % 2] = i
    large.pop((i * 11 % 1999, 0), None)
    if i % 2500 == 0:
        large = large.copy()
print(len(large), list(large.items())[::600])
