# A built-in's error that a handler in the same function names is raised without the engine's `throw`.


def counter():
    yield 1
    return "result"


class Countdown:
    def __next__(self):
        raise StopIteration("own")


class Dynamic:
    present = 1

    def __getattr__(self, name):
        if name == "made":
            return 2
        raise AttributeError("dynamic " + name)


def step(iterator):
    try:
        return next(iterator)
    except (StopIteration, TypeError) as error:
        return type(error).__name__, error.args, error.__traceback__.tb_lineno


def look(thing, name):
    try:
        return getattr(thing, name)
    except (AttributeError, TypeError) as error:
        return str(error), getattr(error, "name", None) if type(thing) is not Dynamic else None


def read(thing):
    try:
        return thing.present
    except AttributeError as error:
        return str(error), error.obj is thing, error.__context__


generator, items = counter(), iter([None])
for iterator in (generator, generator, generator, items, items, Countdown(), 5):
    print(step(iterator))
for thing in (Dynamic(), Dynamic, Countdown(), None, 3):
    print([look(thing, name) for name in ("present", "made", "real", 4)], read(thing))
try:
    {}[0]
except KeyError:
    print(read(None))

next = getattr = lambda *args: "rebound"
print(step(items), look(None, "x"))
del next, getattr


# Special methods end a loop or a search by raising, and their callers take the error without a throw.
class Row:
    def __init__(self, cells):
        self.cells = cells

    def __getitem__(self, index):
        return self.cells[index]

    def __getattr__(self, name):
        if name == "broken":
            raise ValueError(name)
        if name != "width":
            raise AttributeError(name)
        return len(self.cells)

    def method(self):
        pass


class Relay:
    def __init__(self, source):
        self.source = iter(source)

    def __iter__(self):
        return self

    def __next__(self, unused=None):
        return 12 // next(self.source)


def ending(work):
    try:
        return work()
    except Exception as error:
        return repr(error)


import math

Row.method.mark = 1
endings = {}
for turn in range(90):
    for cells in [1, None, 3], (4, 6), "ab", {0: 2}, Row([0]):
        row = Row(cells)
        results = [ending(lambda: list(row)), ending(lambda: list(Relay(row))), ending(lambda: row[5])]
        results += [hasattr(row, "height"), ending(lambda: getattr(row, "width", 0)), ending(lambda: hasattr(row, "broken"))]
        results += [getattr(row.method, name, None) for name in ("mark", "other", "__name__")]
        results += [hasattr(math, name) for name in ("pi", "other", "__dict__")]
        endings[repr(results)] = turn
    if turn == 85:
        Row.__getitem__ = lambda self, index: next(iter([index + 1][: 2 - index]))
        math.__getattr__ = lambda name: name
print(*endings, sep="\n")
