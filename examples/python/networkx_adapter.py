"""lockstep certify bridges --jsonl -- python3 networkx_adapter.py bridges"""

from typing import Any

import networkx as nx

from protocol import Message, serve


def graph(request: Message, kind: Any = nx.MultiGraph) -> Any:
    g = kind()
    g.add_nodes_from(range(request["n"]))
    g.add_edges_from(request["edges"])
    return g


def lists(sets: Any) -> list[list[int]]:
    return [list(vertices) for vertices in sets]


serve({
    "components": lambda r: {"components": lists(nx.connected_components(graph(r)))},
    "bridges": lambda r: {"bridges": list(nx.bridges(graph(r)))},
    "cut-vertices": lambda r: {"cut_vertices": list(nx.articulation_points(graph(r)))},
    "blocks": lambda r: {"blocks": lists(nx.biconnected_components(graph(r)))},
    "cycle-basis": lambda r: {"cycles": nx.cycle_basis(graph(r, nx.Graph))},
    "chordal": lambda r: {"chordal": nx.is_chordal(graph(r, nx.Graph))},
    "dfs-tree": lambda r: {"tree": list(nx.dfs_edges(graph(r), r["root"]))},
    "dfs-order": lambda r: {"order": list(nx.dfs_preorder_nodes(graph(r), r["root"]))},
})
