"""Functions to call when the program ends, the last registered first."""

import sys

_callbacks = []


def register(func, /, *args, **kwargs):
    if not callable(func):
        raise TypeError("the first argument must be callable")
    _callbacks.append((func, args, kwargs))
    return func


def unregister(func, /):
    _callbacks[:] = [each for each in _callbacks if not (each[0] is func or each[0] == func)]


def _run_exitfuncs():
    pending = _callbacks[::-1]
    _clear()
    for func, args, kwargs in pending:
        try:
            func(*args, **kwargs)
        except BaseException as error:
            print(f"Exception ignored in atexit callback: {func!r}", file=sys.stderr)
            sys.excepthook(type(error), error, error.__traceback__.tb_next)


def _clear():
    _callbacks.clear()


def _ncallbacks():
    return len(_callbacks)
