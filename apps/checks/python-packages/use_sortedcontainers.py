import pickle

from sortedcontainers import SortedDict, SortedList, SortedSet

numbers = SortedList(n * 7919 % 5003 for n in range(3000))
del numbers[10:2000:3]
print(numbers[500], numbers.bisect(2500), list(numbers.irange(40, 60)))
stock = SortedDict(pear=1, fig=2, kiwi=3)
stock["apple"] = 4
print(stock, stock.peekitem(0), stock.keys()[1:], pickle.loads(pickle.dumps(stock)) == stock, SortedSet("fig") | set("pear"))
