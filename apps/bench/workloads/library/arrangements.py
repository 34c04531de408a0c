# Generator expressions, small sets and tuples.
ROUNDS = 93


def arrangements(items):
    if len(items) <= 1:
        yield items
        return
    for i, item in enumerate(items):
        for rest in arrangements(items[:i] + items[i + 1 :]):
            yield (item,) + rest


def main(n):
    graceful = apart = 0
    for order in arrangements(tuple(range(n))):
        if len(set(abs(order[i] - order[i + 1]) for i in range(n - 1))) == n - 1:
            graceful += 1
        if all(a != b for a, b in enumerate(order)) and len({a + b for a, b in zip(order, range(n))}) > 5:
            apart += sum(x * x for x in tuple(order[i] for i in range(3)))
    return graceful, apart


print([main(7) for _ in range(ROUNDS)][-1])
