"""The name of CPython's C pickler, for programs that import it. The pickler here is the one in `pickle`."""

from pickle import PickleError, PicklingError, UnpicklingError
from pickle import _dump as dump, _dumps as dumps, _load as load, _loads as loads
from pickle import _Pickler as Pickler, _Unpickler as Unpickler
