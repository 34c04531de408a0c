# Names that the library binds lazily look as they do in CPython, however they are reached.
import collections
import contextlib
import enum
import pathlib
import sys
import textwrap
import typing
import warnings

print(collections.abc.Sized.__name__)
print(typing.SupportsInt.__module__, typing.T.__module__, typing.Tuple.__doc__.split(";")[0], typing.List is typing.List)
print(enum.UNIQUE, hasattr(contextlib, "os"), getattr(contextlib, "os") is sys.modules["os"])

with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    from typing.io import BinaryIO
print(BinaryIO is typing.BinaryIO)

contextlib.chdir = "mine"
del contextlib.closing
print(contextlib.chdir, hasattr(contextlib, "closing"), "closing" in vars(contextlib), "ExitStack" in vars(contextlib))
print([name for name in typing.__all__ if name not in dir(typing)])
print(pathlib.PureWindowsPath("c:/figs/a b").as_uri())

import importlib.abc
import importlib.metadata
import logging
import pickle

print(sorted(set(pickle.__all__) ^ {name for name in dir(pickle) if name.isupper() and name[0] != "_"}))
print(pickle.loads(pickle.dumps([1, "fig"])), importlib.abc.Traversable.__name__, logging.NullHandler.__mro__[1:3])
print(importlib.metadata.metadata.__annotations__, importlib.metadata.packages_distributions.__annotations__)

# A function has its variables and its docstring before it is first called, and its lines afterwards.
print(textwrap.indent.__code__.co_varnames[:3], "prefixed_lines" in textwrap.indent.__code__.co_varnames)
print(textwrap.dedent.__code__.co_varnames, textwrap.dedent.__doc__.split()[:2])
try:
    textwrap.TextWrapper(0).wrap("fig")
except ValueError as error:
    import traceback

    print(traceback.extract_tb(error.__traceback__)[-1].line.split("(")[0])
