"""lockstep certify bridges --jsonl -- python3 networkx_adapter.py bridges"""

from typing import Any

import networkx as nx

from protocol import Message, serve, weighted_edges


def graph(request: Message, kind: Any = None) -> Any:
    g = (kind or (nx.MultiDiGraph if request.get("directed") else nx.MultiGraph))()
    g.add_nodes_from(range(request["n"]))
    if "weights" in request:
        g.add_weighted_edges_from(weighted_edges(request))
    else:
        g.add_edges_from(request["edges"])
    return g


def lists(sets: Any) -> list[list[int]]:
    return [list(vertices) for vertices in sets]


def shortest_paths(request: Message) -> Message:
    g, root = graph(request), request["root"]
    is_negative = any(weight < 0 for weight in request["weights"])
    search = nx.single_source_bellman_ford if is_negative else nx.single_source_dijkstra
    try:
        distance, paths = search(g, root)
    except nx.NetworkXUnbounded:
        return {"negative_cycle": nx.find_negative_cycle(g, root)[1:]}
    if "target" in request:
        return {"path": paths.get(request["target"])}
    return {"distance": [distance.get(v) for v in g], "tree": [path[-2:] for path in paths.values() if len(path) > 1]}


def minimum_spanning_forest(request: Message) -> Message:
    return {"forest": list(nx.minimum_spanning_edges(graph(request), keys=False, data=False))}


def topological_order(request: Message) -> Message:
    g = graph(request, nx.MultiDiGraph)
    try:
        return {"order": list(nx.topological_sort(g))}
    except nx.NetworkXUnfeasible:
        return {"cycle": [arc[0] for arc in nx.find_cycle(g)]}


def dominators(request: Message) -> Message:
    root = request["root"]
    idom = nx.immediate_dominators(graph(request, nx.MultiDiGraph), root) | {root: root}
    return {"idom": [idom.get(v, -1) for v in range(request["n"])]}


serve({
    "components": lambda r: {"components": lists(nx.connected_components(graph(r)))},
    "bridges": lambda r: {"bridges": list(nx.bridges(graph(r)))},
    "cut-vertices": lambda r: {"cut_vertices": list(nx.articulation_points(graph(r)))},
    "blocks": lambda r: {"blocks": lists(nx.biconnected_components(graph(r)))},
    "cycle-basis": lambda r: {"cycles": nx.cycle_basis(graph(r, nx.Graph))},
    "chordal": lambda r: {"chordal": nx.is_chordal(graph(r, nx.Graph))},
    "dfs-tree": lambda r: {"tree": list(nx.dfs_edges(graph(r), r["root"]))},
    "dfs-order": lambda r: {"order": list(nx.dfs_preorder_nodes(graph(r), r["root"]))},
    "bfs-tree": lambda r: {"tree": list(nx.bfs_edges(graph(r), r["root"]))},
    "shortest-paths": shortest_paths,
    "minimum-spanning-forest": minimum_spanning_forest,
    "strong-components": lambda r: {"components": lists(nx.strongly_connected_components(graph(r, nx.MultiDiGraph)))},
    "topological-order": topological_order,
    "dominators": dominators,
})
