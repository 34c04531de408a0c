# Recursive generators, delegation and `send`.
ROUNDS = 170


class Tree:
    def __init__(self, low, high):
        self.value = middle = (low + high) // 2
        self.left = Tree(low, middle) if low < middle else None
        self.right = Tree(middle + 1, high) if middle + 1 < high else None

    def __iter__(self):
        if self.left:
            yield from self.left
        yield self.value
        if self.right:
            yield from self.right


def smoother():
    level = 0
    while True:
        level = (level * 3 + (yield level)) // 4


def pairs(items):
    items = iter(items)
    previous = next(items)
    for item in items:
        yield previous, item
        previous = item


tree, smooth, total = Tree(0, 10000), smoother(), 0
next(smooth)
for _ in range(ROUNDS):
    for a, b in pairs(x for x in tree if x % 3):
        total += smooth.send(a ^ b)
print(total)
