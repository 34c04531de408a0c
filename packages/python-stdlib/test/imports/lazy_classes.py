# Classes that the library makes late behave as those that CPython makes at once.
import array
import enum
import os


class Flag(enum.Enum):
    RED = 1


print(Flag(1), hasattr(Flag, "_boundary_"))


class Mode(enum.Flag):
    READ = enum.auto()
    WRITE = enum.auto()


class Bits(enum.IntFlag, boundary=enum.EJECT):
    ONE = 1


print(repr(Mode(3)), list(Mode(3)), repr(Bits(2)), enum.IntEnum("N", "A").A + 1)

os.environ["FIG"] = "ripe"
print(os.environb[b"FIG"], os.getenvb(b"FIG"), os.getenv("FIG"))

from collections.abc import MutableMapping, MutableSequence

print(isinstance(array.array("b"), MutableSequence), isinstance(os.environ, MutableMapping))
