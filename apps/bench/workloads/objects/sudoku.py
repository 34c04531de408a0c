# Backtracking over cells that keep their candidates.
ROUNDS = 16


class Group:
    def __init__(self):
        self.used = [False] * 10


class Cell:
    def __init__(self, groups):
        self.groups = groups
        self.digit = 0

    def allows(self, digit):
        for group in self.groups:
            if group.used[digit]:
                return False
        return True

    def options(self):
        return [digit for digit in range(1, 10) if self.allows(digit)]

    def mark(self, digit, used):
        self.digit = digit if used else 0
        for group in self.groups:
            group.used[digit] = used


def solve(cells):
    free = [cell for cell in cells if not cell.digit]
    if not free:
        return True
    cell = min(free, key=lambda c: len(c.options()))
    for digit in cell.options():
        cell.mark(digit, True)
        if solve(free):
            return True
        cell.mark(digit, False)
    return False


total = 0
for turn in range(ROUNDS):
    puzzle = turn % 8
    groups = [Group() for _ in range(27)]
    cells = [Cell((groups[r], groups[9 + c], groups[18 + r // 3 * 3 + c // 3])) for r in range(9) for c in range(9)]
    for i in range(puzzle % 4, 81, 4):
        cells[i].mark((i // 9 * 3 + i // 27 + i + puzzle) % 9 + 1, True)
    total += solve(cells) + sum(i * cell.digit for i, cell in enumerate(cells))
print(total)
