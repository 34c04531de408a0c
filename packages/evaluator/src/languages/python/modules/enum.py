
__all__ = [
    "EnumType", "EnumMeta", "Enum", "ReprEnum", "IntEnum", "StrEnum", "Flag", "IntFlag", "auto", "unique", "member",
    "nonmember", "verify", "UNIQUE", "CONTINUOUS", "NAMED_FLAGS", "STRICT", "CONFORM", "EJECT", "KEEP",
    "property",
]

STRICT, CONFORM, EJECT, KEEP = "strict", "conform", "eject", "keep"
UNIQUE, CONTINUOUS, NAMED_FLAGS = "unique", "continuous", "named flags"
Enum = ReprEnum = Flag = None
# A member may share its name with any property, so enums need no kind of their own.
globals()["property"] = property
_mappingproxy = type(type.__dict__)
_HOOKS = ("_order_", "_missing_", "_generate_next_value_", "_ignore_", "_numeric_repr_")


class auto:
    def __init__(self):
        self.value = None

    def __repr__(self):
        return "auto(_auto_null)"


class member:
    def __init__(self, value):
        self.value = value


class nonmember:
    def __init__(self, value):
        self.value = value


def _is_descriptor(value):
    return hasattr(value, "__get__") or hasattr(value, "__set__") or hasattr(value, "__delete__")


class _Namespace(dict):
    """The body of an enum class. It notes which names are members, and gives auto() its values at once."""

    def __init__(self, class_name, next_value):
        self.private = f"_{class_name}__"
        self.next_value = next_value
        self.members = {}
        self.ignored = ()
        self.has_numbered = False

    def __setitem__(self, name, value):
        if name in self.members:
            raise TypeError(f"{name!r} already defined as {self[name]!r}")
        if len(name) > 2 and name[0] == name[-1] == "_" and name[1] != "_" != name[-2] and name not in _HOOKS:
            raise ValueError(f"_sunder_ names, such as {name!r}, are reserved for future Enum use")
        if name == "_generate_next_value_":
            if self.has_numbered:
                raise TypeError("_generate_next_value_ must be defined before members")
            self.next_value = getattr(value, "__func__", value)
        elif name == "_ignore_":
            self.ignored = list(_split(value))
        elif isinstance(value, nonmember):
            value = value.value
        elif len(name) > 2 and name[0] == name[-1] == "_" or name.startswith(self.private) or name in self.ignored:
            pass
        elif isinstance(value, member) or not _is_descriptor(value):
            value = value.value if isinstance(value, member) else value
            if type(value) is tuple:
                value = tuple([self.resolve(name, item) for item in value])
            value = self.members[name] = self.resolve(name, value)
        dict.__setitem__(self, name, value)

    def resolve(self, name, value):
        if not isinstance(value, auto):
            return value
        if value.value is None:
            self.has_numbered = True
            value.value = self.next_value(name, 1, len(self.members), list(self.members.values()))
        return value.value


class _Shared:
    """For a member called "name" or "value": the class sees the member, and instances the property."""

    def __init__(self, member, attribute):
        self.member = member
        self.attribute = attribute

    def __get__(self, instance, owner=None):
        return self.member if instance is None else self.attribute.__get__(instance, owner)


def _data_type(cls):
    """The class that the members' values are mixed in from."""
    for base in cls.__mro__[:-1]:
        if not isinstance(base, EnumType):
            if any("__new__" in vars(c) or "__dataclass_fields__" in vars(c) for c in base.__mro__[:-1]):
                return base
    return object


def _find_member(cls, value):
    try:
        return cls._value2member_map_.get(value)
    except TypeError:
        return next((m for m in cls._member_map_.values() if m._value_ == value), None)


def _add_member(cls, name, value):
    args = value if isinstance(value, tuple) else (value,)
    data_type, new = cls._member_type_, getattr(cls, "_new_member_", None)
    if data_type is tuple:
        args = (args,)
    made = object.__new__(cls) if new is None and data_type is object else (new or data_type.__new__)(cls, *args)
    if not hasattr(made, "_value_"):
        made._value_ = value if data_type is object else data_type(*args)
    value = made._value_
    made._name_ = name
    made.__objclass__ = cls
    if cls.__init__ is not object.__init__:
        made.__init__(*args)
    made._sort_order_ = len(cls._member_names_)
    original = _find_member(cls, value)
    if original is not None:
        made = original
    elif not issubclass(cls, Flag) or (value > 0 and value & (value - 1) == 0):
        cls._member_names_.append(name)
    inherited = getattr(cls, name, None)
    setattr(cls, name, _Shared(made, inherited) if isinstance(inherited, property) else made)
    cls._member_map_[name] = made
    try:
        cls._value2member_map_.setdefault(value, made)
    except TypeError:
        pass  # It cannot be hashed, and will be found by searching.


def _choose_texts(cls, bases, body):
    """The enum's ways of showing a member come before the data type's, except for str() of a ReprEnum."""
    data_type = cls._member_type_
    if ReprEnum in bases:
        if "__format__" not in body:
            cls.__format__ = data_type.__format__
        if "__str__" not in body:
            cls.__str__ = data_type.__repr__ if data_type.__str__ is object.__str__ else data_type.__str__
    for name in "__repr__", "__str__", "__format__":
        if name not in vars(cls) and getattr(cls, name) in (getattr(data_type, name), getattr(object, name)):
            setattr(cls, name, getattr(bases[-1], name))
    if Flag is not None and issubclass(cls, Flag):
        for name in "__or__", "__and__", "__xor__", "__ror__", "__rand__", "__rxor__", "__invert__":
            if name not in body:
                setattr(cls, name, getattr(Flag, name))


def _split(names):
    return names.replace(",", " ").split() if isinstance(names, str) else names


def _check_order(cls, order):
    expected = [name for name in _split(order) if name in cls._member_names_ or name not in cls._member_map_]
    if expected != cls._member_names_:
        raise TypeError(f"member order does not match _order_:\n  {cls._member_names_!r}\n  {expected!r}")


class EnumType(type):
    @classmethod
    def __prepare__(mcls, name, bases, **kwargs):
        for base in bases:
            if isinstance(base, EnumType) and base._member_map_:
                raise TypeError(f"<enum {name!r}> cannot extend {base!r}")
        return _Namespace(name, getattr(bases[-1], "_generate_next_value_", None) if bases else None)

    def __new__(mcls, name, bases, namespace, *, boundary=None, **kwargs):
        if invalid := [repr(key) for key in namespace.members if key in ("mro", "")]:
            raise ValueError("invalid enum member name(s) " + ",".join(invalid))
        left_out = {*namespace.members, *namespace.ignored, "_ignore_", "__new__"}
        body = {key: value for key, value in namespace.items() if key not in left_out}
        body.update(_member_names_=[], _member_map_={}, _value2member_map_={})
        if "__new__" in namespace:
            body["_new_member_"] = staticmethod(namespace["__new__"])
        if boundary is not None:
            body["_boundary_"] = boundary
        cls = super().__new__(mcls, name, bases, body, **kwargs)
        cls._member_type_ = _data_type(cls)
        if bases:
            _choose_texts(cls, bases, body)
        for key, value in namespace.members.items():
            _add_member(cls, key, value)
        if "_order_" in body:
            _check_order(cls, body["_order_"])
        return cls

    def __call__(cls, value, names=None, *, module="__main__", qualname=None, type=None, start=1, boundary=None):
        if names is not None:
            return cls._create_(value, names, module, qualname, type, start, boundary)
        found = value if value.__class__ is cls else _find_member(cls, value)
        if found is None:
            found = cls._missing_(value)
            if found is None:
                raise ValueError(f"{value!r} is not a valid {cls.__qualname__}")
            if not isinstance(found, cls) and getattr(cls, "_boundary_", None) != EJECT:
                raise TypeError(f"error in {cls.__name__}._missing_: returned {found!r} instead of None or a valid member")
        return found

    def _create_(cls, name, names, module, qualname, data_type, start, boundary):
        bases = (cls,) if data_type is None else (data_type, cls)
        namespace = type(cls).__prepare__(name, bases)
        for index, item in enumerate(names.items() if hasattr(names, "items") else _split(names)):
            if isinstance(item, str):
                item = item, cls._generate_next_value_(item, start, index, list(namespace.members.values()))
            namespace[item[0]] = item[1]
        namespace["__module__"] = module
        namespace["__qualname__"] = qualname or name
        return type(cls).__new__(type(cls), name, bases, namespace, boundary=boundary)

    @property
    def __members__(cls):
        return _mappingproxy(cls._member_map_)

    def __getitem__(cls, name):
        return cls._member_map_[name]

    def __iter__(cls):
        return iter([cls._member_map_[name] for name in cls._member_names_])

    def __reversed__(cls):
        return reversed(list(cls))

    def __len__(cls):
        return len(cls._member_names_)

    def __bool__(cls):
        return True

    def __contains__(cls, member):
        if not isinstance(member, Enum):
            raise TypeError(f"unsupported operand type(s) for 'in': '{type(member).__name__}' and '{type(cls).__name__}'")
        return isinstance(member, cls) and member._name_ in cls._member_map_

    def __repr__(cls):
        return f"<{'flag' if Flag is not None and issubclass(cls, Flag) else 'enum'} {cls.__name__!r}>"

    def __setattr__(cls, name, value):
        if name in cls._member_map_:
            raise AttributeError(f"cannot reassign member {name!r}")
        super().__setattr__(name, value)

    def __delattr__(cls, name):
        if name in cls._member_map_:
            raise AttributeError(f"{cls.__name__!r} cannot delete member {name!r}.")
        super().__delattr__(name)

    def __getattr__(cls, name):
        raise AttributeError(name)


EnumMeta = EnumType


def _read_only(name):
    def refuse(self, value):
        raise AttributeError(f"<enum 'Enum'> cannot set attribute {name!r}")

    return refuse


class Enum(metaclass=EnumType):
    name = property(lambda self: self._name_, _read_only("name"))
    value = property(lambda self: self._value_, _read_only("value"))

    @staticmethod
    def _generate_next_value_(name, start, count, last_values):
        numbers = [value for value in last_values if isinstance(value, (int, float))]
        return max(numbers) + 1 if numbers else start

    @classmethod
    def _missing_(cls, value):
        return None

    def __repr__(self):
        show = self._member_type_.__repr__
        shown = repr(self._value_) if show is object.__repr__ else show(self._value_)
        return f"<{type(self).__name__}.{self._name_}: {shown}>"

    def __str__(self):
        return f"{type(self).__name__}.{self._name_}"

    def __format__(self, spec):
        return format(str(self), spec)

    def __copy__(self):
        return self

    def __deepcopy__(self, memo):
        return self


class ReprEnum(Enum):
    pass


class IntEnum(int, ReprEnum):
    pass


class StrEnum(str, ReprEnum):
    def __new__(cls, value):
        if not isinstance(value, str):
            raise TypeError(f"{value!r} is not a string")
        return str.__new__(cls, value)

    @staticmethod
    def _generate_next_value_(name, start, count, last_values):
        return name.lower()


def _mask(flags):
    mask = 0
    for flag in flags:
        mask |= flag._value_
    return mask


def _bitwise(combine):
    def method(self, other):
        cls = type(self)
        if isinstance(other, cls):
            other = other._value_
        elif cls._member_type_ is object or not isinstance(other, cls._member_type_):
            return NotImplemented
        return cls(combine(self._value_, other))

    return method


class Flag(Enum, boundary=STRICT):
    @staticmethod
    def _generate_next_value_(name, start, count, last_values):
        return 1 << max(last_values).bit_length() if last_values else start

    @classmethod
    def _missing_(cls, value):
        if not isinstance(value, int):
            return None
        value = int(value)
        known = _mask(cls._member_map_.values())
        if value < 0:
            return cls(value + (1 << max(known.bit_length(), (~value).bit_length())))
        unknown = value & ~known
        if unknown and cls._boundary_ == STRICT:
            width = max(value.bit_length(), known.bit_length())
            raise ValueError(f"{cls!r} invalid value {value}\n    given 0b0 {value:0{width}b}\n  allowed 0b0 {known:0{width}b}")
        if unknown and cls._boundary_ != KEEP:
            return cls(value & known) if cls._boundary_ == CONFORM else value
        made = object.__new__(cls) if cls._member_type_ is object else cls._member_type_.__new__(cls, value)
        made._value_ = value
        names = [flag._name_ for flag in made]
        if value & known & ~_mask(cls):
            # Some of its bits are named only as part of a combination.
            names += [name for name, flag in cls._member_map_.items()
                      if name not in names and flag._value_ and flag._value_ & value == flag._value_]
        made._name_ = "|".join(names + [str(unknown)] if unknown else names) if names else None
        cls._value2member_map_[value] = made
        return made

    def __contains__(self, other):
        if not isinstance(other, type(self)):
            raise TypeError(f"unsupported operand type(s) for 'in': '{type(other).__name__}' and '{type(self).__name__}'")
        return other._value_ & self._value_ == other._value_

    def __iter__(self):
        return iter([flag for flag in type(self) if flag._value_ & self._value_])

    def __len__(self):
        return self._value_.bit_count()

    def __bool__(self):
        return self._value_ != 0

    def __repr__(self):
        return f"<{type(self).__name__}: {self._value_!r}>" if self._name_ is None else Enum.__repr__(self)

    def __str__(self):
        return f"{type(self).__name__}({self._value_!r})" if self._name_ is None else Enum.__str__(self)

    def __invert__(self):
        cls = type(self)
        return cls(~self._value_ if cls._boundary_ in (KEEP, EJECT) else _mask(cls) & ~self._value_)

    __or__ = __ror__ = _bitwise(lambda a, b: a | b)
    __and__ = __rand__ = _bitwise(lambda a, b: a & b)
    __xor__ = __rxor__ = _bitwise(lambda a, b: a ^ b)


class IntFlag(int, ReprEnum, Flag, boundary=KEEP):
    pass


def _aliases(enumeration):
    return ", ".join(f"{name} -> {m._name_}" for name, m in enumeration._member_map_.items() if name != m._name_)


def unique(enumeration):
    if aliases := _aliases(enumeration):
        raise ValueError(f"duplicate values found in {enumeration!r}: {aliases}")
    return enumeration


def verify(*checks):
    def check(enumeration):
        is_flag = issubclass(enumeration, Flag)
        if UNIQUE in checks and (aliases := _aliases(enumeration)):
            raise ValueError(f"aliases found in {enumeration!r}: {aliases}")
        if CONTINUOUS in checks and (places := {m.value.bit_length() if is_flag else m.value for m in enumeration}):
            gaps = [str(1 << n - 1 if is_flag else n) for n in range(min(places), max(places)) if n not in places]
            if gaps:
                kind = "flag" if is_flag else "enum"
                raise ValueError(f"invalid {kind} {enumeration.__name__!r}: missing values {', '.join(gaps)}")
        if NAMED_FLAGS in checks and (unnamed := _mask(enumeration._member_map_.values()) & ~_mask(enumeration)):
            raise ValueError(f"invalid Flag {enumeration.__name__!r}: aliases are missing combined values of {unnamed:#x}")
        return enumeration

    return check
