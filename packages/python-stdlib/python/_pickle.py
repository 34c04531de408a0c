"""The name of CPython's C pickler, for programs that import it. The pickler here is the one in `pickle`."""

from _runtime import PickleBuffer

_ERRORS = ("PickleError", "PicklingError", "UnpicklingError")
_PICKLERS = ("Pickler", "Unpickler", "dump", "dumps", "load", "loads")
__all__ = ["PickleBuffer", *_ERRORS, *_PICKLERS]


def __getattr__(name):
    # `pickle` imports this module before it has defined these.
    if name not in __all__:
        raise AttributeError(f"module '_pickle' has no attribute '{name}'")
    import pickle

    return getattr(pickle, name if name in _ERRORS else "_" + name)
