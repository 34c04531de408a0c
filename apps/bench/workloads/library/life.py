# Sets and dicts with tuple keys.
from collections import defaultdict

ROUNDS = 2300


def step(alive):
    counts = defaultdict(int)
    for x, y in alive:
        for dx, dy in ((-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0), (1, 1)):
            counts[(x + dx) % 64, (y + dy) % 64] += 1
    return {cell for cell, n in counts.items() if n == 3 or (n == 2 and cell in alive)}


alive = {(x, y) for x in range(64) for y in range(64) if (x * x * 7 + y * y * y + x * y) % 11 < 4}
changed = 0
for _ in range(ROUNDS):
    before, alive = alive, step(alive)
    changed += len(before ^ alive)
print(len(alive), changed)
