
__name__ = "typing"

import sys
from typing import Annotated, ForwardRef, Literal, NotRequired, Required, Union, _as_type, _with_args, get_origin


class _NamedTupleMeta(type):
    def __new__(mcls, name, bases, namespace):
        if not bases:
            return super().__new__(mcls, name, bases, namespace)
        from collections import namedtuple

        types = {key: _as_type(value) for key, value in namespace.get("__annotations__", {}).items()}
        defaulted = []
        for key in types:
            if key in namespace:
                defaulted.append(key)
            elif defaulted:
                noun = "fields" if len(defaulted) > 1 else "field"
                raise TypeError(f"Non-default namedtuple field {key} cannot follow default {noun} {', '.join(defaulted)}")
        cls = namedtuple(name, list(types), defaults=[namespace[key] for key in defaulted], module=namespace["__module__"])
        for key, value in namespace.items():
            if key in ("__new__", "__init__", "__slots__", "_fields", "_field_defaults", "_make", "_replace", "_asdict"):
                raise AttributeError("Cannot overwrite NamedTuple attribute " + key)
            if key not in types and key not in ("__qualname__", "__classcell__"):
                setattr(cls, key, value)
        cls.__annotations__ = types
        return cls

    def __call__(cls, typename, fields=(), /, **kwargs):
        return _NamedTupleMeta(typename, (cls,), {"__annotations__": dict(fields, **kwargs), "__module__": "__main__"})


class NamedTuple(metaclass=_NamedTupleMeta):
    pass


class _TypedDictMeta(type):
    def __new__(mcls, name, bases, namespace, total=True):
        types, required = {}, set()
        for base in bases:
            types.update(base.__dict__.get("__annotations__", {}))
            required.update(base.__dict__.get("__required_keys__", ()))
        for key, value in namespace.get("__annotations__", {}).items():
            types[key] = _as_type(value)
            marker = get_origin(value.__origin__ if get_origin(value) is Annotated else value)
            if marker is Required or (total and marker is not NotRequired):
                required.add(key)
            else:
                required.discard(key)
        cls = super().__new__(mcls, name, (dict,), namespace)
        cls.__annotations__ = types
        cls.__required_keys__ = frozenset(required)
        cls.__optional_keys__ = frozenset(key for key in types if key not in required)
        cls.__total__ = total
        return cls

    def __call__(cls, /, *args, **kwargs):
        if cls is not TypedDict:
            return dict(*args, **kwargs)
        total = kwargs.pop("total", True)
        namespace = {"__annotations__": dict(*args[1:], **kwargs), "__module__": "__main__"}
        return _TypedDictMeta(args[0], (), namespace, total=total)

    def __subclasscheck__(cls, other):
        raise TypeError("TypedDict does not support instance and class checks")

    __instancecheck__ = __subclasscheck__


class TypedDict(metaclass=_TypedDictMeta):
    pass


def is_typeddict(tp):
    return isinstance(tp, _TypedDictMeta) and tp is not TypedDict


class NewType:
    def __init__(self, name, tp):
        self.__name__ = self.__qualname__ = name
        self.__supertype__ = tp

    def __call__(self, value):
        return value

    def __repr__(self):
        return "__main__." + self.__qualname__

    def __or__(self, other):
        return Union[self, other]

    def __ror__(self, other):
        return Union[other, self]


def _evaluate(hint, scopes, keep_extras, enclosing=()):
    if isinstance(hint, (str, ForwardRef)):
        text = hint if isinstance(hint, str) else hint.__forward_arg__
        if text in enclosing:
            return ForwardRef(text)
        return _evaluate(_as_type(eval(text, *scopes)), scopes, keep_extras, (*enclosing, text))
    origin = get_origin(hint)
    if origin is None or origin is Literal or not hasattr(hint, "__args__"):
        return hint
    args = tuple([_evaluate(arg, scopes, keep_extras, enclosing) for arg in hint.__args__])
    return args[0] if origin in (Annotated, Required, NotRequired) and not keep_extras else _with_args(hint, args)


def get_type_hints(obj, globalns=None, localns=None, include_extras=False):
    if getattr(obj, "__no_type_check__", False):
        return {}
    if not callable(obj) and not hasattr(obj, "__annotations__"):
        raise TypeError(f"{obj!r} is not a module, class, method, or function.")
    hints = {}
    for owner in reversed(obj.__mro__) if isinstance(obj, type) else [obj]:
        is_class = isinstance(owner, type)
        annotations = vars(owner).get("__annotations__") if is_class else getattr(owner, "__annotations__", None)
        if not isinstance(annotations, dict):
            continue
        module = sys.modules.get(getattr(owner, "__module__", None))
        outer = getattr(module, "__dict__", {}) if globalns is None else globalns
        inner = localns
        if inner is None and is_class:
            inner = {key: value for key, value in vars(owner).items() if key not in outer and key not in annotations}
        for name, hint in annotations.items():
            hints[name] = _evaluate(_as_type(hint), (outer, inner), include_extras)
    return hints


_overloads = {}


def _overload_key(func):
    func = getattr(func, "__func__", func)
    return getattr(func, "__module__", None), getattr(func, "__qualname__", None)


def _only_overloaded(*args, **kwargs):
    raise NotImplementedError("You should not call an overloaded function.")


def overload(func):
    _overloads.setdefault(_overload_key(func), []).append(func)
    return _only_overloaded


def get_overloads(func):
    return list(_overloads.get(_overload_key(func), ()))


def clear_overloads():
    _overloads.clear()


def _mark(target, name, value=True):
    try:
        setattr(target, name, value)
    except (AttributeError, TypeError):
        pass  # The mark is only advice.
    return target


def final(f):
    return _mark(f, "__final__")


def no_type_check(arg):
    return _mark(arg, "__no_type_check__")


def dataclass_transform(*, eq_default=True, order_default=False, kw_only_default=False, field_specifiers=(), **kwargs):
    options = dict(eq_default=eq_default, order_default=order_default, kw_only_default=kw_only_default,
                   field_specifiers=field_specifiers, kwargs=kwargs)
    return lambda target: _mark(target, "__dataclass_transform__", options)


def assert_never(arg, /):
    raise AssertionError(f"Expected code to be unreachable, but got: {arg!r}")


def reveal_type(obj, /):
    print(f"Runtime type is {type(obj).__name__!r}", file=sys.stderr)
    return obj
