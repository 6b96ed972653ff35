"""Prints an empty line as soon as the answer is known, and then the answer: directed_igraph.py PROBLEM FILE"""

import json
import math
import sys
from typing import Any

import igraph
import numpy


def known(result: Any) -> Any:
    print(flush=True)
    return result


def solve_weighted(problem: str, path: str) -> dict[str, Any]:
    table = numpy.loadtxt(path, dtype=numpy.int64)
    graph = igraph.Graph(edges=table[:, :2], directed=problem == "shortest-paths")
    weights = table[:, 2].tolist()
    if problem == "shortest-paths":
        distances = known(graph.distances(0, weights=weights))[0]
        return {"distance": [None if math.isinf(distance) else distance for distance in distances]}
    return {"forest": table[known(graph.spanning_tree(weights, return_tree=False)), :2].tolist()}


def solve(problem: str, path: str) -> dict[str, Any]:
    if problem in ("shortest-paths", "minimum-spanning-forest"):
        return solve_weighted(problem, path)
    graph = igraph.Graph.Read_Edgelist(path, directed=True)
    if problem == "dfs-tree":
        order, parents = known(graph.dfs(0))
        return {"tree": list(zip(parents, order))[1:]}
    if problem == "bfs-tree":
        order, _, parents = known(graph.bfs(0))
        return {"tree": [[parents[v], v] for v in order[1:]]}
    if problem == "strong-components":
        return {"components": list(known(graph.connected_components()))}
    if problem == "topological-order":
        return {"order": known(graph.topological_sorting())}
    return {"idom": [0] + [-1 if math.isnan(above) else above for above in known(graph.dominator(0))[1:]]}


if __name__ == "__main__":
    print(json.dumps(solve(sys.argv[1], sys.argv[2])))
