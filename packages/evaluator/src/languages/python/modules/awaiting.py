import sys

from _scheduling import run_state


def _running_loop():
    return run_state().get("running", (None,))[0]


class host_promise:
    """What a host function's promise is in asynchronous code. It has a coroutine's methods, so it can be a task."""

    def __init__(self, promise, name):
        self.__name__ = self.__qualname__ = name
        self._promise = promise
        self._steps = self.__await__()

    def __await__(self):
        loop = _running_loop()
        # With no loop of ours to give way to, `result` waits by itself.
        if hasattr(loop, "_future_for"):
            yield from loop._future_for(self._promise).__await__()
        return self._promise.result()

    def send(self, value):
        return self._steps.send(value)

    def throw(self, *exception):
        return self._steps.throw(*exception)

    def close(self):
        self._steps.close()

    def __repr__(self):
        return f"<host_promise of {self.__name__}() at {id(self):#x}>"


def _tasks():
    return __import__("_awaiting_tasks")


def run_top_level(program):
    """Runs a program that has `await` at its top level, as a task once `asyncio` is imported.

    It returns a result and an error, one of them None, so that the loop's frames stay out of the error's traceback.
    """
    steps = _outcome(program)
    if sys.modules.get("asyncio") is not None:
        return _tasks().run_as_task(steps)
    # `asyncio` is costly to import and most programs do without it, so the steps begin with no event loop.
    adopted = []
    run_state()["adopt"] = lambda make_loop: adopted.append(_tasks().EarlyTask(steps, make_loop))
    try:
        item = steps.send(None)
        while not adopted:
            error = RuntimeError(f"an awaitable yielded {item!r}, but there is no event loop to take it")
            item = steps.send(None) if item is None else steps.throw(error)
        adopted[0].hold(item)
    except StopIteration as stop:
        if not adopted:
            return stop.value
        adopted[0].end_with(stop.value)
    finally:
        run_state().pop("adopt", None)
    return adopted[0].hand_over()


def run_for_host(coroutine):
    """Runs the coroutine of an `async def` that the host called, on the running loop if there is one."""
    loop = _running_loop()
    return run_top_level(coroutine) if loop is None else _tasks().run_on_loop(coroutine, loop)


async def _outcome(program):
    try:
        return await program, None
    except BaseException as error:
        return None, error
