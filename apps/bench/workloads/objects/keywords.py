# Default, keyword and starred arguments, and a decorator.
ROUNDS = 1100000
calls = 0


def counted(function):
    def wrapper(*args, **kwargs):
        global calls
        calls += 1
        return function(*args, **kwargs)

    return wrapper


def clamp(value, low=0, high=100):
    return low if value < low else high if value > high else value


@counted
def price(base, quantity=1, *, discount=0, tax=20):
    return base * quantity * (100 - discount) * (100 + tax) // 10000


class Basket:
    def __init__(self, limit=1000003, total=0):
        self.limit = limit
        self.total = total

    def add(self, amount, times=1, refund=False):
        self.total = (self.total + (-amount if refund else amount) * times) % self.limit


def main():
    basket = Basket(total=5)
    for i in range(ROUNDS):
        basket.add(clamp(i % 150))
        basket.add(clamp(i % 90, high=60), refund=i % 4 == 0)
        basket.add(price(i % 40, discount=clamp(i % 30, low=5)), times=2)
        basket.add(amount=price(7, 3))
    print(basket.total, calls)


main()
