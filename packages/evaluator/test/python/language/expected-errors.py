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
