class A:
    __eq__ = object.__ne__
a = A()
while True:
    try:
        a == a
    except RecursionError:
        pass
