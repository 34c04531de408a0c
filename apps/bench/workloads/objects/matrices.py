# Relaxation and elimination on a matrix class with tuple subscripts, then power iteration by small functions.
ROUNDS = 140


class Matrix:
    def __init__(self, size):
        self.size = size
        self.cells = [0.0] * (size * size)

    def __getitem__(self, place):
        row, column = place
        return self.cells[row * self.size + column]

    def __setitem__(self, place, value):
        row, column = place
        self.cells[row * self.size + column] = value


def relax(m):
    for i in range(1, m.size - 1):
        for j in range(1, m.size - 1):
            m[i, j] = 0.25 * (m[i - 1, j] + m[i + 1, j] + m[i, j - 1] + m[i, j + 1])


def entry(i, j):
    return 1.0 / (1 + abs(i - j) + (i * j) // 7)


def times(vector):
    result = []
    for i in range(len(vector)):
        total = 0
        for j, x in enumerate(vector):
            total += entry(i, j) * x
        result.append(total)
    return result


def eliminate(n):
    rows = [[entry(i, j) + (i == j) for j in range(n)] for i in range(n)]
    for k in range(n):
        for i in range(k + 1, n):
            factor = rows[i][k] / rows[k][k]
            for j in range(k, n):
                rows[i][j] -= factor * rows[k][j]
    return rows[-1][-1]


plate, vector = Matrix(80), [1] * 120
for i in range(80):
    plate[0, i] = 100.0
for _ in range(ROUNDS):
    relax(plate)
    vector = times(vector)
    vector = [x / vector[0] for x in vector]
    pivot = eliminate(50)
print(f"{plate[3, 40]:.6f} {vector[9]:.6f} {pivot:.6f}")
