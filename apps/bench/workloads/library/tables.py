# Sorting, grouping and counting rows.
from bisect import bisect_left
from collections import Counter, namedtuple
from itertools import accumulate, groupby
from operator import attrgetter

ROUNDS = 120
Sale = namedtuple("Sale", "region product amount")
total = 0
for turn in range(ROUNDS):
    sales = [Sale("r%d" % (i * 7 % 23), "p{}".format(i * i % 101), (i * 7919 + turn) % 1000) for i in range(4000)]
    sales.sort(key=lambda sale: (sale.region, -sale.amount))
    sums = {region: sum(map(attrgetter("amount"), rows)) for region, rows in groupby(sales, attrgetter("region"))}
    running = list(accumulate(sorted(sale.amount for sale in sales)))
    total += max(sums.values()) + sum(bisect_left(running, n) for n in range(0, 10**6, 1000))
    total += Counter(sale.product for sale in sales).most_common(3)[0][1]
    total += len([dict(zip(Sale._fields, sale)) for sale in sorted(sales) if sale.amount % 2])
print(total)
