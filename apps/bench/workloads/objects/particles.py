# Floats, many of them whole, in the attributes of short-lived objects.
from math import cos, sin, sqrt

ROUNDS = 2800


class Particle(object):
    GRAVITY = -1.0

    def __init__(self, i):
        self.x, self.y = float(i % 40), float(i // 40)
        self.vx, self.vy = float(round(3 * cos(i))), 2 * sin(i)

    def moved(self, dt):
        self.vy += self.GRAVITY * dt
        self.x += self.vx * dt
        self.y += self.vy * dt
        if self.y < 0.0:
            self.y, self.vy = 0.0, abs(self.vy) * 0.5
        if not 0.0 <= self.x <= 40.0:
            self.vx = -self.vx
        return Bounds(self.x, self.y)


class Bounds(object):
    def __init__(self, x, y):
        self.x = x
        self.y = y

    def widen(self, other):
        self.x = other.x if other.x > self.x else self.x
        self.y = other.y if other.y > self.y else self.y


def main():
    particles = [Particle(i) for i in range(1000)]
    total = 0.0
    for _ in range(ROUNDS):
        bounds = Bounds(0.0, 0.0)
        for particle in particles:
            bounds.widen(particle.moved(1.0))
        total += sqrt(bounds.x**2 + bounds.y**2)
    print("%.4f" % total)


main()
