import sys

from _awaiting import _outcome
from _inbox import Inbox
from _scheduling import can_wait

_POLL_SECONDS = 0.1

# One loop serves run after run, so that a task or a queue from one can be awaited in the next.
_loop = None


def _idle_loop(make):
    global _loop
    if _loop is None or _loop.is_running() or _loop.is_closed():
        _loop = make()
    return _loop


def run_as_task(steps):
    asyncio = sys.modules["asyncio"]
    loop = _idle_loop(asyncio.new_event_loop)
    asyncio.set_event_loop(loop)
    return loop.run_until_complete(steps)


class EarlyTask:
    """The coroutine of a task whose first step began with no event loop, and has just imported `asyncio`.

    It repeats what that step yields, and passes everything after that on.
    """

    def __init__(self, steps, make_loop):
        from asyncio import events, tasks

        self._steps = steps
        self._held = []
        loop = _idle_loop(make_loop)
        self._task = loop.create_task(self)
        events._set_running_loop(loop)
        tasks._enter_task(loop, self._task)
        sys.set_asyncgen_hooks(loop._asyncgen_firstiter_hook)

    def hold(self, item):
        self._held.append(item)

    def end_with(self, outcome):
        self._steps = _outcome(_ready(*outcome))

    def hand_over(self):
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


def run_on_loop(coroutine, loop):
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
