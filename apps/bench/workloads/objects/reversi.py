# Alpha-beta search over a board of square objects.
ROUNDS = 140
EMPTY, DARK, LIGHT = 0, 1, 2
STEPS = [(dx, dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy]


class Square:
    def __init__(self, x, y):
        self.colour = EMPTY
        self.weight = 1 + 3 * (x in (0, 5)) + 3 * (y in (0, 5))

    def captures(self, colour):
        taken = []
        for line in self.lines:
            run = []
            for square in line:
                if square.colour == EMPTY:
                    break
                if square.colour == colour:
                    taken.extend(run)
                    break
                run.append(square)
        return taken


class Board:
    def __init__(self):
        grid = {(x, y): Square(x, y) for x in range(6) for y in range(6)}
        for (x, y), square in grid.items():
            rays = [[(x + dx * n, y + dy * n) for n in range(1, 6)] for dx, dy in STEPS]
            square.lines = [[grid[p] for p in ray if p in grid] for ray in rays]
        grid[2, 2].colour = grid[3, 3].colour = DARK
        grid[2, 3].colour = grid[3, 2].colour = LIGHT
        self.squares = list(grid.values())

    def paint(self, squares, colour):
        for square in squares:
            square.colour = colour

    def score(self, colour):
        return sum([s.weight if s.colour == colour else -s.weight for s in self.squares if s.colour])

    def search(self, colour, depth, alpha=-999, beta=999):
        best = None
        for square in self.squares if depth else ():
            taken = square.colour == EMPTY and square.captures(colour)
            if taken:
                self.paint(taken + [square], colour)
                value = -self.search(3 - colour, depth - 1, -beta, -alpha)[0]
                self.paint(taken, 3 - colour)
                square.colour = EMPTY
                if best is None or value > alpha:
                    alpha, best = max(alpha, value), square
                if alpha >= beta:
                    break
        return (alpha, best) if best else (self.score(colour), None)


for game in range(ROUNDS):
    board = Board()
    for turn in range(32):
        colour = 1 + turn % 2
        _, move = board.search(colour, 3)
        if move:
            board.paint(move.captures(colour) + [move], colour)
print(board.score(DARK))
