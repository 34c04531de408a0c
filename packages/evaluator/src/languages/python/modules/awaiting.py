from _scheduling import Inbox, can_wait, run_state

_POLL_SECONDS = 0.1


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


# One loop serves run after run, so that a task or a queue from one can be awaited in the next.
_loop = None


def _idle_loop(asyncio):
    global _loop
    if _loop is None or _loop.is_running() or _loop.is_closed():
        _loop = asyncio.new_event_loop()
    return _loop


def run_top_level(program):
    """Runs a program that has `await` at its top level, as a task if there is `asyncio`.

    It returns a result and an error, one of them None, so that the loop's frames stay out of the error's traceback.
    """
    try:
        import asyncio
    except ModuleNotFoundError:
        return _run_alone(program)
    loop = _idle_loop(asyncio)
    asyncio.set_event_loop(loop)
    return loop.run_until_complete(_outcome(program))


def run_for_host(coroutine):
    """Runs the coroutine of an `async def` that the host called, on the running loop if there is one."""
    loop = _running_loop()
    if loop is None:
        return run_top_level(coroutine)
    if not can_wait():
        coroutine.close()
        raise RuntimeError("the host called an async function while the event loop is running; use runAsync")
    task = loop.create_task(_outcome(coroutine))
    inbox = Inbox()
    task.add_done_callback(lambda _: inbox.wake())
    # The loop may stop before the task is done, or its run may meet a limit, and neither wakes the inbox.
    while loop.is_running() and not task.done():
        inbox.wait(_POLL_SECONDS)
    return task.result() if task.done() else loop.run_until_complete(task)


async def _outcome(program):
    try:
        return await program, None
    except BaseException as error:
        return None, error


def _run_alone(program):
    steps = _outcome(program)
    try:
        item = None
        while True:
            if item is None:
                item = steps.send(None)
            else:
                item = steps.throw(RuntimeError(f"an awaitable yielded {item!r}, but there is no event loop to take it"))
    except StopIteration as stop:
        return stop.value
