"""lockstep certify bridges --jsonl -- python3 igraph_adapter.py bridges"""

import math
import warnings
from typing import Any

import igraph

from protocol import Message, serve


def graph(request: Message, directed: bool = False) -> Any:
    return igraph.Graph(n=request["n"], edges=request["edges"], directed=directed or request.get("directed", False))


def bridges(request: Message) -> Message:
    return {"bridges": [request["edges"][e] for e in graph(request).bridges()]}


def dfs_tree(request: Message) -> Message:
    order, parents = graph(request).dfs(request["root"])
    return {"tree": list(zip(parents, order))[1:]}


def bfs_tree(request: Message) -> Message:
    order, _, parents = graph(request).bfs(request["root"])
    return {"tree": [[parents[v], v] for v in order[1:]]}


def shortest_paths(request: Message) -> Message:
    try:
        paths = graph(request).get_shortest_paths(request["root"], weights=request["weights"] or None)
    except igraph.InternalError as error:
        if "Negative" not in str(error):
            raise
        return {"negative_cycle": True}
    if "target" in request:
        return {"path": paths[request["target"]] or None}
    return {"tree": [path[-2:] for path in paths if len(path) > 1]}


def topological_order(request: Message) -> Message:
    g = graph(request, True)
    return {"order": g.topological_sorting() if g.is_dag() else None}


def dominators(request: Message) -> Message:
    """The library gives the root -1, and an unreachable vertex NaN."""
    root = request["root"]
    idom = graph(request, True).dominator(root)
    return {"idom": [root if v == root else -1 if math.isnan(above) else above for v, above in enumerate(idom)]}


warnings.filterwarnings("ignore", "Couldn't reach some vertices")
serve({
    "components": lambda r: {"components": list(graph(r).connected_components())},
    "spanning-forest": lambda r: {"forest": graph(r).spanning_tree().get_edgelist()},
    "bridges": bridges,
    "cut-vertices": lambda r: {"cut_vertices": graph(r).articulation_points()},
    "blocks": lambda r: {"blocks": list(graph(r).biconnected_components())},
    "chordal": lambda r: {"chordal": graph(r).is_chordal()},
    "dfs-tree": dfs_tree,
    "bfs-tree": bfs_tree,
    "shortest-paths": shortest_paths,
    "minimum-spanning-forest": lambda r: {"edge_ids": graph(r).spanning_tree(r["weights"] or None, return_tree=False)},
    "strong-components": lambda r: {"components": list(graph(r, True).connected_components())},
    "topological-order": topological_order,
    "dominators": dominators,
})
