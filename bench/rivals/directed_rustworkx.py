"""Prints an empty line as soon as the answer is known, and then the answer: directed_rustworkx.py PROBLEM FILE"""

import json
import sys
from typing import Any

import rustworkx as rx


def known(result: Any) -> Any:
    print(flush=True)
    return result


def solve(problem: str, path: str) -> dict[str, Any]:
    if problem == "minimum-spanning-forest":
        edges = known(rx.minimum_spanning_edges(rx.PyGraph.read_edge_list(path), float))
        return {"forest": [edge[:2] for edge in edges]}
    graph = rx.PyDiGraph.read_edge_list(path)
    vertices = range(graph.num_nodes())
    if problem == "dfs-tree":
        return {"tree": list(known(rx.dfs_edges(graph, 0)))}
    if problem == "bfs-tree":
        hops = {v: depth for depth, layer in enumerate(known(rx.bfs_layers(graph, [0]))) for v in layer}
        return {"distance": [hops.get(v) for v in vertices]}
    if problem == "shortest-paths":
        lengths = dict(known(rx.dijkstra_shortest_path_lengths(graph, 0, float))) | {0: 0}
        return {"distance": [lengths.get(v) for v in vertices]}
    if problem == "strong-components":
        return {"components": known(rx.strongly_connected_components(graph))}
    if problem == "topological-order":
        return {"order": list(known(rx.topological_sort(graph)))}
    idom = known(rx.immediate_dominators(graph, 0))
    return {"idom": [idom.get(v, -1) for v in vertices]}


if __name__ == "__main__":
    print(json.dumps(solve(sys.argv[1], sys.argv[2])))
