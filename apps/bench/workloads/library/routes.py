# Shortest paths with `heapq` and `deque`.
import heapq
from collections import deque

ROUNDS = 98
SIZE = 70
graph = {
    (x, y): [((a, b), 1 + (a * 7 + b * b) % 9) for a, b in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)) if 0 <= a < SIZE > b >= 0]
    for x in range(SIZE)
    for y in range(SIZE)
}


def cheapest(start):
    costs, heap = {start: 0}, [(0, start)]
    while heap:
        cost, node = heapq.heappop(heap)
        for other, weight in graph[node]:
            if cost + weight < costs.get(other, float("inf")):
                costs[other] = cost + weight
                heapq.heappush(heap, (cost + weight, other))
    return max(costs.values())


def farthest(start):
    seen, queue = {start}, deque([(start, 0)])
    while queue:
        node, hops = queue.popleft()
        for other, weight in graph[node]:
            if weight < 9 and other not in seen:
                seen.add(other)
                queue.append((other, hops + 1))
    return hops


print(sum(cheapest((i % SIZE, i % SIZE)) + farthest((0, i % SIZE)) for i in range(ROUNDS)))
