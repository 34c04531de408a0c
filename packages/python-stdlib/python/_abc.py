"""The machinery under `abc.ABCMeta`. Classes are never freed here, so its caches are plain sets, which are quick."""

_token = 0


class _abc_data:
    __slots__ = ("registry", "accepted", "refused", "token")

    def __init__(self):
        self.registry = []
        self.accepted = set()
        self.refused = set()
        self.token = _token


def get_cache_token():
    return _token


def _abc_init(cls):
    names = {name for name, value in cls.__dict__.items() if getattr(value, "__isabstractmethod__", False)}
    for base in cls.__bases__:
        for name in getattr(base, "__abstractmethods__", ()):
            if getattr(getattr(cls, name, None), "__isabstractmethod__", False):
                names.add(name)
    cls.__abstractmethods__ = frozenset(names)
    cls._abc_impl = _abc_data()


def _abc_register(cls, subclass):
    global _token
    if not isinstance(subclass, type):
        raise TypeError("Can only register classes")
    if not issubclass(subclass, cls):
        if issubclass(cls, subclass):
            raise RuntimeError("Refusing to create an inheritance cycle")
        cls._abc_impl.registry.append(subclass)
        _token += 1
    return subclass


def _abc_instancecheck(cls, instance):
    claimed = instance.__class__
    data = cls._abc_impl
    if claimed in data.accepted:
        return True
    if type(instance) is not claimed:
        return cls.__subclasscheck__(claimed) or cls.__subclasscheck__(type(instance))
    return False if data.token == _token and claimed in data.refused else cls.__subclasscheck__(claimed)


def _decide(cls, subclass):
    verdict = cls.__subclasshook__(subclass)
    if verdict is not NotImplemented:
        if not isinstance(verdict, bool):
            raise AssertionError("__subclasshook__ must return either False, True, or NotImplemented")
        return verdict
    if cls in subclass.__mro__:
        return True
    children = cls.__subclasses__()
    if not isinstance(children, list):
        raise TypeError("__subclasses__() must return a list")
    for other in cls._abc_impl.registry + children:
        if issubclass(subclass, other):
            return True
    return False


def _abc_subclasscheck(cls, subclass):
    if not isinstance(subclass, type):
        raise TypeError("issubclass() arg 1 must be a class")
    data = cls._abc_impl
    if subclass in data.accepted:
        return True
    if data.token != _token:
        data.refused.clear()
        data.token = _token
    elif subclass in data.refused:
        return False
    verdict = _decide(cls, subclass)
    (data.accepted if verdict else data.refused).add(subclass)
    return verdict


def _get_dump(cls):
    data = cls._abc_impl
    return set(data.registry), set(data.accepted), set(data.refused), data.token


def _reset_registry(cls):
    cls._abc_impl.registry.clear()


def _reset_caches(cls):
    cls._abc_impl.accepted.clear()
    cls._abc_impl.refused.clear()
