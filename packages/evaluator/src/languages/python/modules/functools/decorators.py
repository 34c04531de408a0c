
__name__ = "functools"

from functools import partial, update_wrapper

_CacheInfo = None


def _cache_info(*counts):
    global _CacheInfo
    if _CacheInfo is None:
        from collections import namedtuple
        _CacheInfo = namedtuple("CacheInfo", "hits misses maxsize currsize", module="functools")
    return _CacheInfo(*counts)


def _derive(name, root):
    same_way = name[2] == root[2]
    # Either the root's answer for equal operands is the one wanted, up to negation, or equality must be asked too.
    is_negation = not same_way and name[3] != root[3]
    allows_equal = name[3] == "e"

    def method(self, other):
        result = getattr(type(self), root)(self, other)
        if result is NotImplemented:
            return result
        if not same_way:
            result = not result
        if is_negation:
            return result
        return result or self == other if allows_equal else result and self != other

    method.__name__ = name
    return method


def total_ordering(cls):
    names = ("__lt__", "__le__", "__gt__", "__ge__")
    defined = [name for name in names if getattr(cls, name, None) is not getattr(object, name, None)]
    if not defined:
        raise ValueError("must define at least one ordering operation: < > <= >=")
    for name in names:
        if name not in defined:
            setattr(cls, name, _derive(name, defined[0]))
    return cls


class cached_property:
    def __init__(self, func):
        self.func = func
        self.attrname = None
        self.__doc__ = func.__doc__

    def __set_name__(self, owner, name):
        if self.attrname not in (None, name):
            raise TypeError(
                f"Cannot assign the same cached_property to two different names ({self.attrname!r} and {name!r}).")
        self.attrname = name

    __class_getitem__ = classmethod(type(list[int]))

    def __get__(self, instance, owner=None):
        if instance is None:
            return self
        if self.attrname is None:
            raise TypeError("Cannot use cached_property instance without calling __set_name__ on it.")
        if not hasattr(instance, "__dict__"):
            raise TypeError(
                f"No '__dict__' attribute on {type(instance).__name__!r} instance to cache {self.attrname!r} property.")
        value = instance.__dict__[self.attrname] = self.func(instance)
        return value


class partialmethod:
    def __init__(self, func, /, *args, **keywords):
        if not callable(func) and not hasattr(func, "__get__"):
            raise TypeError(f"{func!r} is not callable or a descriptor")
        self.func, self.args, self.keywords = func, args, keywords

    def __get__(self, instance, owner=None):
        bound = self.func.__get__(instance, owner) if hasattr(self.func, "__get__") else self.func
        if bound is not self.func:
            return partial(bound, *self.args, **self.keywords)

        def method(this, /, *args, **keywords):
            return self.func(this, *self.args, *args, **(self.keywords | keywords))

        # `inspect.signature` looks for this attribute.
        method._partialmethod = self
        method.__isabstractmethod__ = self.__isabstractmethod__
        return method if instance is None else method.__get__(instance, owner)

    @property
    def __isabstractmethod__(self):
        return getattr(self.func, "__isabstractmethod__", False)

    __class_getitem__ = classmethod(type(list[int]))


def _best_match(cls, candidates):
    """The most specific candidate that cls derives from. Real bases come before virtual ones."""
    matches = [base for base in cls.__mro__[:-1] if base in candidates]
    matches += [other for other in candidates if other not in matches and issubclass(cls, other)]
    for match in matches:
        if not any(other is not match and issubclass(other, match) and not issubclass(match, other) for other in matches):
            return match


def _classes_in(annotation):
    if isinstance(annotation, type):
        return (annotation,)
    if "Union" in type(annotation).__name__ and all(isinstance(arg, type) for arg in annotation.__args__):
        return annotation.__args__
    return ()


def singledispatch(func):
    from abc import get_cache_token

    registry = {object: func}
    chosen = {}
    token = get_cache_token()

    def dispatch(cls):
        nonlocal token
        if token != get_cache_token():
            token = get_cache_token()
            chosen.clear()
        if cls not in chosen:
            chosen[cls] = registry[_best_match(cls, registry)]
        return chosen[cls]

    def register(cls, func=None):
        if not _classes_in(cls):
            annotated = getattr(cls, "__func__", cls)
            if func is not None or not getattr(annotated, "__annotations__", None):
                raise TypeError(f"Invalid first argument to register(): {cls!r} is not a class or an annotated function")
            from typing import get_type_hints
            func, (name, cls) = cls, next(iter(get_type_hints(annotated).items()))
            if not _classes_in(cls):
                raise TypeError(f"Invalid annotation for {name!r}. {cls!r} is not a class.")
        elif func is None:
            return partial(register, cls)
        registry.update(dict.fromkeys(_classes_in(cls), func))
        chosen.clear()
        return func

    def wrapper(*args, **kwargs):
        if not args:
            raise TypeError(f"{wrapper.__name__} requires at least 1 positional argument")
        return dispatch(args[0].__class__)(*args, **kwargs)

    update_wrapper(wrapper, func)
    wrapper.register, wrapper.dispatch, wrapper.registry = register, dispatch, type(type.__dict__)(registry)
    return wrapper


class singledispatchmethod:
    def __init__(self, func):
        self.func = func
        self.dispatcher = singledispatch(func)

    def register(self, cls, method=None):
        return self.dispatcher.register(cls, method)

    def __get__(self, instance, owner=None):
        def method(*args, **kwargs):
            return self.dispatcher.dispatch(args[0].__class__).__get__(instance, owner)(*args, **kwargs)

        method.register = self.register
        return update_wrapper(method, self.func)
