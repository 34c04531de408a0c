# A simulation of events with dataclasses, enums and properties.
from dataclasses import dataclass
from enum import Enum

ROUNDS = 430000


class Side(Enum):
    BUY = 1
    SELL = 2


@dataclass
class Order:
    side: Side
    price: int
    size: int

    @property
    def rank(self):
        return self.price if self.side is Side.BUY else -self.price


class Book:
    def __init__(self):
        self._orders = []

    def __len__(self):
        return len(self._orders)

    @property
    def best(self):
        return self._orders[-1]

    def rest(self, order):
        place = len(self)
        while place and self._orders[place - 1].rank > order.rank:
            place -= 1
        self._orders.insert(place, order)
        if len(self) > 12:
            del self._orders[0]

    def fill(self, order):
        traded = 0
        while self and order.size and self.best.rank + order.rank >= 0:
            size = min(order.size, self.best.size)
            traded += size * self.best.price
            order.size -= size
            self.best.size -= size
            if not self.best.size:
                self._orders.pop()
        return traded


buys, sells, seed, total = Book(), Book(), 3, 0
for _ in range(ROUNDS):
    seed = (seed * 1103515245 + 12345) % 2**31
    order = Order(Side.BUY if seed & 256 else Side.SELL, price=90 + seed % 21, size=1 + seed % 17)
    own, other = (buys, sells) if order.side == Side.BUY else (sells, buys)
    total += other.fill(order)
    if order.size:
        own.rest(order)
print(total)
