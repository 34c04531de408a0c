"""A stand-in for the primitives under `multiprocessing`."""

from _unavailable import refusal as _refusal

flags = {}


class SemLock:
    SEM_VALUE_MAX = 2**31 - 1
    __init__ = _refusal("multiprocessing.SemLock", "processes")


sem_unlink = _refusal("multiprocessing.sem_unlink", "processes")
