# Slices, slice assignment, `insert` and `pop`.
ROUNDS = 400000


def main():
    stack, flips = list(range(10)), 0
    for turn in range(ROUNDS):
        stack.insert(turn * 7 % 10, stack.pop(turn % 9))
        pile = stack[:]
        for size in range(len(pile), 1, -1):
            top = pile.index(size - 1)
            if top != size - 1:
                pile[: top + 1] = pile[top::-1]
                pile[:size] = pile[:size][::-1]
                flips += 2
        stack = stack[1:] + stack[:1]
    print(flips)


main()
