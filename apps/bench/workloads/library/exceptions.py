# Exceptions as control flow, with `finally` and `with`.
ROUNDS = 440000


class Found(Exception):
    def __init__(self, value):
        super().__init__(value)
        self.value = value


class Depth:
    level = 0

    def __enter__(self):
        self.level += 1

    def __exit__(self, kind, error, trace):
        self.level -= 1


def search(n, depth):
    with depth:
        if n % 3 == 0:
            raise Found(n + depth.level)
        search(n + 1, depth)


def main():
    depth, cache, total = Depth(), {}, 0
    for i in range(ROUNDS):
        try:
            search(i, depth)
        except Found as found:
            total += found.value
        try:
            total += cache.pop(i % 64)
        except KeyError:
            cache[i % 64] = i
        try:
            total += [1, 2, 3][i % 4] // (i % 5)
        except (IndexError, ZeroDivisionError):
            total -= 1
        finally:
            total %= 1000003
    print(total)


main()
