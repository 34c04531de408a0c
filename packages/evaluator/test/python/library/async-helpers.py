import contextlib
import types


@types.coroutine
def pause(label):
    return (yield label)


@contextlib.asynccontextmanager
async def opened(name):
    try:
        yield await pause("open " + name)
    except KeyError:
        print("swallowed")
    finally:
        await pause("close " + name)


async def main():
    async with opened("a"):
        pass
    async with opened("b"), opened("c"):
        raise KeyError
    try:
        async with opened("d"):
            raise StopAsyncIteration
    except StopAsyncIteration:
        print("passed through")


program = main()
print(isinstance(program, types.CoroutineType), types.AsyncGeneratorType.__name__, list(program.__await__()))


class Unmakeable(Exception):
    def __init__(self):
        raise KeyError("in its place")


def catcher():
    try:
        yield
    except KeyError as error:
        yield repr(error)


generator = catcher()
next(generator)
print(generator.throw(Unmakeable))
