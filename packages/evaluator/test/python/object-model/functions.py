import math
import types


class A:
    __slots__ = ("a", "a")
    root = math.sqrt
    size = len


x = A()
x.a = 1
print(A.root(9), x.size([1]), x.a, hasattr(len, "__get__"))
for each in len, [].append, str.join, object.__init__, object().__str__, dict.fromkeys:
    print(type(each).__name__, each.__name__)
print(str.join, object.__init__, str.join.__objclass__)


def outer(n):
    def inner(a, /, b=2, *rest, c, **more):
        "Doc."
        yield n

    def bump():
        nonlocal n
        n += 1

    return inner, bump


inner, bump = outer(1)
code = inner.__code__
print(code is inner.__code__, code.co_flags, code.co_varnames, code.co_freevars, code.co_firstlineno, code.co_nlocals)
(cell,) = inner.__closure__
bump()
print(cell.cell_contents)
cell.cell_contents = 10
print(next(inner(0, c=0)))
twin = types.FunctionType(code, globals(), "twin", (5,), (type(cell)(7),))
print(twin.__name__, twin.__defaults__, next(twin(0, c=0)))
renamed = code.replace(co_name="other")
print(renamed.co_name, renamed == code, code.replace() == code)
inner.__code__ = renamed
print(inner.__code__.co_name)
try:
    type(cell)().cell_contents
except ValueError as error:
    print(error)
