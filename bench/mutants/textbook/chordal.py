"""Chordality by Tarjan and Yannakakis's maximum cardinality search."""
from typing import Any


def solve(request: dict[str, Any]) -> dict[str, Any]:
    n, edges = request["n"], request["edges"]
    neighbours: list[set[int]] = [set() for _ in range(n)]
    for u, v in edges:
        if u != v:
            neighbours[u].add(v)
            neighbours[v].add(u)
    weight = [0] * n
    place = [-1] * n
    buckets: list[list[int]] = [[] for _ in range(n + 1)]
    buckets[0].extend(range(n))
    order: list[int] = []
    best = 0
    while len(order) < n:
        if not buckets[best]:
            best -= 1
            continue
        u = buckets[best].pop()
        if place[u] >= 0:
            continue
        place[u] = len(order)
        order.append(u)
        for v in neighbours[u]:
            if place[v] < 0:
                weight[v] += 1
                buckets[weight[v]].append(v)
                best = max(best, weight[v])
    for u in order:
        earlier = [v for v in neighbours[u] if place[v] < place[u]]
        if len(earlier) > 1:
            latest = max(earlier, key=place.__getitem__)
            for v in earlier:
                if v != latest and v not in neighbours[latest]:
                    return {"chordal": False}
    order.reverse()
    return {"chordal": True, "order": order}
