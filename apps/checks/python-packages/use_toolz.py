from operator import add

import tlz
import toolz
from toolz import curried

WORDS = "fig pear fig plum kiwi pear fig".split()


@toolz.curry
def scale(factor, n, offset=0):
    return factor * n + offset


@toolz.memoize
def fibonacci(n):
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


print(toolz.frequencies(WORDS), toolz.groupby(len, WORDS), list(toolz.unique(WORDS)))
print(toolz.pipe(range(10), curried.filter(lambda n: n % 2), curried.map(scale(3)), curried.take(3), list))
print(scale(2)(offset=1)(5), fibonacci(60), toolz.compose(str, abs)(-4), toolz.juxt(min, max)(WORDS))
print(toolz.merge_with(sum, {"a": 1}, {"a": 2, "b": 3}), toolz.assoc_in({}, "ab", 1), toolz.reduceby(len, add, WORDS))
print(list(toolz.sliding_window(2, "abc")), list(toolz.partition_all(2, "abc")), list(toolz.merge_sorted([1, 3], [2])))
print(toolz.functoolz.num_required_args(scale.func), curried.reduce(add)([1, 2, 3]), tlz.first(WORDS))
