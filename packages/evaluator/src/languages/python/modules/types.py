
def _function():
    yield


async def _coroutine():
    pass


async def _async_generator():
    yield


class _Class:
    __slots__ = ("slot",)

    def method(self):
        pass


NoneType = type(None)
EllipsisType = type(...)
NotImplementedType = type(NotImplemented)
FunctionType = LambdaType = type(_function)
GeneratorType = type(_function())
CoroutineType = type(_coroutine())
AsyncGeneratorType = type(_async_generator())
MethodType = type(_Class().method)
BuiltinFunctionType = BuiltinMethodType = type(len)
MemberDescriptorType = type(_Class.slot)
GetSetDescriptorType = type(int.real)
MappingProxyType = type(type.__dict__)
ModuleType = type(__import__("sys"))
GenericAlias = type(list[int])
UnionType = type(int | str)


class SimpleNamespace:
    __slots__ = ("__dict__",)
    __showing = set()

    def __init__(self, /, **kwargs):
        self.__dict__.update(kwargs)

    def __repr__(self):
        name = "namespace" if type(self) is SimpleNamespace else type(self).__name__
        if id(self) in self.__showing:
            return name + "(...)"
        self.__showing.add(id(self))
        try:
            return name + "(" + ", ".join(f"{key}={value!r}" for key, value in vars(self).items()) + ")"
        finally:
            self.__showing.remove(id(self))

    def __eq__(self, other):
        return vars(self) == vars(other) if isinstance(other, SimpleNamespace) else NotImplemented


def coroutine(func):
    if not callable(func):
        raise TypeError("types.coroutine() expects a callable")
    generator, iterable_coroutine = 0x20, 0x100
    if type(func) is FunctionType and func.__code__.co_flags & generator:
        func.__code__ = func.__code__.replace(co_flags=func.__code__.co_flags | iterable_coroutine)
    return func


def resolve_bases(bases):
    resolved = []
    for base in bases:
        is_alias = not isinstance(base, type) and hasattr(base, "__mro_entries__")
        resolved += base.__mro_entries__(bases) if is_alias else [base]
    return tuple(resolved)


def new_class(name, bases=(), kwds=None, exec_body=None):
    kwds = dict(kwds or {})
    resolved = resolve_bases(bases)
    meta = kwds.pop("metaclass", type)
    for base in resolved:
        if isinstance(meta, type) and issubclass(type(base), meta):
            meta = type(base)
    namespace = meta.__prepare__(name, resolved, **kwds) if hasattr(meta, "__prepare__") else {}
    if exec_body is not None:
        exec_body(namespace)
    if resolved != bases:
        namespace["__orig_bases__"] = bases
    return meta(name, resolved, namespace, **kwds)
