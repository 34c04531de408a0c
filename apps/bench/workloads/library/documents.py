# JSON, written and read, in large and small pieces.
import json

ROUNDS = 95
orders = [
    {
        "id": 10**9 + i,
        "customer": {"name": f'Zoë "{i}"', "vip": i % 5 == 0, "note": None},
        "lines": [{"sku": f"A-{i * j}", "price": j * 1.25 + i / 7, "tags": ["new", "sale"][:j]} for j in range(3)],
    }
    for i in range(400)
]
total = 0
for _ in range(ROUNDS):
    text = json.dumps(orders)
    total += len(text) + (json.loads(text) == orders)
    for order in orders:
        total += len(json.loads(json.dumps(order, sort_keys=True))["lines"])
    total += len(json.dumps(orders[:20], indent=2))
print(total)
