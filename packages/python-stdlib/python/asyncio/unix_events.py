"""The sandbox's event loop, in the place of the one for Unix.

CPython's `BaseEventLoop` does the scheduling. Where that would wait for sockets, this loop waits for the sandbox's
clock and the host's promises.
"""

from _inbox import Inbox
from _scheduling import run_state
from _unavailable import refusal

from . import base_events, events, tasks

__all__ = ("SelectorEventLoop", "DefaultEventLoopPolicy")

_FIRST_SWEEP = 64


class _RunningLoop:
    """Where `events` keeps the running loop. Runs may overlap or be cut short, so each has its own, as a thread does."""

    @property
    def loop_pid(self):
        return run_state().get("running", (None, None))

    @loop_pid.setter
    def loop_pid(self, value):
        run_state()["running"] = value


events._running_loop = _RunningLoop()


class _Selector:
    def __init__(self):
        self.inbox = Inbox()

    def select(self, timeout):
        if timeout is None and not self.inbox:
            raise RuntimeError("deadlock: every task is waiting, and no timer or host promise is left to wake one")
        return self.inbox.wait(timeout)


class SelectorEventLoop(base_events.BaseEventLoop):
    def __init__(self, selector=None):
        super().__init__()
        self._selector = _Selector()
        self._inbox = self._selector.inbox
        self._until_sweep = _FIRST_SWEEP
        self._failed = []

    # Weak references never die here, and `__del__` never runs. So the loop itself lets go of the tasks and generators
    # that have ended, and reports at its close the errors that nothing has retrieved.

    def _sweep(self):
        for task in [task for task in tasks._all_tasks if task.done() and task.get_loop() is self]:
            tasks._all_tasks.discard(task)
            self._failed.append(task)
        self._failed = [task for task in self._failed if getattr(task, "_log_traceback", False)]
        for generator in [generator for generator in self._asyncgens if generator.ag_frame is None]:
            self._asyncgens.discard(generator)
        self._until_sweep = _FIRST_SWEEP + len(tasks._all_tasks) + len(self._asyncgens) + len(self._failed)

    def _count_toward_sweep(self):
        self._until_sweep -= 1
        if self._until_sweep == 0:
            self._sweep()

    def create_task(self, coro, **options):
        self._count_toward_sweep()
        return super().create_task(coro, **options)

    def _asyncgen_firstiter_hook(self, agen):
        self._count_toward_sweep()
        super()._asyncgen_firstiter_hook(agen)

    def close(self):
        super().close()
        self._sweep()
        while self._failed:
            self._failed.pop(0).__del__()

    def _future_for(self, promise):
        """A future that is done once one of the host's promises has settled."""
        future = self.create_future()
        watch = self._inbox.watch(promise, future)
        future.add_done_callback(lambda _: self._inbox.forget(watch))
        return future

    def _process_events(self, settled):
        for future in settled:
            if not future.done():
                future.set_result(None)

    # The host may call back into the program while the loop waits, and the callback may give the loop work.

    def _write_to_self(self):
        self._inbox.wake()

    def _call_soon(self, callback, args, context):
        self._inbox.wake()
        return super()._call_soon(callback, args, context)

    def call_at(self, when, callback, *args, context=None):
        self._inbox.wake()
        return super().call_at(when, callback, *args, context=context)

    def stop(self):
        self._inbox.wake()
        super().stop()

    def run_in_executor(self, executor, func, *args):
        """There are no threads, so by default `func` runs on the loop's next turn."""
        if executor is not None or self._default_executor is not None:
            return super().run_in_executor(executor, func, *args)
        self._check_default_executor()
        future = self.create_future()
        self.call_soon(_fulfil, future, func, args)
        return future


def _fulfil(future, func, args):
    if future.cancelled():
        return
    try:
        future.set_result(func(*args))
    except StopIteration as error:
        future.set_exception(RuntimeError(f"{func!r} raised {error!r}"))
    except Exception as error:
        future.set_exception(error)


for _subject, _names in {
    "network": "add_reader add_writer create_connection create_datagram_endpoint create_server create_unix_connection "
    "create_unix_server getaddrinfo getnameinfo remove_reader remove_writer sock_accept sock_connect sock_recv "
    "sock_recv_into sock_sendall",
    "processes": "connect_read_pipe connect_write_pipe subprocess_exec subprocess_shell",
    "signals": "add_signal_handler remove_signal_handler",
}.items():
    for _name in _names.split():
        setattr(SelectorEventLoop, _name, refusal("loop." + _name, _subject))


class DefaultEventLoopPolicy(events.BaseDefaultEventLoopPolicy):
    _loop_factory = SelectorEventLoop


# A program that awaits at its top level and has only now imported `asyncio` needs a running loop from here on.
if "adopt" in run_state():
    run_state().pop("adopt")(SelectorEventLoop)
