# Seeded random operations, across the forms that a dictionary's index, a set's table and a sort's keys can take.
import random
from collections import OrderedDict, namedtuple

R = random.Random(5)
Point = namedtuple("Point", "x y")
seen = []


def report(name):
    print(name, int.from_bytes(repr(seen).encode(), "big") % 1000000007)
    seen.clear()


KEYS = [
    lambda i: i,
    lambda i: (i, R.randrange(3)),
    lambda i: f"k{i}",
    lambda i: i * 2**40,
    lambda i: (i,) * R.randrange(14),
    lambda i: i / 2,
    lambda i: (i * 2**20, 1),
    lambda i: i == 0,
    lambda i: Point(i, 1),
    lambda i: None,
    lambda i: (i / 1, 0),
    lambda i: 2**70 + i,
]

for _ in range(80):
    usual = R.choices(KEYS[: R.choice((2, 3, 5, 12))], k=R.randint(1, 3))
    tables, members = [R.choice((dict, dict, OrderedDict))(), {"k1": 1, "k2": 2}], set()
    for _ in range(R.choice((8, 40, 120))):
        table, action = R.choice(tables), R.randrange(13)
        key = R.choice(KEYS if R.random() < 0.02 else usual)(R.randrange(-6, 30))
        if action < 5:
            table[key] = table.get(key, 0) + 1
        elif action < 7:
            seen.append(table.pop(key, None))
        elif action == 7:
            seen.append(key in table)
        elif action == 8 and len(tables) < 4:
            tables.append(table.copy())
        elif action == 9 and table:
            seen.append(table.popitem())
        elif action == 10 and type(table) is OrderedDict and key in table:
            table.move_to_end(key, R.random() < 0.5)
        elif action == 11 and R.random() < 0.2:
            table.clear()
            table.update(R.choice(tables))
        # CPython's hashes of strings and of `None` change from run to run.
        if key is not None and type(key) is not str:
            members.add(key) if action < 9 else members.discard(key)
    for table in tables:
        seen.append((list(table.items()), list(reversed(table)), [table[key] for key in table], table == tables[0]))
    others = {key for key in members if R.random() < 0.5} | {1, 2, (3, 1)}
    seen.append((list(members), members & others, members - others, members ^ others, members | others))
    seen.append((members <= others, members.isdisjoint(others)))
report("dictionaries and sets")


def word(letters, most):
    return "".join(R.choices(letters, k=R.randrange(most)))


for _ in range(70):
    letters = R.choice(("ab", "abcdefghijklmnopqrstuvwxyz", "a\0\x7f\x80~", "a\U0001f600\uffffé"))
    most = R.choice((2, 4, 12))
    make = R.choice(
        (
            lambda: word(letters, most),
            lambda: R.choice(letters) + word(letters, 2),
            lambda: (word(letters, most), R.randrange(3)),
            lambda: R.randrange(9),
            lambda: (R.randrange(2),) * R.randrange(6),
            lambda: (R.randrange(3), R.randrange(3) / 2, word(letters, most)),
        )
    )
    keys = [make() for _ in range(R.choice((2, 3, 5, 14, 30, 70, 260)))]
    seen.append(sorted(range(len(keys)), key=keys.__getitem__, reverse=R.random() < 0.5))
report("sorts")

for _ in range(100):
    letters = R.choice(("ab", "a.*]\\-^", "aB c\r\n"))
    text, start = word(letters, R.choice((9, 600))), R.randrange(-5, 20)
    part = text[start : start + R.choice((3, 40, 300))] if R.random() < 0.3 else word(letters, R.choice((4, 7)))
    seen.append((text.find(part, start), text.rfind(part), text.rfind(part, 0, start), text.startswith(part, start)))
    seen.append((text.count(part), len(text.strip(part)), part and len(text.rsplit(part)), text[:20].title()))
    long = text * 60 + "#"
    seen.append([long.find(part[:2] + "#") for _ in range(3)])
report("searches")


def integer():
    return R.choice((1, -1)) * (R.getrandbits(R.choice((5, 31, 32, 53, 54, 63, 64, 65, 129, 300))) + R.randrange(2))


for _ in range(200):
    a, b, count = integer(), integer(), R.randrange(70)
    seen.append((a & b, a | b, a ^ b, a >> count, a < b, b and divmod(a, b), hash((a, b)), sum([2**52, a % 2**53, 1])))
    x = R.uniform(0, 10)
    seen.append((float(f"{-x:.{count % 17}f}"), round(x, count % 11), f"{x ** (count % 25 / 2 - 6):.14g}"))
for _ in range(30):
    divisor = R.getrandbits(R.choice((3590, 3610, 4096, 4097, 9000)))
    dividend = R.getrandbits(R.choice((1, 3, 63, 66, 200))) * divisor + R.choice((0, 1, -1, divisor // 3))
    seen.append((dividend // divisor, dividend % divisor % 10**9, -dividend // divisor, dividend.bit_length()))
report("numbers")

for _ in range(20):
    text = word(R.choice(("acgtAC", "acé\xa0\x85 ", "a€\U0001f600")), R.choice((20, 300)))
    data, start = text.encode(), R.randrange(20)
    seen.append((text[::-1], text.translate({97: 98, 99: R.choice((200, 300, None))}), len(text.split())))
    seen.append((data[200:start:-1].hex(), data.upper().hex(), data.decode() == text, data.count(97)))
    items = list(data.translate(bytes(range(256))[::-1], b"a"))
    items[start : start + 3] = items[: R.randrange(7)]
    del items[start : 2 * start]
    seen.append(items)
report("long text and bytes")


# Each site first meets a built-in type, and then what its quick path must decline.
class Right(list):
    def __radd__(self, other):
        return "reflected"


def add(a, b):
    return a + b


def grow(a, b):
    a += b
    return a


def unite(a, b):
    a |= b
    return a


for operate, pairs in (
    (add, [([1], [2]), ([1], Right()), ([1], (2,)), ((1,), (2,)), (Right([1]), [2]), (1j, 2)]),
    (grow, [((1,), (2,)), ((1,), [2]), ((1,), Point(2, 3)), ([1], "ab"), ("a", "b")]),
    (unite, [({1}, {2}), ({1}, [2]), ({1}, {2: 3}.keys()), (frozenset([1]), {2}), (1, 2)]),
):
    for a, b in pairs:
        try:
            print(operate(a, b))
        except TypeError as error:
            print(error)
