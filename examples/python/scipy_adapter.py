"""lockstep certify components --jsonl -- python3 scipy_adapter.py components"""

from typing import Any

from scipy.sparse import csgraph, csr_array

from protocol import Message, serve, weighted_edges


def matrix(request: Message) -> Any:
    """A matrix would add up parallel edges, so only the lightest is kept. A stored zero is an edge."""
    lightest: dict[tuple[int, int], float] = {}
    for u, v, weight in weighted_edges(request):
        pair = (u, v) if request.get("directed") else (min(u, v), max(u, v))
        lightest[pair] = min(weight, lightest.get(pair, weight))
    rows, columns = [u for u, _ in lightest], [v for _, v in lightest]
    return csr_array((list(lightest.values()), (rows, columns)), shape=(request["n"], request["n"]), dtype=float)


def components(request: Message, connection: str) -> Message:
    count, labels = csgraph.connected_components(matrix(request), connection=connection)
    groups: list[list[int]] = [[] for _ in range(count)]
    for v, label in enumerate(labels):
        groups[label].append(v)
    return {"components": groups}


def tree(parents: Any) -> Message:
    return {"tree": [[int(parent), v] for v, parent in enumerate(parents) if parent >= 0]}


def search(request: Message, order: Any) -> Any:
    return order(matrix(request), request["root"], directed=request.get("directed", False))


def shortest_paths(request: Message) -> Message:
    try:
        _, parents = csgraph.shortest_path(
            matrix(request), directed=request.get("directed", False), indices=request["root"], return_predecessors=True)
    except csgraph.NegativeCycleError:
        return {"negative_cycle": True}
    if "target" not in request:
        return tree(parents)
    path = [request["target"]]
    while parents[path[-1]] >= 0 and len(path) <= request["n"]:
        path.append(int(parents[path[-1]]))
    return {"path": path[::-1] if path[-1] == request["root"] else None}


def minimum_spanning_forest(request: Message) -> Message:
    forest = csgraph.minimum_spanning_tree(matrix(request)).tocoo()
    return {"forest": list(zip(forest.row.tolist(), forest.col.tolist()))}


serve({
    "components": lambda r: components(r, "weak"),
    "strong-components": lambda r: components(r, "strong"),
    "dfs-tree": lambda r: tree(search(r, csgraph.depth_first_order)[1]),
    "dfs-order": lambda r: {"order": search(r, csgraph.depth_first_order)[0].tolist()},
    "bfs-tree": lambda r: tree(search(r, csgraph.breadth_first_order)[1]),
    "shortest-paths": shortest_paths,
    "minimum-spanning-forest": minimum_spanning_forest,
})
