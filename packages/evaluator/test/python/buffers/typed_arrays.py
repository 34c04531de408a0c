import copy
from array import array
from collections.abc import MutableSequence
from operator import setitem


def show(*actions):
    for action in actions:
        try:
            print(ascii(action()))
        except Exception as error:
            print(type(error).__name__, error)


numbers = array("h", range(6))
numbers.append(-7)
numbers.insert(-2, 9)
numbers.extend(numbers[:2])
numbers[0] = 300
numbers += array("h", b"\1\0")
print(numbers, numbers.pop(), numbers.pop(1), numbers.index(9), numbers.count(1), 4 in numbers, numbers.itemsize)
numbers.remove(9)
numbers[::3] = numbers[:3]
numbers[1:3] = array("h", [8])
del numbers[::-4], numbers[0]
numbers.reverse()
numbers *= 2
print(numbers, numbers[::-2], 2 * numbers[:1] + numbers[-1:], numbers.tobytes(), memoryview(numbers).tolist())
numbers.byteswap()
numbers.fromlist([1])
numbers.frombytes(b"\2\0")
print(list(numbers), copy.copy(numbers) == numbers, numbers.buffer_info()[1], isinstance(numbers, MutableSequence))
text = array("u", "é😀")
text.fromunicode("!")
undefined = array("d", [float("nan")])
print(ascii(text), ascii(text.tounicode()), array("f", [0.1, 2]), array("d", array("b", [1])) < array("i", [2]), undefined == undefined)


class Named(array):
    def __init__(self, *args, name):
        self.name = name


class File:
    read = staticmethod(lambda size: b"\1\2")
    write = staticmethod(print)


named = Named("B", [5], name="five")
named.fromfile(File(), 2)
named.tofile(File())
for value in named, text, numbers:
    for protocol in 2, 3:
        make, arguments, state = value.__reduce_ex__(protocol)
        print(ascii(arguments[-2:]), state, protocol == 2 or make(*arguments) == value)
show(
    lambda: named,
    lambda: named.fromfile(File(), 3),
    lambda: array("x"),
    lambda: array("b", "text"),
    lambda: array("b", [128]),
    lambda: array("B", [-1]),
    lambda: array("h", b"odd"),
    lambda: array("b").pop(),
    lambda: numbers.index(12345),
    lambda: numbers + [1],
    lambda: numbers * 1.5,
    lambda: numbers.extend(text),
    lambda: numbers.tounicode(),
    lambda: setitem(numbers, 99, 0),
    lambda: setitem(numbers, slice(None, None, 2), numbers),
)
