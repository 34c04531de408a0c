"""Locks and thread-local data, for a sandbox that has one thread."""

import time

error = RuntimeError
TIMEOUT_MAX = 9223372036.0
_IDENT = 1


def _check_timeout(blocking, timeout):
    if timeout == -1:
        return
    if not blocking:
        raise ValueError("can't specify a timeout for a non-blocking call")
    if timeout < 0:
        raise ValueError("timeout value must be positive")
    if timeout > TIMEOUT_MAX:
        raise OverflowError("timeout value is too large")


class lock:
    __slots__ = ("_held", "__weakref__")

    def __init__(self):
        self._held = False

    def acquire(self, blocking=True, timeout=-1):
        _check_timeout(blocking, timeout)
        if not self._held:
            self._held = True
            return True
        if blocking and timeout == -1:
            raise RuntimeError("deadlock: the lock is held, and the sandbox has no other thread to release it")
        if blocking:
            time.sleep(timeout)
        return False

    def release(self):
        if not self._held:
            raise RuntimeError("release unlocked lock")
        self._held = False

    def locked(self):
        return self._held

    def __exit__(self, *exception):
        self.release()

    def _at_fork_reinit(self):
        self._held = False

    def __repr__(self):
        return f"<{'locked' if self._held else 'unlocked'} _thread.lock object at {id(self):#x}>"

    def __reduce_ex__(self, protocol):
        raise TypeError("cannot pickle '_thread.lock' object")

    __enter__ = acquire_lock = acquire
    release_lock = release
    locked_lock = locked


LockType = lock
allocate_lock = allocate = _set_sentinel = lock


class RLock:
    __slots__ = ("_count", "__weakref__")

    def __init__(self):
        self._count = 0

    def acquire(self, blocking=True, timeout=-1):
        if timeout != -1:
            _check_timeout(blocking, timeout)
        self._count += 1
        return True

    def release(self):
        if self._count == 0:
            raise RuntimeError("cannot release un-acquired lock")
        self._count -= 1

    def __exit__(self, *exception):
        self.release()

    def _is_owned(self):
        return self._count > 0

    def _release_save(self):
        if self._count == 0:
            raise RuntimeError("cannot release un-acquired lock")
        count, self._count = self._count, 0
        return count, _IDENT

    def _acquire_restore(self, state):
        self._count = state[0]

    def _at_fork_reinit(self):
        self._count = 0

    def __repr__(self):
        state, owner = ("locked", _IDENT) if self._count else ("unlocked", 0)
        return f"<{state} _thread.RLock object owner={owner} count={self._count} at {id(self):#x}>"

    def __reduce_ex__(self, protocol):
        raise TypeError("cannot pickle '_thread.RLock' object")

    __enter__ = acquire


class _local:
    """Thread-local data. With one thread, that is an ordinary object."""

    def __reduce_ex__(self, protocol):
        raise TypeError("cannot pickle '_thread._local' object")


def start_new_thread(function, args, kwargs=None, /):
    raise RuntimeError("can't start new thread: the sandbox has only one thread")


start_new = start_new_thread


def get_ident():
    return _IDENT


get_native_id = get_ident


def _count():
    return 0


def stack_size(size=0, /):
    if size < 0:
        raise ValueError("size must be 0 or a positive value")
    return 0


def interrupt_main(signum=2, /):
    raise KeyboardInterrupt


def exit():
    raise SystemExit
