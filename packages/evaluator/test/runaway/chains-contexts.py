last = ValueError()
for i in range(50000):
    e = ValueError(); e.__context__ = last; last = e
other = KeyError()
TypeError().__context__ = other
try: raise last
except ValueError:
    while True:
        try: raise other
        except KeyError: pass
