import sys


def stack():
    frame, found = sys._getframe(1), []
    while frame is not None:
        found.append((frame.f_code.co_name, frame.f_lineno))
        frame = frame.f_back
    return found


class Thing:
    @property
    def place(self):
        return stack()

    def __bool__(self):
        seen.add(tuple(stack()))
        return True


def numbers():
    yield Thing().place


def middle(n):
    if n:
        return middle(n - 1)
    if Thing():
        return next(numbers())


# The stack reads the same while the functions are interpreted and once they are compiled.
seen = set()
for _ in range(400):
    seen.add(tuple(middle(2)))
for each in sorted(seen):
    print(each)


def deep(n):
    return deep(n - 1) if n else len(stack())


print(deep(900))
print(sys._getframe().f_globals is globals(), sys._getframe().f_locals is globals())
try:
    sys._getframe(5)
except ValueError as error:
    print(error)

space = {"__name__": "made", "sys": sys}
exec("def who(): return sys._getframe().f_globals['__name__']\nhere = sys._getframe().f_globals['__name__']", space)
print(space["who"](), space["here"], space["who"].__globals__ is space, stack.__globals__ is globals())


def own():
    return sys._getframe().f_code


print(own() is own.__code__, own().co_firstlineno, own().co_qualname)
