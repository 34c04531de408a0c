import collections.abc
import types


class Forwarder:
    def __getattribute__(self, name):
        return getattr("text", name)


print(isinstance(Forwarder(), str), isinstance(Forwarder(), int))
print(types.MappingProxyType[str, int])


class Names:
    def __getitem__(self, name):
        raise KeyError(name)

    def keys(self):
        return ["b", "a"]


print(eval("dir()", {}, Names()))


class Empty(collections.abc.Sequence):
    __getitem__ = None

    def __len__(self):
        return 0


match Empty():
    case []:
        print("empty, and never read")
