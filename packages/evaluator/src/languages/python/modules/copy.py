import _copy


class Error(Exception):
    pass


error = Error

_IMMUTABLE = dict.fromkeys([
    type(None), type(...), type(NotImplemented), bool, int, float, complex, str, bytes, range, property,
    type(len), type(lambda: None), type(compile("", "", "exec")), type(list[int]), type(int | str),
], True)
_NO_REDUCERS = {}
_VALUES = (int, float, complex, str, bytes, tuple, frozenset)


def _overrides(cls, name):
    return getattr(cls, name, None) is not getattr(object, name, None)


def _state_of(x):
    cls = type(x)
    if _overrides(cls, "__getstate__"):
        return x.__getstate__()
    slots = {}
    for base in cls.__mro__:
        names = base.__dict__.get("__slots__", ())
        for name in [names] if isinstance(names, str) else names:
            if name.startswith("__") and not name.endswith("__"):
                name = "_" + base.__name__.lstrip("_") + name
            if name not in ("__dict__", "__weakref__") and hasattr(x, name):
                slots[name] = getattr(x, name)
    attributes = getattr(x, "__dict__", None) or None
    return (attributes, slots) if slots else attributes


def _recipe(x):
    """How to make x again, in the form that __reduce__ gives."""
    cls = type(x)
    if _overrides(cls, "__reduce_ex__"):
        return x.__reduce_ex__(4)
    if _overrides(cls, "__reduce__"):
        return x.__reduce__()
    state = _state_of(x)
    if isinstance(x, BaseException):
        return cls, x.args, state
    if isinstance(x, (set, bytearray)):
        return cls, (list(x),), state
    if isinstance(x, slice):
        return cls, (x.start, x.stop, x.step)
    if cls.__name__ == "method" and cls.__module__ == "builtins":
        return cls, (x.__func__, x.__self__)
    args, kwargs = (), {}
    if hasattr(cls, "__getnewargs_ex__"):
        args, kwargs = x.__getnewargs_ex__()
    elif hasattr(cls, "__getnewargs__"):
        args = x.__getnewargs__()
    elif isinstance(x, _VALUES):
        base = next(base for base in _VALUES if isinstance(x, base))
        args = (str.__str__(x) if base is str else base(x),)
    elif cls.__module__ == "builtins" and cls is not object and not isinstance(x, (list, dict)):
        raise TypeError(f"cannot pickle '{cls.__name__}' object")
    items = x if isinstance(x, list) else None
    pairs = x.items() if isinstance(x, dict) else None
    return lambda *args: cls.__new__(cls, *args, **kwargs), args, state, items, pairs


def _rebuild(x, memo):
    """A deep copy of x, or a shallow one if there is no memo."""
    recipe = _recipe(x)
    if isinstance(recipe, str):
        return x
    make, args, state, items, pairs = (*recipe, None, None, None)[:5]
    part = (lambda value: value) if memo is None else (lambda value: deepcopy(value, memo))
    y = make(*[part(arg) for arg in args])
    if memo is not None:
        memo[id(x)] = y
    if state is not None:
        state = part(state)
        if hasattr(y, "__setstate__"):
            y.__setstate__(state)
        else:
            attributes, slots = state if isinstance(state, tuple) else (state, {})
            if attributes:
                y.__dict__.update(attributes)
            for name, value in slots.items():
                object.__setattr__(y, name, value)
    if items is not None:
        for item in items:
            y.append(part(item))
    if pairs is not None:
        for key, value in pairs:
            y[part(key)] = part(value)
    return y


def copy(x):
    y = _copy.shallow(x)
    if y is not None:
        return y
    cls = type(x)
    if cls in _IMMUTABLE or cls in (tuple, frozenset, slice) or isinstance(x, type):
        return x
    if cls in (list, dict, set, bytearray):
        return x.copy()
    if hasattr(cls, "__copy__"):
        return cls.__copy__(x)
    return _rebuild(x, None)


def deepcopy(x, memo=None):
    cls = type(x)
    if cls in _IMMUTABLE:
        return x
    if memo is None:
        y = _copy.deep(x, _IMMUTABLE, _NO_REDUCERS)
        if y is not None:
            return y
        memo = {}
    identity = id(x)
    if identity in memo:
        return memo[identity]
    if cls is list:
        y = memo[identity] = []
        for item in x:
            y.append(item if type(item) is int else deepcopy(item, memo))
    elif cls is dict:
        y = memo[identity] = {}
        for key, value in x.items():
            y[deepcopy(key, memo)] = deepcopy(value, memo)
    elif cls is tuple:
        items = [deepcopy(item, memo) for item in x]
        # A tuple that contains itself was copied on the way.
        y = memo.get(identity, x if all(a is b for a, b in zip(x, items)) else tuple(items))
    elif isinstance(x, type) or cls.__module__ == "typing":
        y = x
    elif hasattr(x, "__deepcopy__"):
        y = x.__deepcopy__(memo)
    elif not hasattr(cls, "__slots__") and (y := _copy.shallow(x)) is not None:
        memo[identity] = y
        attributes = y.__dict__
        for name in attributes:
            attributes[name] = deepcopy(attributes[name], memo)
    else:
        y = _rebuild(x, memo)
    if y is not x:
        memo[identity] = y
    return y
