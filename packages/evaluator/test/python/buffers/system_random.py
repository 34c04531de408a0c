import random


def show(*actions):
    for action in actions:
        try:
            print(ascii(action()))
        except Exception as error:
            print(type(error).__name__, error)


source = random.SystemRandom(7)
print(len({source.getrandbits(100) for _ in range(20)}), len(source.randbytes(5)), {source.randrange(3) for _ in range(200)})
print(all(0 <= source.random() < 1 for _ in range(50)), source.getrandbits(0), type(source))
show(source.getstate, lambda: source.getrandbits(-1))
