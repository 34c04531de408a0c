from pyrsistent import InvariantException, PRecord, field, freeze, inc, pdeque, thaw


class Order(PRecord):
    count = field(type=int, invariant=lambda count: (count > 0, "too few"))


stock = freeze({"figs": [1, 2, {"ripe": 3}]})
print(thaw(stock.transform(["figs", 2, "ripe"], inc)), stock, pdeque([1, 2, 3], maxlen=3).append(4))
try:
    Order(count=1).set(count=0)
except InvariantException as error:
    print(error.invariant_errors)
