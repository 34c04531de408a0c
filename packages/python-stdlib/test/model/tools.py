import atexit
import contextlib
import dataclasses
import doctest
import inspect
import io
import logging
import pprint
import sys
import threading
import traceback
import typing
import unittest
import warnings
import weakref
from unittest import mock

atexit.register(print, "at", "exit")


def old(a, b: int = 2, *, c=None) -> str:
    """
    >>> 1 + 1
    2
    """
    warnings.warn("old", DeprecationWarning, stacklevel=2)


with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    old(1)
print(caught[0].lineno, inspect.signature(old), inspect.isgeneratorfunction(old))
logging.basicConfig(stream=sys.stdout, format="%(funcName)s:%(lineno)d %(message)s")
(lambda: logging.warning("careful"))()
print(doctest.testmod())


@contextlib.contextmanager
def guard():
    yield


try:
    with guard():
        old()
except TypeError as error:
    print([(frame.name, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)])


class Case(unittest.TestCase):
    def test_patch(self):
        with mock.patch("builtins.ord", return_value=7) as fake:
            size = ord("a")
        fake.assert_called_once_with("a")
        self.assertEqual((size, ord("a")), (7, 97))

    def test_wrong(self):
        self.assertEqual([1], [2])


print(unittest.TextTestRunner(io.StringIO()).run(unittest.defaultTestLoader.loadTestsFromTestCase(Case)))


@dataclasses.dataclass
class Order:
    limit: typing.ClassVar[int] = 3
    items: list[str] = dataclasses.field(default_factory=list)


order = Order(["fig"] * 3)
pprint.pprint(order, width=24)
print(inspect.signature(Order), weakref.ref(order)() is order, weakref.proxy(order).items[0])
print(inspect.signature(type("Bare", (), {})), inspect.signature([].__len__), len(inspect.signature(divmod).parameters))
for value in 1, (), object():
    with contextlib.suppress(TypeError):
        print(weakref.ref(value))

T, Ts = typing.TypeVar("T"), typing.TypeVarTuple("Ts")
print(dict[T, list[T]][int], tuple[T, *Ts][int, *tuple[str, bytes]], (list[T] | None)[int], (int | T)[str])
print({int | str: 1}[typing.Union[str, int]], "append" in dir(list[int]))
with threading.RLock(), threading.Lock() as held:
    print(held, threading.current_thread().name, threading.Event().wait(0.001))
with mock.patch("sys.breakpointhook", print):
    breakpoint("stop")
