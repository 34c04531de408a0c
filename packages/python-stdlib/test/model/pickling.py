import collections
import copy
import functools
import marshal
import math
import pickle
import types


class Slotted:
    __slots__ = ("a", "b", "__dict__")

    def __repr__(self):
        return f"Slotted({self.a}, {hasattr(self, 'b')}, {vars(self)})"


class Named(int):
    def __new__(cls, value, *, name):
        made = super().__new__(cls, value)
        made.name = name
        return made

    def __getnewargs_ex__(self):
        return (int(self),), {"name": self.name}


class Stack(list):
    pass


class Squares:
    def __getitem__(self, index):
        return [0, 1, 4][index]


Point = collections.namedtuple("Point", "x y")
slotted = Slotted()
slotted.a, slotted.c = 1, 2
error = ImportError("gone", name="shop")
error.note = 1
for value in slotted, Named(3, name="three"), Stack([1]), Point(1, 2), types.SimpleNamespace(a=1), error, math.sqrt:
    print(repr(pickle.loads(pickle.dumps(value))), repr(copy.deepcopy(value)))
print(pickle.loads(pickle.dumps(Stack([1]), 0)), pickle.loads(pickle.dumps(error)).name)
for value in str.join, functools.reduce, Slotted.a, ..., NotImplemented, list[int], next(iter(tuple[int])):
    print(pickle.loads(pickle.dumps(value)) == value, end=" ")
print(pickle.loads(pickle.dumps("a".upper))())

items = [1, 2, 3]
for source in (
    items, (1, 2, 3), "abc", range(3), range(2**64, 2**64 + 3), {1: 2, 3: 4}.items(), {1, 2}, Squares(),
    reversed(items), reversed((1, 2, 3)), map(abs, items), filter(None, items), zip(items, "abc", strict=True),
    enumerate(items), iter([0, 1, 2].pop, 0),
):
    iterator = iter(source)
    next(iterator)
    print(list(pickle.loads(pickle.dumps(iterator))), list(iterator))
for value in (each for each in items), {}.keys():
    try:
        pickle.dumps(value)
    except TypeError as refusal:
        print(refusal)

data = [None, True, -5, 2**70, 1.5, 2j, "é", b"b", (1,), {2: {3}}]
print(marshal.loads(marshal.dumps(data)) == data, marshal.loads(b"\xdb\x02\x00\x00\x00\xda\x01ar\x01\x00\x00\x00"))
