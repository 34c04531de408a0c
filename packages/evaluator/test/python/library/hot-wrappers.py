# Calls stay right once their sites are hot.
import functools
p = functools.partial(lambda a, b=0: a + b, 1)
@functools.lru_cache(8)
def f(a, b=0): return a + b
class C:
    @functools.lru_cache(None)
    def m(self, a=1): return a
c = C()
print(sum(p(b=i) + p(i) + f(i % 5, b=1) + f(i % 3) + f(1, 2) + c.m(a=i % 2) + c.m(3) for i in range(500)), f.cache_info())
