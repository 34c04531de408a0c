# Coroutines, asynchronous generators and their statements, driven without an event loop.


class Pause:
    def __init__(self, label):
        self.label = label

    def __await__(self):
        return (yield self.label)


def drive(awaitable):
    steps, pauses = awaitable.__await__(), []
    try:
        while True:
            pauses.append(steps.send(len(pauses) or None))
    except StopIteration as stop:
        print(pauses, "->", repr(stop.value))
    except BaseException as error:
        print(pauses, "raised", repr(error), repr(error.__cause__))


def attempt(action, *args):
    try:
        print(repr(action(*args)))
    except BaseException as error:
        print(repr(error))


async def add(a, b=10):
    return a + b + await Pause("add")


async def nested():
    return [await add(1), await add(2, b=0)]


async def wait_for(awaitable):
    return await awaitable


drive(nested())

# States and attributes.
outer = nested()
print(type(outer).__name__, outer.__name__, outer.cr_await, outer.cr_running, outer.cr_suspended, outer.cr_origin)
print(outer.send(None), outer.cr_await.__qualname__, outer.cr_await.cr_await.__name__, outer.cr_suspended)
print(outer.cr_code.co_name, outer.cr_frame.f_code.co_name, outer.cr_frame is outer.cr_frame)
outer.__qualname__ = "renamed"
print(repr(outer).split(" at ")[0])
attempt(setattr, outer, "__name__", 1)
drive(wait_for(outer))
print(outer.send(5))
attempt(outer.throw, KeyError("k"))
print(outer.cr_frame, outer.close())
attempt(outer.send, None)
fresh = nested()
attempt(fresh.send, 1)
attempt(iter, fresh)
attempt(next, fresh)
attempt(list, fresh)
attempt(fresh.throw, KeyError, None, 3)
fresh.__await__().close()


def delegating():
    yield "own"
    yield from iter([1, 2])


plain = delegating()
print(plain.gi_yieldfrom, next(plain), plain.gi_yieldfrom, next(plain), type(plain.gi_yieldfrom).__name__, list(plain))
print((x for x in "").__qualname__)


async def stubborn():
    try:
        await Pause("first")
    finally:
        await Pause("again")


async def stops():
    raise StopIteration


async def reenters():
    current.send(None)


current = stubborn()
current.send(None)
attempt(current.close)
drive(current.close() or stops())
drive(current := reenters())


class Gives:
    def __init__(self, value):
        self.value = value

    def __await__(self):
        return self.value

    __aiter__ = __aenter__ = __await__


unstarted = stops()
for bad in 1, Gives(1), Gives(unstarted), Gives(iter(["a"])):
    drive(wait_for(bad))
unstarted.close()


# async with
class Manager:
    def __init__(self, name, swallows=False):
        self.name, self.swallows = name, swallows

    async def __aenter__(self):
        await Pause("enter " + self.name)
        return self.name

    async def __aexit__(self, kind, error, traceback):
        await Pause(f"exit {self.name} {error!r}")
        return self.swallows


async def managed():
    async with Manager("a", True) as a, Manager("b") as b:
        raise ValueError(a + b)
    for _ in range(2):
        async with Manager("c"):
            break
    async with Manager("d"):
        return "left"


async def enter(manager):
    async with manager:
        pass


class Plain(Gives):
    def __aexit__(self, *details):
        pass


drive(managed())
for bad in 1, Gives(1), Plain(1):
    drive(enter(bad))


# async for, and comprehensions
async def count(n):
    try:
        for i in range(n):
            await Pause(i)
            yield i
    finally:
        await Pause("cleanup")


async def loops():
    seen = []
    async for i in count(3):
        if i == 1:
            continue
        seen.append(i)
    else:
        seen.append("else")
    source = count(3)
    async for i in source:
        break
    else:
        seen.append("unreached")
    await source.aclose()
    return seen


def doubled(source):
    return (2 * x async for x in source)


async def comprehensions():
    return (
        [x async for x in doubled(count(2))],
        {x: await add(x) async for x in count(2) if x},
        {y for x in "a" async for y in count(1)},
        [x async for x in (x for x in range(2) if await Pause("test"))],
    )


async def collect(source):
    return [x async for x in source]


class BadStep:
    def __anext__(self):
        return 1


drive(loops())
drive(comprehensions())
for bad in 1, Gives(1), Gives(BadStep()):
    drive(collect(bad))


# Asynchronous generators by hand.
async def echo():
    received = None
    while True:
        try:
            received = yield received
        except KeyError:
            received = await Pause("caught")


async def ignores():
    try:
        yield 1
    finally:
        yield 2


async def ends():
    raise StopAsyncIteration
    yield


generator = echo()
print(type(generator).__name__, generator.ag_running, generator.ag_await, aiter(generator) is generator)
drive(generator.asend("early"))
drive(step := anext(generator))
drive(step)
drive(generator.asend("hello"))
step = generator.athrow(KeyError)
print(next(step), generator.ag_running, generator.ag_await.__name__)
drive(anext(generator))
drive(generator.aclose())
attempt(step.send, "resumed")
attempt(generator.athrow(KeyError).send, 1)
drive(generator.athrow(ValueError("v")))
drive(step := generator.aclose())
drive(step)
drive(anext(generator))
drive(anext(generator, "default"))
drive(anext(echo(), "default"))
anext(count(1), None).close()
attempt(anext(count(1), None).throw, KeyError("thrown"))
generator = ignores()
drive(anext(generator))
drive(generator.aclose())
drive(generator.aclose())
drive(anext(ends()))
attempt(aiter, 1)
attempt(aiter, Gives(1))
attempt(anext, 1)

for source in "def f(): await x", "def f(): [await x for x in y]", "async def f(): lambda: await x", "class C: await x":
    try:
        compile(source, "<test>", "exec")
    except SyntaxError as error:
        print(error.msg)
