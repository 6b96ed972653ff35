"""Bridges by Tarjan's low points."""
from typing import Any


def solve(request: dict[str, Any]) -> dict[str, Any]:
    n, edges = request["n"], request["edges"]
    arcs: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for index, (u, v) in enumerate(edges):
        arcs[u].append((v, index))
        arcs[v].append((u, index))
    order = [-1] * n
    low = [0] * n
    bridges = []
    clock = 0

    def visit(u: int, arrival: int) -> None:
        nonlocal clock
        order[u] = clock
        low[u] = clock
        clock += 1
        for v, index in arcs[u]:
            if index == arrival:
                continue
            if order[v] == -1:
                visit(v, index)
                low[u] = min(low[u], low[v])
                if low[v] > order[u]:
                    bridges.append([u, v])
            else:
                low[u] = min(low[u], order[v])

    for root in range(n):
        if order[root] == -1:
            visit(root, -1)
    return {"bridges": bridges}
