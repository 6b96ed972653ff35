"""Blocks by Hopcroft and Tarjan's search, with a stack of vertices."""
from typing import Any


def solve(request: dict[str, Any]) -> dict[str, Any]:
    n, edges = request["n"], request["edges"]
    neighbours: list[list[int]] = [[] for _ in range(n)]
    for u, v in edges:
        if u != v:
            neighbours[u].append(v)
            neighbours[v].append(u)
    order = [0] * n
    low = [0] * n
    stack = []
    blocks = []
    clock = 0

    def visit(u: int) -> None:
        nonlocal clock
        clock += 1
        order[u] = clock
        low[u] = clock
        stack.append(u)
        for v in neighbours[u]:
            if order[v] > 0:
                low[u] = min(low[u], order[v])
                continue
            visit(v)
            low[u] = min(low[u], low[v])
            if low[v] >= order[u]:
                block = [u]
                while block[-1] != v:
                    block.append(stack.pop())
                blocks.append(block)

    for root in range(n):
        if len(neighbours[root]) == 0:
            blocks.append([root])
        elif order[root] == 0:
            visit(root)
    return {"blocks": blocks}
