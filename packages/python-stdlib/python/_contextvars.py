"""Context variables (PEP 567).

Copying a context is what happens most, once for each callback of an event loop. So copies share one dictionary, and
the first `set` afterwards copies that.
"""

from _collections_abc import Mapping
from _scheduling import run_state

_GenericAlias = type(list[int])
_NO_DEFAULT = object()


class _Final:
    __slots__ = ()

    def __init_subclass__(cls):
        if cls.__base__ is not _Final:
            raise TypeError(f"type '_contextvars.{cls.__base__.__name__}' is not an acceptable base type")

    def __reduce_ex__(self, protocol):
        raise TypeError(f"cannot pickle '_contextvars.{type(self).__name__}' object")


def _checked(key):
    if type(key) is not ContextVar:
        raise TypeError(f"a ContextVar key was expected, got {key!r}")
    return key


@Mapping.register
class Context(_Final):
    __slots__ = ("_values", "_is_shared", "_is_entered", "__weakref__")

    def __init__(self, *args, **kwargs):
        if args or kwargs:
            raise TypeError("Context() does not accept any arguments")
        self._values = {}
        self._is_shared = self._is_entered = False

    def run(self, callable, /, *args, **kwargs):
        if self._is_entered:
            raise RuntimeError(f"cannot enter context: {self!r} is already entered")
        state = run_state()
        outer = state.get("context", _outermost)
        state["context"] = self
        self._is_entered = True
        try:
            return callable(*args, **kwargs)
        finally:
            self._is_entered = False
            state["context"] = outer

    def copy(self):
        copy = object.__new__(Context)
        copy._values = self._values
        copy._is_shared = self._is_shared = True
        copy._is_entered = False
        return copy

    def _writable(self):
        if self._is_shared:
            self._values = self._values.copy()
            self._is_shared = False
        return self._values

    def _snapshot(self):
        self._is_shared = True
        return self._values

    def __getitem__(self, key):
        return self._values[_checked(key)]

    def __contains__(self, key):
        return _checked(key) in self._values

    def get(self, key, default=None, /):
        return self._values.get(_checked(key), default)

    def __len__(self):
        return len(self._values)

    def __iter__(self):
        return iter(self._snapshot())

    def keys(self):
        return self._snapshot().keys()

    def values(self):
        return self._snapshot().values()

    def items(self):
        return self._snapshot().items()

    def __eq__(self, other):
        return self._values == other._values if type(other) is Context else NotImplemented


class ContextVar(_Final):
    __slots__ = ("_name", "_default")
    __class_getitem__ = classmethod(_GenericAlias)

    def __init__(self, *args, default=_NO_DEFAULT):
        if len(args) != 1:
            raise TypeError(f"ContextVar() takes exactly 1 positional argument ({len(args)} given)")
        if not isinstance(args[0], str):
            raise TypeError("context variable name must be a str")
        self._name, self._default = args[0], default

    @property
    def name(self):
        return self._name

    def get(self, default=_NO_DEFAULT, /):
        value = _current()._values.get(self, self._default if default is _NO_DEFAULT else default)
        if value is _NO_DEFAULT:
            raise LookupError(self)
        return value

    def set(self, value, /):
        token = object.__new__(Token)
        context = _current()
        values = context._writable()
        token._context, token._var, token._old, token._is_used = context, self, values.get(self, _NO_DEFAULT), False
        values[self] = value
        return token

    def reset(self, token, /):
        if type(token) is not Token:
            raise TypeError(f"expected an instance of Token, got {token!r}")
        if token._is_used:
            raise RuntimeError(f"{token!r} has already been used once")
        if token._var is not self:
            raise ValueError(f"{token!r} was created by a different ContextVar")
        if token._context is not _current():
            raise ValueError(f"{token!r} was created in a different Context")
        token._is_used = True
        if token._old is _NO_DEFAULT:
            del token._context._writable()[self]
        else:
            token._context._writable()[self] = token._old

    def __repr__(self):
        default = "" if self._default is _NO_DEFAULT else f" default={self._default!r}"
        return f"<ContextVar name={self._name!r}{default} at {id(self):#x}>"


class _Missing:
    __slots__ = ()

    def __repr__(self):
        return "<Token.MISSING>"


class Token(_Final):
    __slots__ = ("_context", "_var", "_old", "_is_used")
    __class_getitem__ = classmethod(_GenericAlias)
    __hash__ = None
    MISSING = _Missing()

    def __init__(self, *args, **kwargs):
        raise RuntimeError("Tokens can only be created by ContextVars")

    @property
    def var(self):
        return self._var

    @property
    def old_value(self):
        return Token.MISSING if self._old is _NO_DEFAULT else self._old

    def __repr__(self):
        return f"<Token{' used' if self._is_used else ''} var={self._var!r} at {id(self):#x}>"


# The outermost context lasts as long as the sandbox, as its variables do. Each run enters others by itself.
_outermost = Context()


def _current():
    return run_state().get("context", _outermost)


def copy_context():
    return _current().copy()
