
_registrations = 0


def get_cache_token():
    return _registrations


def abstractmethod(funcobj):
    funcobj.__isabstractmethod__ = True
    return funcobj


def abstractclassmethod(func):
    return classmethod(abstractmethod(func))


def abstractstaticmethod(func):
    return staticmethod(abstractmethod(func))


def abstractproperty(func):
    return property(abstractmethod(func))


def _is_abstract(value):
    return getattr(value, "__isabstractmethod__", False)


def update_abstractmethods(cls):
    if isinstance(cls, ABCMeta):
        names = {name for name, value in cls.__dict__.items() if _is_abstract(value)}
        for base in cls.__bases__:
            for name in getattr(base, "__abstractmethods__", ()):
                if _is_abstract(getattr(cls, name, None)):
                    names.add(name)
        cls.__abstractmethods__ = frozenset(names)
    return cls


class _Relations:
    """An ABC's virtual subclasses, and its verdicts since the last registration anywhere."""

    def __init__(self):
        self.registered = []
        self.verdicts = {}
        self.token = _registrations


def _decide(cls, subclass):
    verdict = cls.__subclasshook__(subclass)
    if verdict is not NotImplemented:
        return bool(verdict)
    if cls in subclass.__mro__:
        return True
    for other in cls._abc_impl.registered + type.__subclasses__(cls):
        if issubclass(subclass, other):
            return True
    return False


class ABCMeta(type):
    def __new__(mcls, name, bases, namespace, /, **kwargs):
        cls = super().__new__(mcls, name, bases, namespace, **kwargs)
        cls._abc_impl = _Relations()
        return update_abstractmethods(cls)

    def register(cls, subclass):
        global _registrations
        if not isinstance(subclass, type):
            raise TypeError("Can only register classes")
        if not issubclass(subclass, cls):
            if issubclass(cls, subclass):
                raise RuntimeError("Refusing to create an inheritance cycle")
            cls._abc_impl.registered.append(subclass)
            _registrations += 1
        return subclass

    def __instancecheck__(cls, instance):
        relations = cls._abc_impl
        verdict = relations.verdicts.get(type(instance))
        if verdict is None or relations.token != _registrations:
            return cls.__subclasscheck__(type(instance))
        return verdict

    def __subclasscheck__(cls, subclass):
        if not isinstance(subclass, type):
            raise TypeError("issubclass() arg 1 must be a class")
        relations = cls._abc_impl
        if relations.token != _registrations:
            relations.verdicts = {}
            relations.token = _registrations
        verdict = relations.verdicts.get(subclass)
        if verdict is None:
            verdict = relations.verdicts[subclass] = _decide(cls, subclass)
        return verdict


class ABC(metaclass=ABCMeta):
    __slots__ = ()
