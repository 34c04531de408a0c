import asyncio
import contextlib
import inspect
import types


async def after(seconds, value):
    await asyncio.sleep(seconds)
    return value


async def fail(seconds, error):
    await asyncio.sleep(seconds)
    raise error


@types.coroutine
def legacy():
    return (yield from after(0, "legacy"))


@contextlib.asynccontextmanager
async def opened(name):
    print("open", name)
    try:
        yield name
    finally:
        await asyncio.sleep(0)
        print("close", name)


async def ticks():
    try:
        while True:
            yield await after(0, "tick")
    finally:
        await asyncio.sleep(0)
        print("ticks closed at shutdown")


async def worker(queue, lock, results):
    while True:
        item = await queue.get()
        async with lock:
            results.append(await after(0, item * item))
        queue.task_done()


async def main():
    print(await asyncio.gather(after(0.4, "slow"), after(0, "quick"), legacy()))
    print([await each for each in asyncio.as_completed([after(0.6, 3), after(0, 1), after(0.3, 2)])])
    try:
        await asyncio.wait_for(after(60, None), 0.01)
    except TimeoutError:
        print("wait_for timed out")
    try:
        async with asyncio.timeout(0.01), opened("file"):
            await asyncio.Event().wait()
    except TimeoutError:
        print("timeout expired")
    try:
        async with asyncio.TaskGroup() as group:
            sibling = group.create_task(after(60, None))
            group.create_task(fail(0, KeyError("k")))
    except* KeyError as errors:
        print(repr(errors), sibling.cancelled())

    queue, lock, results = asyncio.Queue(2), asyncio.Lock(), []
    workers = [asyncio.create_task(worker(queue, lock, results)) for _ in range(2)]
    for n in range(5):
        await queue.put(n)
    await queue.join()
    print(results, len(asyncio.all_tasks()), workers[0].get_coro().__name__)

    print(await asyncio.to_thread(divmod, 7, 2))
    print(await asyncio.gather(asyncio.to_thread(int, "x"), return_exceptions=True))
    global kept
    print(await anext(kept := ticks()))
    return "done"


print(inspect.iscoroutinefunction(main), inspect.isasyncgenfunction(ticks), inspect.isgeneratorfunction(main))
program = main()
print(inspect.getcoroutinestate(program), inspect.isawaitable(program), asyncio.iscoroutine(program))
print(asyncio.run(program), inspect.getcoroutinestate(program))
