# Shortcuts for comparing containers, for pairs, and for `bytes` that are held as text.
import collections
import itertools
import math
import _struct


class Contrary(set):
    def __ge__(self, other):
        return "reflected"


def compare(a, b):
    try:
        return a == b, a != b, a < b, a <= b, a > b, a >= b
    except TypeError as error:
        return str(error)


values = [{1, 2}, frozenset({1, 2, 9}), {1.0}, Contrary({1}), [1, 2], [1, "a"], {1: 2}.keys(), None]
for a in values:
    print([compare(a, b) for b in values])

crowded = set(range(0, 64, 8))
crowded -= {0, 16}
crowded.update((16, 64, 8.0, True))
print(crowded, [n in crowded for n in (0, 8, 16.0, 1, 72)])

for make in [
    lambda: itertools.product("ab", range(2)),
    lambda: itertools.product("ab", repeat=2),
    lambda: itertools.combinations("abc", 2),
    lambda: itertools.permutations("abc", 2),
    lambda: itertools.product(["ab", "cd"], "e", "f"),
    lambda: itertools.combinations("abc", 1),
    lambda: zip("abc", range(5)),
    lambda: zip("abc", "def", "ghi"),
    lambda: enumerate("ab"),
]:
    try:
        print(list(make()), [b for a, b in make()])
    except ValueError as error:
        print(error)
    try:
        print(dict(make()))
    except ValueError as error:
        print(error)
first, second = itertools.tee([None, 0, 1])
print(next(first), list(second), list(first), list(itertools.compress("abc", [1, 0, 1, 1])))
print(list(itertools.filterfalse(None, [0, 1, ""])), list(itertools.dropwhile(bool, [1, 0, 1])))
print(math.fsum([1e100, 1.0, -1e100, 1e-100, 1e50, -1.0, -1e50]))

for piece in [b"ab", b"\xff\x00"]:
    for count in [32, 33, 100, 2048, 2049]:
        joined = b"".join([piece] * count)
        grown = joined + piece
        print(len(grown), grown[-1], grown[-3:], grown == piece * (count + 1), hash(joined) == hash(piece * count), end=" ")
        print(_struct.unpack_from(">H", b"".join([piece] * count), 2 * count - 2), bytearray(grown)[-2:], grown.hex()[-6:])
print("they're 2nd-rate x_y".title(), b"ab\xe9cd EF".title(), [repr(text) for text in ("", "a b~", "it's", "\\", "\x7f")])
print("banana".count("a"), "😀a😀".count("😀"), b"banana".count(b"n"), "".count("a"))

ordered = collections.OrderedDict(a=1, b=2)
for hides in [False, False, True]:
    if hides:
        ordered.move_to_end = lambda key, last: print("hidden")
    ordered.move_to_end("a", last=hides)
for queue in [collections.deque([1]), bytearray(b"a"), [2], collections.deque([3])]:
    queue.append(7)
    print(queue, queue.pop())
print("(a, b).".strip("().,"), "😀a😀".strip("😀b"), "é".encode("latin-1"), "abc".encode("latin-1", "ignore"))

# A dictionary of very many short strings changes its index as it grows.
large = {str(n): n for n in range(9000)}
before = large.copy()
large.update({f"k{n}": n for n in range(12000)})
del large["5"]
large[5] = large["x" * 300] = large[None] = large["k7"] = "other"
print(len(before), len(large), "5" in before, "5" in large, "k1" in before, large[5.0], large["k7"], list(large)[-5:-2])
print(all(large[str(n)] == n for n in range(6, 9000)), large.popitem(), large["x" * 300])
