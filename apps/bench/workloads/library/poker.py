# `random`, `itertools` and `functools`.
import random
from functools import lru_cache, reduce
from itertools import combinations, product

ROUNDS = 31000
DECK = list(product(range(13), "shdc"))


@lru_cache(maxsize=None)
def shape(ranks):
    return tuple(sorted((ranks.count(rank) for rank in set(ranks)), reverse=True))


def strength(hand):
    ranks, suits = zip(*hand)
    return shape(tuple(sorted(ranks))), len(set(suits)) == 1, max(ranks)


random.seed(4)
total = 0
for _ in range(ROUNDS):
    random.shuffle(DECK)
    counts, flush, high = max(map(strength, combinations(DECK[:7], 5)))
    total += reduce(lambda a, b: a * 5 + b, counts) + flush + high
    total += sum(random.randint(1, 6) for _ in range(10)) + (random.random() < 0.5) + random.choice(DECK)[0]
print(total)
