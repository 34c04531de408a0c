import sys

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


def _idle_loop(make):
    global _loop
    if _loop is None or _loop.is_running() or _loop.is_closed():
        _loop = make()
    return _loop


def run_top_level(program):
    """Runs a program that has `await` at its top level, as a task once `asyncio` is imported.

    It returns a result and an error, one of them None, so that the loop's frames stay out of the error's traceback.
    """
    asyncio = sys.modules.get("asyncio")
    if asyncio is None:
        return _EarlyTask(_outcome(program)).run()
    loop = _idle_loop(asyncio.new_event_loop)
    asyncio.set_event_loop(loop)
    return loop.run_until_complete(_outcome(program))


class _EarlyTask:
    """Steps a coroutine with no event loop, since `asyncio` is costly to import and most programs do without it.

    If the coroutine does import it, the step in progress becomes the first step of a task. This object is that task's
    coroutine: it repeats what the step yielded, and passes everything after that on.
    """

    def __init__(self, steps):
        self._steps = steps
        self._task = None
        self._held = []

    def run(self):
        run_state()["adopt"] = self._adopt
        try:
            item = self._steps.send(None)
            while self._task is None:
                error = RuntimeError(f"an awaitable yielded {item!r}, but there is no event loop to take it")
                item = self._steps.send(None) if item is None else self._steps.throw(error)
            self._held.append(item)
        except StopIteration as stop:
            if self._task is None:
                return stop.value
            self._steps = _outcome(_ready(*stop.value))
        finally:
            run_state().pop("adopt", None)
        return self._hand_over()

    def _adopt(self, make_loop):
        from asyncio import events, tasks

        loop = _idle_loop(make_loop)
        self._task = loop.create_task(self)
        events._set_running_loop(loop)
        tasks._enter_task(loop, self._task)
        sys.set_asyncgen_hooks(loop._asyncgen_firstiter_hook)

    def _hand_over(self):
        from asyncio import events, tasks
        from contextvars import copy_context

        loop = self._task.get_loop()
        tasks._leave_task(loop, self._task)
        events._set_running_loop(None)
        events.set_event_loop(loop)
        self._task._context = copy_context()
        return loop.run_until_complete(self._task)

    def send(self, value):
        return self._held.pop() if self._held else self._steps.send(value)

    def throw(self, *exception):
        self._held.clear()
        return self._steps.throw(*exception)

    def close(self):
        self._steps.close()

    def __await__(self):
        return self._steps.__await__()


async def _ready(result, error):
    if error is not None:
        raise error
    return result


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
