import operator
import pickle
import types
import warnings


class Real(float):
    pass


class Odd:
    __index__ = __int__ = lambda self: True
    __float__ = lambda self: Real(2)
    __complex__ = lambda self: type("Pair", (complex,), {})(3j)


class Truncating:
    __trunc__ = lambda self: 4


with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    print(operator.index(Odd()), int(Odd()), float(Odd()), complex(Odd()), int(Truncating()))
print([each.category.__name__ for each in caught])

print([pickle.loads(pickle.dumps(each)) is each for each in (str.maketrans, int.__new__)])

module = types.ModuleType("made")
module.__loader__ = "by hand"
print(module, module.__annotations__)

nested = []
for _ in range(1100):
    nested = [nested]
try:
    repr(nested)
except RecursionError:
    print("too deep")

try:
    del (lambda: 0).__dict__
except TypeError as error:
    print(error)
