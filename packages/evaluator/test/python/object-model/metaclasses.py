import builtins


class Extra:
    colour = "red"


class Meta(type):
    def mro(cls):
        return [cls, Extra, object]


class A(metaclass=Meta):
    def swap(self):
        nonlocal __class__
        __class__ = Extra
        seen = __class__
        del __class__
        return seen


print(A().colour, A.__mro__, A().swap(), type("B", (), {}).__module__, bool(A.__flags__ & 512), bool(int.__flags__ & 512))


class Pretend:
    def __init__(self, *bases):
        self.__bases__ = bases


base = Pretend()
print(issubclass(Pretend(Pretend(base)), base), issubclass(Pretend(), base), isinstance(1, base))


class Documented(property):
    "The class's own."


@Documented
def size(self):
    "The getter's."


print(size.__doc__, size.setter(print).__doc__, float.__getformat__("double"))

builtins.shout = str.upper
print(shout("a"), __builtins__ is builtins)
del builtins.shout
try:
    shout
except NameError as error:
    print(error)
