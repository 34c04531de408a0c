
from collections.abc import Mapping, MutableMapping, MutableSequence, Sequence

_COMPARISONS = {
    "__eq__": lambda a, b: a == b,
    "__lt__": lambda a, b: a < b,
    "__le__": lambda a, b: a <= b,
    "__gt__": lambda a, b: a > b,
    "__ge__": lambda a, b: a >= b,
}


def _bare(value, wrapper):
    return value.data if isinstance(value, wrapper) else value


def _forward(cls, names, rewrap=False, unwrap=()):
    """Gives a wrapper these methods of its data. With rewrap, their results are wrapped in turn."""

    def forwarder(name):
        def method(self, /, *args, **kwargs):
            result = getattr(self.data, name)(*[_bare(arg, unwrap) for arg in args], **kwargs)
            return type(self)(result) if rewrap else result

        method.__name__ = name
        return method

    for name in names.split():
        setattr(cls, name, forwarder(name))


def _compare_data(cls):
    def comparison(holds):
        return lambda self, other: holds(self.data, _bare(other, cls))

    for name, holds in _COMPARISONS.items():
        setattr(cls, name, comparison(holds))


def _clone(wrapper):
    """A copy with its own data, made without calling __init__."""
    clone = type(wrapper).__new__(type(wrapper))
    clone.__dict__.update(wrapper.__dict__, data=wrapper.data.copy())
    return clone


class ChainMap(MutableMapping):
    """Several mappings read as one. Changes go to the first."""

    __module__ = "collections"

    def __init__(self, *maps):
        self.maps = list(maps or [{}])

    @classmethod
    def fromkeys(cls, iterable, *value):
        return cls(dict.fromkeys(iterable, *value))

    @property
    def parents(self):
        return type(self)(*self.maps[1:])

    def new_child(self, m=None, **entries):
        child = {} if m is None else m
        if entries:
            child.update(entries)
        return type(self)(child, *self.maps)

    def copy(self):
        first, *others = self.maps
        return type(self)(first.copy(), *others)

    __copy__ = copy

    def __missing__(self, key):
        raise KeyError(key)

    def __getitem__(self, key):
        for layer in self.maps:
            try:
                return layer[key]
            except KeyError:
                continue
        return self.__missing__(key)

    def get(self, key, default=None):
        return self[key] if key in self else default

    def __contains__(self, key):
        return any(key in layer for layer in self.maps)

    def __iter__(self):
        return iter({key: None for layer in reversed(self.maps) for key in layer})

    def __len__(self):
        return len({key for layer in self.maps for key in layer})

    def __bool__(self):
        return any(self.maps)

    def __repr__(self):
        if self.__dict__.get("_showing"):
            return "..."
        self._showing = True
        try:
            return f"{type(self).__name__}({repr(list(self.maps))[1:-1]})"
        finally:
            del self._showing

    def _first_with(self, key):
        if key not in self.maps[0]:
            raise KeyError(f"Key not found in the first mapping: {key!r}")
        return self.maps[0]

    def __setitem__(self, key, value):
        self.maps[0][key] = value

    def __delitem__(self, key):
        del self._first_with(key)[key]

    def pop(self, key, *default):
        return (self.maps[0] if default else self._first_with(key)).pop(key, *default)

    def popitem(self):
        if not self.maps[0]:
            raise KeyError("No keys found in the first mapping.")
        return self.maps[0].popitem()

    def clear(self):
        self.maps[0].clear()

    def __ior__(self, other):
        self.maps[0].update(other)
        return self

    def __or__(self, other):
        return ChainMap.__ior__(self.copy(), other) if isinstance(other, Mapping) else NotImplemented

    def __ror__(self, other):
        return type(self)({**other, **self}) if isinstance(other, Mapping) else NotImplemented


class UserDict(MutableMapping):
    """A dictionary to derive from. Every method goes through the item methods."""

    __module__ = "collections"

    def __init__(self, dict=None, /, **entries):
        self.data = {}
        self.update(() if dict is None else dict, **entries)

    @classmethod
    def fromkeys(cls, iterable, value=None):
        made = cls()
        made.update((key, value) for key in iterable)
        return made

    def __getitem__(self, key):
        if key not in self.data and hasattr(type(self), "__missing__"):
            return type(self).__missing__(self, key)
        return self.data[key]

    def __setitem__(self, key, value):
        self.data[key] = value

    def __delitem__(self, key):
        del self.data[key]

    def __iter__(self):
        return iter(self.data)

    def __len__(self):
        return len(self.data)

    def __or__(self, other):
        return type(self)(self.data | _bare(other, UserDict)) if isinstance(other, (dict, UserDict)) else NotImplemented

    def __ror__(self, other):
        return type(self)(_bare(other, UserDict) | self.data) if isinstance(other, (dict, UserDict)) else NotImplemented

    def __ior__(self, other):
        self.data |= _bare(other, UserDict)
        return self

    __copy__ = _clone

    def copy(self):
        clone = _clone(self)
        clone.data = {}
        clone.update(self)
        return clone


class UserList(MutableSequence):
    """A list to derive from."""

    __module__ = "collections"

    def __init__(self, initlist=None):
        self.data = [] if initlist is None else list(_bare(initlist, UserList))

    def __getitem__(self, index):
        found = self.data[index]
        return type(self)(found) if isinstance(index, slice) else found

    def __setitem__(self, index, item):
        self.data[index] = item

    def __delitem__(self, index):
        del self.data[index]

    def __len__(self):
        return len(self.data)

    def insert(self, i, item):
        self.data.insert(i, item)

    def extend(self, other):
        self.data.extend(_bare(other, UserList))

    def copy(self):
        return type(self)(self)

    def __add__(self, other):
        return type(self)([*self.data, *_bare(other, UserList)])

    def __radd__(self, other):
        return type(self)([*_bare(other, UserList), *self.data])

    def __iadd__(self, other):
        self.data += _bare(other, UserList)
        return self

    def __mul__(self, times):
        return type(self)(self.data * times)

    def __imul__(self, times):
        self.data *= times
        return self

    __rmul__ = __mul__
    __copy__ = _clone
    __hash__ = None


class UserString(Sequence):
    """A string to derive from."""

    __module__ = "collections"

    def __init__(self, seq):
        self.data = str(_bare(seq, UserString))

    def __getitem__(self, index):
        return type(self)(self.data[index])

    def __len__(self):
        return len(self.data)

    def __int__(self):
        return int(self.data)

    def __float__(self):
        return float(self.data)

    def __complex__(self):
        return complex(self.data)

    def __getnewargs__(self):
        return (self.data,)

    def __add__(self, other):
        return type(self)(self.data + str(other))

    def __radd__(self, other):
        return type(self)(str(other) + self.data)

    def __mul__(self, times):
        return type(self)(self.data * times)

    def __rmod__(self, template):
        return type(self)(str(template) % self)

    __rmul__ = __mul__
    maketrans = str.maketrans


_forward(UserDict, "__repr__ __contains__")
_forward(UserList, "__repr__ __contains__ append clear count index pop remove reverse sort")
_forward(
    UserString,
    """__contains__ __hash__ __repr__ __str__ count encode endswith find format format_map index isalnum isalpha isascii
    isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle isupper join partition rfind rindex
    rpartition rsplit split splitlines startswith""",
    unwrap=UserString,
)
_forward(
    UserString,
    """__mod__ capitalize casefold center expandtabs ljust lower lstrip removeprefix removesuffix replace rjust rstrip
    strip swapcase title translate upper zfill""",
    rewrap=True,
    unwrap=UserString,
)
_compare_data(UserList)
_compare_data(UserString)
