
from abc import ABCMeta, abstractmethod
from collections import deque as _deque


def _provides(cls, name):
    for base in cls.__mro__:
        if name in base.__dict__:
            return base.__dict__[name] is not None
    return False


def _abstract(name):
    def method(self, *args):
        raise NotImplementedError

    method.__name__ = name
    return abstractmethod(method)


def _interface(*names):
    """Makes any class with these methods a subclass. Those that the ABC lacks become its abstract methods."""

    def decorate(abc):
        def __subclasshook__(cls, other):
            return True if cls is abc and all(_provides(other, name) for name in names) else NotImplemented

        missing = [name for name in names if not any(name in vars(base) for base in abc.__mro__[:-1])]
        for name in missing:
            setattr(abc, name, _abstract(name))
        abc.__abstractmethods__ |= frozenset(missing)
        abc.__subclasshook__ = classmethod(__subclasshook__)
        abc.__class_getitem__ = classmethod(type(list[int]))
        return abc

    return decorate


def _simple(name, *methods):
    return _interface(*methods)(ABCMeta(name, (), {"__slots__": (), "__module__": __name__}))


Hashable = _simple("Hashable", "__hash__")
Sized = _simple("Sized", "__len__")
Container = _simple("Container", "__contains__")
Callable = _simple("Callable", "__call__")
Iterable = _simple("Iterable", "__iter__")
Awaitable = _simple("Awaitable", "__await__")
AsyncIterable = _simple("AsyncIterable", "__aiter__")


@_interface("__await__", "send", "throw", "close")
class Coroutine(Awaitable):
    __slots__ = ()


@_interface("__aiter__", "__anext__")
class AsyncIterator(AsyncIterable):
    __slots__ = ()

    def __aiter__(self):
        return self


@_interface("__aiter__", "__anext__", "asend", "athrow", "aclose")
class AsyncGenerator(AsyncIterator):
    __slots__ = ()


@_interface("__iter__", "__next__")
class Iterator(Iterable):
    __slots__ = ()

    def __iter__(self):
        return self


@_interface("__iter__", "__reversed__")
class Reversible(Iterable):
    __slots__ = ()


@_interface("__iter__", "__next__", "send", "throw", "close")
class Generator(Iterator):
    __slots__ = ()

    def __next__(self):
        return self.send(None)

    @abstractmethod
    def throw(self, typ, val=None, tb=None):
        raise typ if val is None else val

    def close(self):
        try:
            self.throw(GeneratorExit)
        except (GeneratorExit, StopIteration):
            return
        raise RuntimeError("generator ignored GeneratorExit")


@_interface("__len__", "__iter__", "__contains__")
class Collection(Sized, Iterable, Container):
    __slots__ = ()


def _taking(kind):
    """For an operator that knows only one kind of operand."""
    return lambda method: lambda self, other: method(self, other) if isinstance(other, kind()) else NotImplemented


_with_set = _taking(lambda: Set)
_with_iterable = _taking(lambda: Iterable)


def _within(small, large):
    return len(small) <= len(large) and all(item in large for item in small)


class Set(Collection):
    __slots__ = ()
    __le__ = _with_set(_within)
    __ge__ = _with_set(lambda self, other: _within(other, self))
    __lt__ = _with_set(lambda self, other: len(self) < len(other) and self.__le__(other))
    __gt__ = _with_set(lambda self, other: len(self) > len(other) and self.__ge__(other))
    __eq__ = _with_set(lambda self, other: len(self) == len(other) and self.__le__(other))

    @classmethod
    def _from_iterable(cls, iterable):
        return cls(iterable)

    def _as_set(self, other):
        return other if isinstance(other, Set) else self._from_iterable(other)

    def _difference(self, kept, dropped):
        return self._from_iterable(item for item in kept if item not in dropped)

    __and__ = __rand__ = _with_iterable(lambda self, other: self._from_iterable(x for x in other if x in self))
    __or__ = __ror__ = _with_iterable(lambda self, other: self._from_iterable(iter([*self, *other])))
    __sub__ = _with_iterable(lambda self, other: self._difference(self, self._as_set(other)))
    __rsub__ = _with_iterable(lambda self, other: self._difference(self._as_set(other), self))

    @_with_iterable
    def __xor__(self, other):
        other = self._as_set(other)
        return (self - other) | (other - self)

    __rxor__ = __xor__

    def isdisjoint(self, other):
        return not any(item in self for item in other)

    def _hash(self):
        return hash(frozenset(self))


class MutableSet(Set):
    __slots__ = ()
    add = _abstract("add")
    discard = _abstract("discard")

    def remove(self, value):
        if value not in self:
            raise KeyError(value)
        self.discard(value)

    def pop(self):
        for value in self:
            self.discard(value)
            return value
        raise KeyError

    def clear(self):
        while len(self):
            self.pop()

    def __ior__(self, other):
        for value in other:
            self.add(value)
        return self

    def __iand__(self, other):
        return self.__isub__(self - other)

    def __isub__(self, other):
        for value in list(other):
            self.discard(value)
        return self

    def __ixor__(self, other):
        for value in list(self._as_set(other)):
            (self.discard if value in self else self.add)(value)
        return self


_ABSENT = object()


def _lookup(mapping, key, default=_ABSENT):
    try:
        return mapping[key]
    except KeyError:
        return default


class Mapping(Collection):
    __slots__ = ()
    __reversed__ = None

    @abstractmethod
    def __getitem__(self, key):
        raise KeyError

    def get(self, key, default=None):
        return _lookup(self, key, default)

    def __contains__(self, key):
        return _lookup(self, key) is not _ABSENT

    def keys(self):
        return KeysView(self)

    def values(self):
        return ValuesView(self)

    def items(self):
        return ItemsView(self)

    def __eq__(self, other):
        return dict(self.items()) == dict(other.items()) if isinstance(other, Mapping) else NotImplemented


class MappingView(Sized):
    __slots__ = ("_mapping",)

    def __init__(self, mapping):
        self._mapping = mapping

    def __len__(self):
        return len(self._mapping)

    def __repr__(self):
        return f"{type(self).__name__}({self._mapping!r})"


class KeysView(MappingView, Set):
    __slots__ = ()
    _from_iterable = set

    def __contains__(self, key):
        return key in self._mapping

    def __iter__(self):
        yield from self._mapping


class ItemsView(MappingView, Set):
    __slots__ = ()
    _from_iterable = set

    def __contains__(self, item):
        key, value = item
        found = _lookup(self._mapping, key)
        return found is not _ABSENT and value in [found]

    def __iter__(self):
        return ((key, self._mapping[key]) for key in self._mapping)


class ValuesView(MappingView, Collection):
    __slots__ = ()

    def __contains__(self, value):
        return value in iter(self)

    def __iter__(self):
        return (self._mapping[key] for key in self._mapping)


class MutableMapping(Mapping):
    __slots__ = ()
    __setitem__ = _abstract("__setitem__")
    __delitem__ = _abstract("__delitem__")

    def pop(self, key, default=_ABSENT):
        value = self[key] if default is _ABSENT else _lookup(self, key)
        if value is _ABSENT:
            return default
        del self[key]
        return value

    def popitem(self):
        for key in self:
            item = key, self[key]
            del self[key]
            return item
        raise KeyError

    def clear(self):
        while len(self):
            self.popitem()

    def update(self, other=(), /, **kwargs):
        pairs = ((key, other[key]) for key in other.keys()) if hasattr(other, "keys") else other
        for source in pairs, kwargs.items():
            for key, value in source:
                self[key] = value

    def setdefault(self, key, default=None):
        value = _lookup(self, key)
        if value is _ABSENT:
            value = self[key] = default
        return value


def _items_from(sequence, index):
    while True:
        try:
            item = sequence[index]
        except IndexError:
            return
        yield item
        index += 1


class Sequence(Reversible, Collection):
    __slots__ = ()

    @abstractmethod
    def __getitem__(self, index):
        raise IndexError

    def __iter__(self):
        return _items_from(self, 0)

    def __reversed__(self):
        return (self[index] for index in range(len(self) - 1, -1, -1))

    def __contains__(self, value):
        return value in iter(self)

    def index(self, value, start=0, stop=None):
        start, stop, _ = slice(start, stop).indices(len(self))
        for index, item in zip(range(start, stop), _items_from(self, start)):
            if item is value or item == value:
                return index
        raise ValueError

    def count(self, value):
        return list(self).count(value)


class ByteString(Sequence):
    __slots__ = ()


class MutableSequence(Sequence):
    __slots__ = ()
    __setitem__ = _abstract("__setitem__")
    __delitem__ = _abstract("__delitem__")
    insert = _abstract("insert")

    def append(self, value):
        self.insert(len(self), value)

    def extend(self, values):
        for value in list(values) if values is self else values:
            self.append(value)

    def pop(self, index=-1):
        value = self[index]
        del self[index]
        return value

    def remove(self, value):
        del self[self.index(value)]

    def clear(self):
        while len(self):
            self.pop()

    def reverse(self):
        last = len(self) - 1
        for index in range(len(self) // 2):
            self[index], self[last - index] = self[last - index], self[index]

    def __iadd__(self, values):
        self.extend(values)
        return self


for _abc, _classes in {
    Set: [frozenset],
    MutableSet: [set],
    Mapping: [type(type.__dict__)],
    MutableMapping: [dict],
    KeysView: [type({}.keys())],
    ValuesView: [type({}.values())],
    ItemsView: [type({}.items())],
    Sequence: [tuple, str, range],
    ByteString: [bytes, bytearray],
    MutableSequence: [list, bytearray, _deque],
}.items():
    _abc._abc_impl.registered += _classes
