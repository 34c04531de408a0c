
__name__ = "typing"

from abc import ABCMeta, abstractmethod
from typing import TypeVar, _alias, _variables_in, get_origin

Protocol = None


def _bases_for(alias, bases):
    """What stands in a class statement for a base such as List[int] or Generic[T]."""
    origin = alias.__origin__
    later = bases[[base is alias for base in bases].index(True) + 1:]
    is_generic_later = any(
        issubclass(base, Generic) if isinstance(base, type) else type(base).__module__ == "typing" for base in later)
    if origin is Generic:
        return () if Protocol in bases or is_generic_later else (Generic,)
    return (origin,) if issubclass(origin, Generic) or is_generic_later else (origin, Generic)


class Generic:
    __module__ = "typing"
    __slots__ = ()

    def __class_getitem__(cls, key):
        args = key if isinstance(key, tuple) else (key,)
        if cls is Generic or cls is Protocol:
            if not all(_variables_in((arg,)) for arg in args):
                raise TypeError(f"Parameters to {cls.__name__}[...] must all be type variables or parameter specification variables.")
            if len(set(args)) < len(args):
                raise TypeError(f"Parameters to {cls.__name__}[...] must all be unique")
        elif not cls.__parameters__:
            raise TypeError(f"{cls} is not a generic class")
        elif len(args) != len(cls.__parameters__) and all(isinstance(p, TypeVar) for p in cls.__parameters__):
            amount = "many" if len(args) > len(cls.__parameters__) else "few"
            raise TypeError(f"Too {amount} arguments for {cls}; actual {len(args)}, expected {len(cls.__parameters__)}")
        return _alias(cls, args)

    def __init_subclass__(cls, **kwargs):
        super().__init_subclass__(**kwargs)
        bases = cls.__dict__.get("__orig_bases__", ())
        declared = tuple(base for base in bases if get_origin(base) is Generic)
        cls.__parameters__ = _variables_in(declared or bases)


_NOT_MEMBERS = {
    "__abstractmethods__", "__annotations__", "__class_getitem__", "__dict__", "__doc__", "__init__", "__module__",
    "__new__", "__orig_bases__", "__parameters__", "__qualname__", "__slots__", "__weakref__", "_abc_impl",
    "_is_protocol", "_is_runtime_protocol",
}


def _declared(cls):
    return {*cls.__dict__, *cls.__dict__.get("__annotations__", ())}


def _members(protocol):
    bases = [base for base in protocol.__mro__ if base not in (Protocol, Generic, object)]
    return {name for base in bases for name in _declared(base)} - _NOT_MEMBERS


def _require_runtime(protocol):
    if not protocol._is_runtime_protocol:
        raise TypeError("Instance and class checks can only be used with @runtime_checkable protocols")


def _init_protocol(self, *args, **kwargs):
    if type(self)._is_protocol:
        raise TypeError("Protocols cannot be instantiated")
    for base in type(self).__mro__:
        init = base.__dict__.get("__init__", _init_protocol)
        if init is not _init_protocol:
            return init(self, *args, **kwargs)


class _ProtocolMeta(ABCMeta):
    def __instancecheck__(cls, instance):
        if not cls._is_protocol:
            return super().__instancecheck__(instance)
        _require_runtime(cls)
        return super().__subclasscheck__(type(instance)) or all(
            hasattr(instance, name) and not (getattr(instance, name) is None and callable(getattr(cls, name, None)))
            for name in _members(cls))

    def __subclasscheck__(cls, other):
        if not cls._is_protocol or other is cls:
            return super().__subclasscheck__(other)
        # An ABC that the protocol derives from asks it too, and must get an answer.
        is_asked_by_abc = any(type(base) is ABCMeta for base in cls.__mro__)
        has_data = not all(callable(getattr(cls, name, None)) for name in _members(cls))
        if is_asked_by_abc and (has_data or not cls._is_runtime_protocol):
            return super().__subclasscheck__(other)
        _require_runtime(cls)
        if has_data:
            raise TypeError("Protocols with non-method members don't support issubclass()")
        return super().__subclasscheck__(other) or all(
            next((vars(base)[name] for base in other.__mro__ if name in vars(base)), None) is not None
            for name in _members(cls))


class Protocol(Generic, metaclass=_ProtocolMeta):
    __module__ = "typing"
    __slots__ = ()
    _is_protocol = False
    _is_runtime_protocol = False

    def __init_subclass__(cls, **kwargs):
        super().__init_subclass__(**kwargs)
        cls._is_protocol = Protocol in cls.__bases__
        if cls._is_protocol and cls.__init__ is object.__init__:
            cls.__init__ = _init_protocol


def runtime_checkable(cls):
    if not getattr(cls, "_is_protocol", False):
        raise TypeError(f"@runtime_checkable can be only applied to protocol classes, got {cls!r}")
    cls._is_runtime_protocol = True
    return cls


def _supports(name, *variables):
    body = {f"__{name.lower()}__": abstractmethod(lambda self: None), "__slots__": (), "__module__": "typing"}
    protocol = runtime_checkable(_ProtocolMeta("Supports" + name, (Protocol,), body))
    protocol.__parameters__ = variables
    return protocol


SupportsInt = _supports("Int")
SupportsFloat = _supports("Float")
SupportsComplex = _supports("Complex")
SupportsBytes = _supports("Bytes")
SupportsIndex = _supports("Index")
SupportsAbs = _supports("Abs", TypeVar("T_co", covariant=True))
SupportsRound = _supports("Round", TypeVar("T_co", covariant=True))
AnyStr = TypeVar("AnyStr", bytes, str)


class IO(Generic):
    pass


class TextIO(IO):
    pass


class BinaryIO(IO):
    pass


IO.__parameters__ = (AnyStr,)
