# `copy` gives CPython's results whether it copies natively or by the general protocol.
import copy
import copyreg
import sys
import weakref


class Plain:
    def __init__(self, part):
        self.part = part

    def method(self):
        return self


original = Plain([1, {"a": (2, [3])}])
identity = id(original)
for made in copy.copy(original), copy.deepcopy(original):
    print(id(made) != identity, made in {original}, made.part == original.part, made.part is original.part)

atoms = [len, Plain, Plain.method, Plain.method.__code__, range(3), weakref.ref(original), ..., 2j]
print([a is b for a, b in zip(atoms, copy.deepcopy(atoms))], [copy.copy(a) is a for a in atoms])
bound = copy.deepcopy([original, original.method])
print(bound[1]() is bound[0])

# Each kind of hook is honoured from the moment that it is installed.
copyreg.pickle(Plain, lambda plain: (str, ("reduced",)))
print(copy.copy(original), copy.deepcopy([original]))
del copyreg.dispatch_table[Plain]
for cls in Plain, dict, set:
    before = copy._deepcopy_dispatch.copy()
    copy._deepcopy_dispatch[cls] = lambda x, memo: {"hooked": 1}
    print([item == {"hooked": 1} for item in copy.deepcopy([Plain(1), {}, {1}])])
    del copy._deepcopy_dispatch[cls]
    copy._deepcopy_dispatch.update(before)
original.__reduce_ex__ = lambda protocol: (int, (protocol,))
print(copy.copy(original), copy.deepcopy([original]))


class Watched:
    __slots__ = ("slot",)

    def __setattr__(self, name, value):
        print("set", name, value)
        object.__setattr__(self, name, value)


watched = Watched()
watched.slot = [1]
print(copy.copy(watched).slot, copy.deepcopy(watched).slot)

memo = {}
part = [1]
print(copy.deepcopy([part], memo)[0] is memo[id(part)])
try:
    copy.deepcopy([[1], sys])
except TypeError as error:
    print(error)
