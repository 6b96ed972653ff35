"""lockstep certify bridges --jsonl -- python3 igraph_adapter.py bridges"""

from typing import Any

import igraph

from protocol import Message, serve


def graph(request: Message) -> Any:
    return igraph.Graph(n=request["n"], edges=request["edges"])


def bridges(request: Message) -> Message:
    return {"bridges": [request["edges"][e] for e in graph(request).bridges()]}


def dfs_tree(request: Message) -> Message:
    order, parents = graph(request).dfs(request["root"])
    return {"tree": list(zip(parents, order))[1:]}


serve({
    "components": lambda r: {"components": list(graph(r).connected_components())},
    "spanning-forest": lambda r: {"forest": graph(r).spanning_tree().get_edgelist()},
    "bridges": bridges,
    "cut-vertices": lambda r: {"cut_vertices": graph(r).articulation_points()},
    "blocks": lambda r: {"blocks": list(graph(r).biconnected_components())},
    "chordal": lambda r: {"chordal": graph(r).is_chordal()},
    "dfs-tree": dfs_tree,
})
