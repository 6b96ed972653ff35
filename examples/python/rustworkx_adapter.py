"""lockstep certify bridges --jsonl -- python3 rustworkx_adapter.py bridges"""

from typing import Any

import rustworkx as rx

from protocol import Message, serve, weighted_edges


def graph(request: Message, directed: bool = False) -> Any:
    g: Any = rx.PyDiGraph() if directed or request.get("directed") else rx.PyGraph()
    g.add_nodes_from(range(request["n"]))
    g.add_edges_from(weighted_edges(request))
    return g


def blocks(request: Message) -> Message:
    """The library labels edges, and Lockstep judges each block on its edges."""
    edges: dict[int, list[tuple[int, int]]] = {}
    for edge, label in rx.biconnected_components(graph(request)).items():
        edges.setdefault(label, []).append(edge)
    return {"blocks": list(edges.values())}


def bfs_tree(request: Message) -> Message:
    layers = rx.bfs_layers(graph(request), [request["root"]])
    hops = {v: depth for depth, layer in enumerate(layers) for v in layer}
    return {"distance": [hops.get(v) for v in range(request["n"])]}


def shortest_paths(request: Message) -> Message:
    g, root = graph(request), request["root"]
    is_negative = any(weight < 0 for weight in request["weights"])
    search: Any = rx.bellman_ford_shortest_paths if is_negative else rx.dijkstra_shortest_paths
    try:
        paths = {v: list(path) for v, path in search(g, root, weight_fn=float).items()}
    except rx.NegativeCycle:
        return {"negative_cycle": True}
    if "target" in request:
        return {"path": [root] if request["target"] == root else paths.get(request["target"])}
    return {"tree": [path[-2:] for path in paths.values()]}


def topological_order(request: Message) -> Message:
    try:
        return {"order": list(rx.topological_sort(graph(request, True)))}
    except rx.DAGHasCycle:
        return {"order": None}


def dominators(request: Message) -> Message:
    idom = rx.immediate_dominators(graph(request, True), request["root"])
    return {"idom": [idom.get(v, -1) for v in range(request["n"])]}


serve({
    "components": lambda r: {"components": [list(part) for part in rx.connected_components(graph(r))]},
    "bridges": lambda r: {"bridges": list(rx.bridges(graph(r)))},
    "cut-vertices": lambda r: {"cut_vertices": list(rx.articulation_points(graph(r)))},
    "blocks": blocks,
    "dfs-tree": lambda r: {"tree": list(rx.dfs_edges(graph(r), r["root"]))},
    "bfs-tree": bfs_tree,
    "shortest-paths": shortest_paths,
    "minimum-spanning-forest": lambda r: {"forest": [e[:2] for e in rx.minimum_spanning_edges(graph(r), float)]},
    "strong-components": lambda r: {"components": rx.strongly_connected_components(graph(r, True))},
    "topological-order": topological_order,
    "dominators": dominators,
})
