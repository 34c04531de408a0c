# Deep and shallow copies of containers and instances.
import copy
from dataclasses import dataclass, field

ROUNDS = 17000


@dataclass
class Player:
    name: str
    place: tuple
    items: list = field(default_factory=list)


state = {
    "players": [Player(f"p{i}", (i, -i), ["rope", {"coins": i}]) for i in range(6)],
    "board": [[x * y for x in range(6)] for y in range(6)],
    "seen": {1, 2, 3},
}
state["leader"] = state["players"][0]
total = 0
for turn in range(ROUNDS):
    state = copy.deepcopy(state)
    state["leader"].items[1]["coins"] += turn
    total += sum(copy.copy(player) == player for player in state["players"])
print(total, state["players"][0])
