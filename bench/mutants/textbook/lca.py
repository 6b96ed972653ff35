"""Lowest common ancestors by binary lifting, with the fixed count of levels that 200,000 vertices need."""
from typing import Any


def solve(request: dict[str, Any]) -> dict[str, Any]:
    parent, queries = request["parent"], request["queries"]
    n = len(parent)
    levels = 18
    children: list[list[int]] = [[] for _ in range(n)]
    up = [list(range(n))]
    queue = []
    for v in range(n):
        if parent[v] < 0 or parent[v] == v:
            queue.append(v)
        else:
            up[0][v] = parent[v]
            children[parent[v]].append(v)
    depth = [0] * n
    for u in queue:
        for v in children[u]:
            depth[v] = depth[u] + 1
            queue.append(v)
    for k in range(1, levels):
        half = up[k - 1]
        up.append([half[v] for v in half])

    def lca(u: int, v: int) -> int:
        if depth[u] < depth[v]:
            u, v = v, u
        gap = depth[u] - depth[v]
        for k in range(levels):
            if gap >> k & 1:
                u = up[k][u]
        if u == v:
            return u
        for k in range(levels - 1, -1, -1):
            if up[k][u] != up[k][v]:
                u = up[k][u]
                v = up[k][v]
        if up[0][u] != up[0][v]:
            return -1
        return up[0][u]

    return {"lca": [lca(u, v) for u, v in queries]}
