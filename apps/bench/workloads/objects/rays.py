# A ray tracer with overloaded operators, shadows and reflections.
import math

ROUNDS = 73


class Vec:
    def __init__(self, x, y, z):
        self.x = x
        self.y = y
        self.z = z

    def __add__(self, o):
        return Vec(self.x + o.x, self.y + o.y, self.z + o.z)

    def __sub__(self, o):
        return Vec(self.x - o.x, self.y - o.y, self.z - o.z)

    def __mul__(self, k):
        return Vec(self.x * k, self.y * k, self.z * k)

    def dot(self, o):
        return self.x * o.x + self.y * o.y + self.z * o.z

    def unit(self):
        return self * (1.0 / math.sqrt(self.dot(self)))


class Ball:
    def __init__(self, centre, radius):
        self.centre, self.radius = centre, radius

    def hit(self, origin, direction):
        gap = self.centre - origin
        along = gap.dot(direction)
        square = self.radius**2 - gap.dot(gap) + along * along
        return None if square < 0 else along - math.sqrt(square)

    def normal(self, point):
        return (point - self.centre).unit()


class Floor:
    def hit(self, origin, direction):
        if direction.y < 0:
            return (-1 - origin.y) / direction.y

    def normal(self, point):
        return Vec(0, 1, 0)


SCENE = [Floor()] + [Ball(Vec(i - 2, i % 2, 5), 0.6) for i in range(5)]
LIGHT = Vec(1, 2, -1).unit()


def nearest(origin, direction):
    hits = [(shape.hit(origin, direction), shape) for shape in SCENE]
    best = None
    for t, shape in hits:
        if t is not None and t > 1e-6 and (best is None or t < best[0]):
            best = t, shape
    return best


def shade(origin, direction, depth=0):
    found = nearest(origin, direction)
    if not found or depth > 2:
        return 0.1
    t, shape = found
    point = origin + direction * t
    normal = shape.normal(point)
    light = 0 if nearest(point, LIGHT) else max(0, normal.dot(LIGHT))
    return light + 0.4 * shade(point, direction - normal * (2 * direction.dot(normal)), depth + 1)


total = 0
for frame in range(ROUNDS):
    for y in range(40):
        for x in range(40):
            total += min(255, int(200 * shade(Vec(0, frame / 10, 0), Vec(x / 40 - 0.5, 0.5 - y / 40, 1).unit())))
print(total)
