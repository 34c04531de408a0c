
import sys

__all__ = [
    "dataclass", "field", "Field", "FrozenInstanceError", "InitVar", "KW_ONLY", "MISSING",
    "fields", "asdict", "astuple", "make_dataclass", "replace", "is_dataclass",
]


class FrozenInstanceError(AttributeError):
    pass


class _MISSING_TYPE:
    pass


class _KW_ONLY_TYPE:
    pass


class _HAS_DEFAULT_FACTORY_CLASS:
    def __repr__(self):
        return "<factory>"


_HAS_DEFAULT_FACTORY = _HAS_DEFAULT_FACTORY_CLASS()
MISSING = _MISSING_TYPE()
KW_ONLY = _KW_ONLY_TYPE()


class InitVar:
    def __init__(self, type):
        self.type = type

    def __class_getitem__(cls, type):
        return InitVar(type)

    def __repr__(self):
        return f"dataclasses.InitVar[{self.type.__name__ if isinstance(self.type, type) else repr(self.type)}]"


# Packages read these private names of CPython's, and compare a field's `_field_type` with them.
_FIELD, _FIELD_CLASSVAR, _FIELD_INITVAR = "_FIELD", "_FIELD_CLASSVAR", "_FIELD_INITVAR"
_FIELDS = "__dataclass_fields__"
_KIND_NAMES = {None: None, "field": _FIELD, "ClassVar": _FIELD_CLASSVAR, "InitVar": _FIELD_INITVAR}


class Field:
    def __init__(self, default, default_factory, init, repr, hash, compare, metadata, kw_only):
        self.name = None
        self.type = None
        self.default = default
        self.default_factory = default_factory
        self.init = init
        self.repr = repr
        self.hash = hash
        self.compare = compare
        self.metadata = type(type.__dict__)({} if metadata is None else metadata)
        self.kw_only = kw_only
        self._kind = None

    def __repr__(self):
        shown = [f"{key}={value!r}" for key, value in vars(self).items() if key != "_kind"]
        return f"Field({','.join(shown)},_field_type={_KIND_NAMES[self._kind]})"

    @property
    def _field_type(self):
        return _KIND_NAMES[self._kind]

    def __set_name__(self, owner, name):
        if hasattr(type(self.default), "__set_name__"):
            self.default.__set_name__(owner, name)

    __class_getitem__ = classmethod(type(list[int]))


def field(*, default=MISSING, default_factory=MISSING, init=True, repr=True, hash=None, compare=True,
          metadata=None, kw_only=MISSING):
    if default is not MISSING and default_factory is not MISSING:
        raise ValueError("cannot specify both default and default_factory")
    return Field(default, default_factory, init, repr, hash, compare, metadata, kw_only)


def _kind_of(annotation):
    """The marker that an annotation is, or else "field"."""
    if isinstance(annotation, str):
        name = annotation.partition("[")[0].rpartition(".")[2].strip()
        return name if name in ("ClassVar", "InitVar", "KW_ONLY") else "field"
    if annotation is KW_ONLY:
        return "KW_ONLY"
    if annotation is InitVar or type(annotation) is InitVar:
        return "InitVar"
    if type(annotation).__module__ == "typing" and getattr(annotation, "__name__", None) == "ClassVar":
        return "ClassVar"
    return "field"


def _own_fields(cls, kw_only):
    annotations = cls.__dict__.get("__annotations__", {})
    for name, value in cls.__dict__.items():
        if isinstance(value, Field) and name not in annotations:
            raise TypeError(f"{name!r} is a field but has no type annotation")
    found = {}
    for name, annotation in annotations.items():
        kind = _kind_of(annotation)
        if kind == "KW_ONLY":
            kw_only = True
            continue
        f = getattr(cls, name, MISSING)
        if not isinstance(f, Field):
            f = field(default=MISSING if type(f).__name__ == "member_descriptor" else f)
        elif f.default is MISSING:
            delattr(cls, name)
        else:
            setattr(cls, name, f.default)
        f.name, f.type, f._kind = name, annotation, kind
        if kind != "field" and f.default_factory is not MISSING:
            raise TypeError(f"field {name} cannot have a default factory")
        if kind == "field" and type(f.default).__hash__ is None:
            raise ValueError(f"mutable default {type(f.default)} for field {name} is not allowed: use default_factory")
        if f.kw_only is MISSING:
            f.kw_only = kw_only
        found[name] = f
    return found


def _init_source(cls, members, frozen, slots, scope):
    this = "__dataclass_self__" if any(f.name == "self" for f in members) else "self"
    positional, keywords, body = [], [], []
    for f in members:
        name = value = parameter = f.name
        if f.default_factory is not MISSING:
            scope["_factory_" + name] = f.default_factory
            parameter += "=_MISSING"
            value = f"_factory_{name}()" + (f" if {name} is _MISSING else {name}" if f.init else "")
        elif f.default is not MISSING:
            scope["_default_" + name] = f.default
            parameter += "=_default_" + name
            if not f.init:
                value = "_default_" + name if slots else None
        elif not f.init:
            value = None
        elif not f.kw_only and positional and "=" in positional[-1]:
            raise TypeError(f"non-default argument {name!r} follows default argument")
        if f.init:
            (keywords if f.kw_only else positional).append(parameter)
        if value and f._kind == "field":
            body.append(f"_set({this}, {name!r}, {value})" if frozen else f"{this}.{name} = {value}")
    if hasattr(cls, "__post_init__"):
        body.append(f"{this}.__post_init__({', '.join(f.name for f in members if f._kind == 'InitVar')})")
    parameters = [this, *positional, "*", *keywords] if keywords else [this, *positional]
    return f"def __init__({', '.join(parameters)}): {'; '.join(body) or 'pass'}"


def _tuple_source(owner, members):
    return "(" + "".join(f"{owner}.{f.name}, " for f in members) + ")"


def _comparison_source(name, symbol, members):
    test = f"{_tuple_source('self', members)} {symbol} {_tuple_source('other', members)}"
    return f"def {name}(self, other): return {test} if other.__class__ is self.__class__ else NotImplemented"


def _make_repr(names):
    showing = set()

    def __repr__(self):
        if id(self) in showing:
            return "..."
        showing.add(id(self))
        try:
            return type(self).__qualname__ + "(" + ", ".join([f"{n}={getattr(self, n)!r}" for n in names]) + ")"
        finally:
            showing.remove(id(self))

    # `pprint` lays out a dataclass by its fields only if `__repr__` is marked as generated in this way.
    def generated(self):
        pass

    generated.__qualname__ = "__create_fn__.<locals>.__repr__"
    __repr__.__wrapped__ = generated
    return __repr__


def _freeze(cls, names):
    def __setattr__(self, name, value):
        if type(self) is cls or name in names:
            raise FrozenInstanceError(f"cannot assign to field {name!r}")
        super(cls, self).__setattr__(name, value)

    def __delattr__(self, name):
        if type(self) is cls or name in names:
            raise FrozenInstanceError(f"cannot delete field {name!r}")
        super(cls, self).__delattr__(name)

    for method in (__setattr__, __delattr__):
        if method.__name__ in cls.__dict__:
            raise TypeError(f"Cannot overwrite attribute {method.__name__} in class {cls.__name__}")
        method.__qualname__ = f"{cls.__qualname__}.{method.__name__}"
        setattr(cls, method.__name__, method)


def _restore_fields(self, values):
    for f, value in zip(fields(self), values):
        object.__setattr__(self, f.name, value)


def _with_slots(cls, names, weakref_slot):
    if "__slots__" in cls.__dict__:
        raise TypeError(f"{cls.__name__} already specifies __slots__")
    inherited = {name for base in cls.__mro__[1:] for name in base.__dict__.get("__slots__", ())}
    namespace = {key: value for key, value in cls.__dict__.items() if key not in (*names, "__dict__", "__weakref__")}
    namespace["__slots__"] = tuple(name for name in names if name not in inherited)
    if weakref_slot:
        namespace["__slots__"] += ("__weakref__",)
    namespace["__qualname__"] = cls.__qualname__
    if cls.__dataclass_params__.frozen:
        # The usual way to restore slots assigns to them.
        namespace.setdefault("__getstate__", lambda self: [getattr(self, name) for name in names])
        namespace.setdefault("__setstate__", _restore_fields)
    return type(cls)(cls.__name__, cls.__bases__, namespace)


def _describe(f):
    shown = f.type.__qualname__ if isinstance(f.type, type) else repr(f.type).replace("typing.", "")
    if isinstance(f.type, type) and f.type.__module__ != "builtins":
        shown = f"{f.type.__module__}.{shown}"
    if f.default_factory is not MISSING:
        return f"{f.name}: {shown} = <factory>"
    return f"{f.name}: {shown}" + ("" if f.default is MISSING else f" = {f.default!r}")


class _Signature:
    """The docstring of a class that has none: its signature, worked out only if somebody looks."""

    def __get__(self, instance, cls):
        parameters = _parameters(cls)
        keywords = [_describe(f) for f in parameters if f.kw_only]
        positional = [_describe(f) for f in parameters if not f.kw_only]
        return f"{cls.__name__}({', '.join(positional + ['*'] + keywords if keywords else positional)})"


def _parameters(cls):
    return [f for f in cls.__dataclass_fields__.values() if f.init and f._kind != "ClassVar"]


class _DataclassParams:
    def __init__(self, **options):
        self.__dict__.update(options)

    def __repr__(self):
        return "_DataclassParams(" + ",".join(f"{key}={value!r}" for key, value in vars(self).items()) + ")"


def _inherited_fields(cls, frozen):
    bases = [base for base in reversed(cls.__mro__[1:]) if is_dataclass(base)]
    if bases and any(base.__dataclass_params__.frozen for base in bases) != bool(frozen):
        mine, theirs = ("frozen", "non-frozen") if frozen else ("non-frozen", "frozen")
        raise TypeError(f"cannot inherit {mine} dataclass from a {theirs} one")
    return {name: f for base in bases for name, f in base.__dataclass_fields__.items()}


def _add_methods(cls, options, slots):
    own = set(cls.__dict__)
    members = fields(cls)
    compared = [f for f in members if f.compare]
    scope = {"__name__": cls.__module__, "_MISSING": _HAS_DEFAULT_FACTORY, "_set": object.__setattr__}
    sources = {}
    if options.init:
        parameters = [f for f in cls.__dataclass_fields__.values() if f._kind != "ClassVar"]
        sources["__init__"] = _init_source(cls, parameters, options.frozen, slots, scope)
    if options.eq:
        sources["__eq__"] = _comparison_source("__eq__", "==", compared)
    if options.order:
        for name, symbol in ("__lt__", "<"), ("__le__", "<="), ("__gt__", ">"), ("__ge__", ">="):
            if name in own:
                raise TypeError(
                    f"Cannot overwrite attribute {name} in class {cls.__name__}. Consider using functools.total_ordering")
            sources[name] = _comparison_source(name, symbol, compared)
    # A class that defines __eq__ is given a __hash__ of None, which its author did not write.
    if "__hash__" in own and (cls.__hash__ is not None or "__eq__" not in own):
        if options.unsafe_hash:
            raise TypeError(f"Cannot overwrite attribute __hash__ in class {cls.__name__}")
    elif options.unsafe_hash or (options.eq and options.frozen):
        hashed = [f for f in members if (f.compare if f.hash is None else f.hash)]
        sources["__hash__"] = f"def __hash__(self): return _hash({_tuple_source('self', hashed)})"
        scope["_hash"] = hash
        own.discard("__hash__")
    elif options.eq:
        cls.__hash__ = None
    exec("\n".join(sources.values()), scope)
    methods = {name: scope[name] for name in sources}
    if options.init:
        annotations = {f.name: f.type for f in _parameters(cls)}
        methods["__init__"].__annotations__ = annotations | {"return": None}
    if options.repr:
        methods["__repr__"] = _make_repr([f.name for f in members if f.repr])
    for name, method in methods.items():
        if name not in own:
            method.__qualname__ = f"{cls.__qualname__}.{name}"
            setattr(cls, name, method)


def dataclass(cls=None, /, *, init=True, repr=True, eq=True, order=False, unsafe_hash=False, frozen=False,
              match_args=True, kw_only=False, slots=False, weakref_slot=False):
    def decorate(cls):
        if order and not eq:
            raise ValueError("eq must be true if order is true")
        if weakref_slot and not slots:
            raise TypeError("weakref_slot is True but slots is False")
        members = _inherited_fields(cls, frozen) | _own_fields(cls, kw_only)
        options = _DataclassParams(init=init, repr=repr, eq=eq, order=order, unsafe_hash=unsafe_hash, frozen=frozen)
        cls.__dataclass_params__ = options
        cls.__dataclass_fields__ = members
        _add_methods(cls, options, slots)
        if match_args and "__match_args__" not in cls.__dict__:
            cls.__match_args__ = tuple([f.name for f in _parameters(cls) if not f.kw_only])
        if not cls.__doc__:
            cls.__doc__ = _Signature()
        names = [f.name for f in fields(cls)]
        if slots:
            cls = _with_slots(cls, names, weakref_slot)
        if frozen:
            _freeze(cls, names)
        if "abc" in sys.modules:
            sys.modules["abc"].update_abstractmethods(cls)
        return cls

    return decorate if cls is None else decorate(cls)


def is_dataclass(obj):
    return hasattr(obj if isinstance(obj, type) else type(obj), "__dataclass_fields__")


def fields(class_or_instance):
    if not hasattr(class_or_instance, "__dataclass_fields__"):
        raise TypeError("must be called with a dataclass type or instance")
    return tuple([f for f in class_or_instance.__dataclass_fields__.values() if f._kind == "field"])


def _require_instance(obj, caller):
    if not hasattr(type(obj), "__dataclass_fields__"):
        raise TypeError(f"{caller}() should be called on dataclass instances")


def _convert(value, build):
    """A deep copy, in which build has been given the (name, value) pairs of each dataclass."""
    cls = type(value)
    if value is None or cls in (int, str, float, bool):
        return value
    if hasattr(cls, "__dataclass_fields__"):
        return build([(f.name, _convert(getattr(value, f.name), build)) for f in fields(value)])
    if isinstance(value, (list, tuple)):
        items = [_convert(item, build) for item in value]
        return cls(*items) if hasattr(value, "_fields") else cls(items)
    if isinstance(value, dict):
        return cls([(_convert(key, build), _convert(item, build)) for key, item in value.items()])
    from copy import deepcopy
    return deepcopy(value)


def asdict(obj, *, dict_factory=dict):
    _require_instance(obj, "asdict")
    return _convert(obj, dict_factory)


def astuple(obj, *, tuple_factory=tuple):
    _require_instance(obj, "astuple")
    return _convert(obj, lambda pairs: tuple_factory([value for _, value in pairs]))


def replace(obj, /, **changes):
    _require_instance(obj, "replace")
    for name, f in obj.__dataclass_fields__.items():
        if f._kind == "ClassVar":
            continue
        if name in changes:
            if not f.init:
                raise ValueError(f"field {name} is declared with init=False, it cannot be specified with replace()")
        elif f.init:
            if f._kind == "InitVar" and f.default is MISSING:
                raise ValueError(f"InitVar {name!r} must be specified with replace()")
            changes[name] = getattr(obj, name)
    return type(obj)(**changes)


def make_dataclass(cls_name, fields, *, bases=(), namespace=None, **options):
    annotations = {}
    namespace = {"__module__": "types", **(namespace or {}), "__annotations__": annotations}
    for item in fields:
        name, annotation, *default = (item, "typing.Any") if isinstance(item, str) else item
        if not isinstance(name, str) or not name.isidentifier():
            raise TypeError(f"Field names must be valid identifiers: {name!r}")
        if name in annotations:
            raise TypeError(f"Field name duplicated: {name!r}")
        annotations[name] = annotation
        if default:
            namespace[name] = default[0]
    return dataclass(type(cls_name, bases, namespace), **options)
