"""Weak references. Objects are not reference-counted here, so a reference never dies and its callback never runs."""

import operator
from _runtime import weak_references as _references_to


def _check(obj):
    references = _references_to(obj)
    if references is None:
        raise TypeError(f"cannot create weak reference to '{type(obj).__name__}' object")
    return references


class ReferenceType:
    __module__ = "weakref"
    __slots__ = ("__target", "__callback", "__hash")

    def __new__(cls, obj, callback=None, /, **kwargs):
        references = _check(obj)
        is_plain = cls is ReferenceType and callback is None
        if is_plain and references and type(references[0]) is cls and references[0].__callback is None:
            return references[0]
        self = object.__new__(cls)
        self.__target = obj
        self.__callback = callback
        self.__hash = None
        if is_plain:
            references.insert(0, self)
        else:
            references.append(self)
        return self

    def __init__(self, obj, callback=None, /):
        pass

    def __call__(self):
        return self.__target

    @property
    def __callback__(self):
        return self.__callback

    def __hash__(self):
        if self.__hash is None:
            self.__hash = hash(self.__target)
        return self.__hash

    def __eq__(self, other):
        return self.__target == other.__target if isinstance(other, ReferenceType) else NotImplemented

    def __ne__(self, other):
        return self.__target != other.__target if isinstance(other, ReferenceType) else NotImplemented

    def __repr__(self):
        target = self.__target
        name = getattr(target, "__name__", None)
        note = f" ({name})" if isinstance(name, str) else ""
        return f"<weakref at {id(self):#x}; to '{type(target).__name__}' at {id(target):#x}{note}>"

    def __reduce_ex__(self, protocol):
        raise TypeError("cannot pickle 'weakref.ReferenceType' object")

    def __deepcopy__(self, memo=None):
        return self if type(self) is ReferenceType else self.__reduce_ex__(4)

    __copy__ = __deepcopy__

    __class_getitem__ = classmethod(type(list[int]))


ref = ReferenceType


def _target(value):
    return object.__getattribute__(value, "_target") if type(value) in _PROXY_TYPES else value


def _proxy_type(name, **operations):
    def forward(operation):
        return lambda *args, **kwargs: operation(*map(_target, args), **kwargs)

    def reflect(operation):
        return lambda self, other: operation(_target(other), _target(self))

    def show(self):
        target = _target(self)
        return f"<weakproxy at {id(self):#x} to {type(target).__name__} at {id(target):#x}>"

    members = {"__module__": "weakref", "__slots__": ("_target",), "__repr__": show, "__hash__": None}
    for each in "add sub mul matmul truediv floordiv mod pow lshift rshift and or xor".split():
        members[f"__r{each}__"] = reflect(getattr(operator, f"__{each}__"))
        operations[each] = getattr(operator, f"__{each}__")
        operations["i" + each] = getattr(operator, "i" + each)
    for each in "lt le eq ne gt ge neg pos abs invert index contains getitem setitem delitem".split():
        operations[each] = getattr(operator, each)
    for each in (str, bytes, bool, int, float, len, iter, next, reversed, divmod, setattr, delattr):
        operations[each.__name__] = each
    operations["getattribute"] = getattr
    members.update({f"__{key}__": forward(operation) for key, operation in operations.items()})
    return type(name, (), members)


ProxyType = _proxy_type("ProxyType")
CallableProxyType = _proxy_type("CallableProxyType", call=lambda target, /, *args, **kwargs: target(*args, **kwargs))
_PROXY_TYPES = (ProxyType, CallableProxyType)


def proxy(obj, callback=None, /):
    references = _check(obj)
    if callback is None:
        for each in references:
            if type(each) in _PROXY_TYPES:
                return each
    made = object.__new__(CallableProxyType if callable(obj) else ProxyType)
    object.__setattr__(made, "_target", obj)
    references.append(made)
    return made


def getweakrefs(obj, /):
    return list(_references_to(obj) or ())


def getweakrefcount(obj, /):
    return len(_references_to(obj) or ())


def _remove_dead_weakref(mapping, key, /):
    if key in mapping and mapping[key]() is None:
        del mapping[key]
