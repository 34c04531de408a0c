# Each site is warmed first, and then meets a change that its cache must notice.
def read(o): return o.x
def write(o, v): o.x = v
def call(o): return o.x()
def show(f, *args):
    try:
        for _ in range(80):
            result = f(*args)
        print(result)
    except (AttributeError, TypeError) as e:
        print(type(e).__name__)

print("a property hides what instances already hold")
class A: pass
class B(A): pass
b = B()
show(write, b, 1); show(read, b)
A.x = property(lambda self: "getter")
show(read, b); show(write, b, 2)
del A.x
show(read, b); show(write, b, 3); show(read, b)

print("hooks that come later")
class H: pass
h = H(); h.y = 1
def read_y(o): return o.y
def write_y(o): o.y = 2
show(read_y, h); show(write_y, h)
H.__getattribute__ = lambda self, name: name
show(read_y, h)
del H.__getattribute__
H.__setattr__ = lambda self, name, value: object.__setattr__(self, name, value * 10)
show(write_y, h); show(read_y, h)

print("an object becomes a descriptor")
class D: pass
class K: z = D()
k, other = K(), K()
k.z = "own"
def read_z(o): return type(o.z).__name__
for o in k, other, K: show(read_z, o)
D.__get__ = lambda self, instance, owner: 5
for o in k, other, K: show(read_z, o)
D.__set__ = lambda self, instance, value: None
show(read_z, k)
class E: pass
K.__dict__["z"].__class__ = E
for o in k, other, K: show(read_z, o)

print("an instance shadows a method")
class M:
    def x(self): return "method"
m, n = M(), M()
show(call, m)
n.x = lambda: "own"
show(call, m); show(call, n)
m.__dict__["x"] = lambda: "dict"
show(call, m)
del m.x, n.x
M.x = classmethod(lambda cls: cls.__name__)
show(call, m); show(call, M)
M.x = staticmethod(lambda: "static")
show(call, n); show(call, M)

print("classes and their metaclasses")
class Meta(type): pass
class Base(metaclass=Meta): w = 1
class Leaf(Base): pass
def read_w(o): return o.w
leaf = Leaf()
show(read_w, Leaf); Base.w += 1; show(read_w, Leaf); show(read_w, leaf)
Meta.w = property(lambda cls: "meta")
show(read_w, leaf); show(read_w, Leaf); del Meta.w; show(read_w, Leaf)
class Other(metaclass=Meta): w = "other"
Leaf.__bases__ = (Other,)
show(read_w, Leaf); show(read_w, leaf)
leaf.__class__ = Base
show(read_w, leaf)

print("modules")
import math
def root(): return math.sqrt(4), math.w
math.w = 1; show(root)
saved, math.sqrt, math.w = math.sqrt, str, 2; show(root)
del math.w; show(root)
math.sqrt = saved

print("slots")
class S: __slots__ = ("s",)
def read_s(o): return o.s
s = S(); show(read_s, s); s.s = 1; show(read_s, s); del s.s; show(read_s, s)
class T(S): s = "class"
t = T(); S.s.__set__(t, "slot"); show(read_s, t)
t.s = "dict"; print(t.s, S.s.__get__(t), vars(t))

print("names that JavaScript knows")
class J: pass
j = J()
for name in "__proto__", "constructor", "toString", "type", "payload", "dict", "0", "", "n" * 300:
    assert not hasattr(j, name)
    setattr(j, name, len(name))
    print(getattr(j, name), end=" ")
print([name[:12] for name in vars(j)])
many = J()
for i in range(2000): setattr(many, f"a{i}", i)
print(sum(getattr(many, f"a{i}") for i in range(2000)), list(vars(many))[126:130])

print("one site, many kinds of receiver")
class Own:
    def pop(self): return "own"
    def count(self, x): return "own"
class Sub(list):
    def pop(self): return "sub"
print([o.pop() for o in ([1], {2}, Own(), Sub([3]), bytearray(b"a"))])
print([o.count("a") for o in ("aa", ["a"], ("a",), Own(), Sub("aaa"))])
class Truth: pass
def test(o): return (1 if o else 0, o == h, o != h, isinstance(o, A))
truth = Truth(); show(test, truth)
Truth.__len__ = lambda self: 0
Truth.__eq__ = lambda self, other: True
show(test, truth)
class Posing(Truth): __class__ = A
truth.__class__ = Posing
show(test, truth)

print("a class's value changes in place")
class Counter: n = 0
class Heir(Counter): pass
class Apart(Counter): n = 0
heir, apart, shadowing = Heir(), Apart(), Heir()
shadowing.n = "own"
def count():
    Counter.n += 1
    return Counter.n, Heir.n, heir.n, apart.n, shadowing.n, getattr(heir, "n"), Counter.__dict__["n"]
show(count)
Heir.n = -1; show(count); del Heir.n; show(count)
Counter.n = property(lambda self: "getter")
print(heir.n, shadowing.n)

print("shortcuts for making and comparing")
from collections import namedtuple
Pair = namedtuple("Pair", "left right")
class Named(Pair): pass
def left(o): return o.left, o.__class__.__name__
named = Named(1, 2)
show(left, named); Named.left = "class"; show(left, named); named.left = "own"; show(left, named)
class Bare: pass
def make(): return vars(Bare())
show(make); show(Bare, 1)
Bare.__init__ = lambda self: setattr(self, "made", True)
show(make)
class Text(str): __eq__ = object.__eq__
print(Text("a") == "a", None == 0, h != None, A == A, type(h) == A)
