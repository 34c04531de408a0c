# Data without hooks is copied natively, and anything else by the protocol. The two must not differ.
from copy import copy, deepcopy


class Plain:
    def __init__(self, value):
        self.value = value


class Slotted(Plain):
    __slots__ = ("extra", "unset")


class Hooked:
    def __deepcopy__(self, memo):
        return "hooked"


def graph(last):
    shared = [1, 2.0, None]
    loop = ([],)
    loop[0].append(loop)
    slotted = Slotted(shared)
    slotted.extra = {"k": shared, (1, "a"): {2, 3}}
    opened = Plain(shared)
    vars(opened)["me"] = opened
    return [shared, loop, slotted, opened, (1, ("x", len, b"y")), last]


for last in (None, Hooked(), {Plain(1): 2}):
    old = graph(last)
    new = deepcopy(old)
    shared, loop, slotted, opened, constant, _ = new
    print(shared, shared is not old[0], slotted.value is shared is slotted.extra["k"] is opened.value)
    print(loop[0][0] is loop is not old[1], opened.me is opened, constant is old[4], hasattr(slotted, "unset"))
    print(slotted.extra[1, "a"], slotted.extra[1, "a"] is old[2].extra[1, "a"], list(vars(opened)))
print(next(iter(new[-1])) is next(iter(last)), new[-1][next(iter(new[-1]))])

twin = copy(slotted)
twin.value = 5
print(twin.extra is slotted.extra, slotted.value, copy(opened).me is opened)

own = Plain(1)
own.__deepcopy__ = lambda memo: "own"
print(deepcopy([own]))
Plain.__getstate__ = lambda self: {"value": "state"}
print(deepcopy(Plain(1)).value, copy(Plain(1)).value)

deep = []
for _ in range(150):
    deep = [deep]
print(deepcopy(deep) == deep)
