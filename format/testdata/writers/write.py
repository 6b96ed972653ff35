"""Writes several graphs with each writer of NetworkX, igraph, SciPy and NumPy.

Usage: write.py DIRECTORY. For each file it prints a line of JSON that says what the file holds.
"""

import itertools
import json
import pickle
import sys
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import numpy as np
import scipy.io
import scipy.sparse

# A triangle and a square that share a vertex, and a path from one to the other.
EDGES = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4), (4, 5), (2, 5), (5, 6), (6, 7), (1, 7)]
WORDS = ["ann", "bob", "cy", "dee", "eve", "flo", "gus", "hal"]
PLACES = ["New York", "Los Angeles", "Zoë", "San José", "Oslo", "Rome", "La Paz", "Lima"]
# The writers whose files leave the weights out, or have others in their place.
WEIGHTLESS = {
    "networkx": "adjlist comma-adjlist bare-edgelist tab-edgelist graph6 sparse6 tree lists-json printed-lists "
    "printed-edges",
    "igraph": "dimacs edgelist printed-edges printed-adjlist printed-adjacency",
    "scipy": "mmwrite-pattern",
    "numpy": "savetxt-bits savetxt-edges printed-repr printed-edges",
}


@dataclass
class Writer:
    """A way to save a graph."""

    file: str
    save: Callable[[str], object]
    # Whether the file has the vertices that have no edge.
    isolated: bool = True
    # The format that a refusal must name, if the file may be refused.
    refusal: str = ""
    # Whether the file says that its edges are arcs.
    arcs: bool = False


def build(names: list[Any], kind: Any = nx.Graph, weights: list[float] | None = None) -> Any:
    graph = kind()
    graph.add_nodes_from(names)
    for i, (u, v) in enumerate(EDGES):
        graph.add_edge(names[u], names[v], **({"weight": weights[i]} if weights else {}))
    return graph


def with_arcs(names: list[Any], weights: list[float]) -> Any:
    """Turns every third edge round, and gives the first two an arc back of another weight."""
    arcs = [(v, u) if i % 3 == 0 else (u, v) for i, (u, v) in enumerate(EDGES)]
    arcs += [(v, u) for u, v in arcs[:2]]
    graph = nx.DiGraph()
    graph.add_nodes_from(names)
    graph.add_weighted_edges_from((names[u], names[v], w) for (u, v), w in zip(arcs, weights, strict=True))
    return graph


def graphs() -> dict[str, Any]:
    numbers = list(range(8))
    return {
        "integers": build(numbers),
        "gaps": build([10, 3, 7, 25, 4, 100, 8, 1]),
        "words": build(WORDS),
        "spaced": build(PLACES),
        "people": build([f"{name.title()} {name[::-1].title()}" for name in WORDS]),
        "tuples": build(list(itertools.product(range(2), range(4)))),
        "weights": build(numbers, weights=[0.5, 2.25, 3, 1, 7.5, 2, 1e-05, 4, 12, 6.5]),
        "whole-weights": build(WORDS, weights=[3, 1, 4, 1, 5, 2, 2, 6, 5, 3]),
        "isolated": build(list(range(10))),
        "directed": build(numbers, kind=nx.DiGraph),
        "weighted-directed": with_arcs(numbers, [0.5, -2.25, 3, 1, 7.5, 2, 0.125, 4, 12, 6.5, 9, 1.5]),
        "whole-directed": with_arcs(WORDS, [3, 1, 4, -7, 5, 9, 2, 6, 5, 300, 8, 11]),
        "multigraph": build(WORDS, kind=nx.MultiGraph),
        "tree": nx.balanced_tree(2, 2, create_using=nx.DiGraph),
        "path": nx.path_graph(4),
        "triangle": nx.cycle_graph(3),
        "cycle": nx.cycle_graph(5),
        "grid": nx.convert_node_labels_to_integers(nx.grid_2d_graph(12, 12)),
    }


def text(make: Callable[[], object]) -> Callable[[str], object]:
    return lambda path: Path(path).write_text(f"{make()}\n", encoding="utf-8")


def as_json(make: Callable[[], object]) -> Callable[[str], object]:
    return text(lambda: json.dumps(make()))


def networkx_writers(g: Any) -> Iterator[Writer]:
    # Between blanks, nothing marks where a name that holds a blank ends.
    spaced = any(isinstance(v, str) and " " in v for v in g)
    blanks = "names that hold" if spaced else ""
    numbered = nx.convert_node_labels_to_integers(g)
    yield Writer("adjlist", lambda p: nx.write_adjlist(g, p), refusal="adjlist" if spaced else "")
    yield Writer("comma-adjlist", lambda p: nx.write_adjlist(g, p, delimiter=","))
    yield Writer("multiline", lambda p: nx.write_multiline_adjlist(g, p))
    yield Writer("edgelist", lambda p: nx.write_edgelist(g, p), isolated=False, refusal=blanks)
    yield Writer("bare-edgelist", lambda p: nx.write_edgelist(g, p, data=False), isolated=False, refusal=blanks)
    yield Writer("tab-edgelist", lambda p: nx.write_edgelist(g, p, data=False, delimiter="\t"), isolated=False)
    yield Writer("comma-edgelist", lambda p: nx.write_edgelist(g, p, delimiter=","), isolated=False)
    yield Writer("weighted-edgelist", lambda p: nx.write_weighted_edgelist(g, p), isolated=False, refusal=blanks)
    yield Writer("gexf-1.2", lambda p: nx.write_gexf(g, p), arcs=True)
    yield Writer("gexf-1.3", lambda p: nx.write_gexf(g, p, version="1.3"), arcs=True)
    yield Writer("gml", lambda p: nx.write_gml(g, p, stringizer=str), arcs=True)
    yield Writer("graphml", lambda p: nx.write_graphml_xml(g, p), arcs=True)
    yield Writer("pajek", lambda p: nx.write_pajek(g, p), arcs=True)
    yield Writer("graph6", lambda p: nx.write_graph6(g, p))
    yield Writer("sparse6", lambda p: nx.write_sparse6(numbered, p))
    yield Writer("dot", lambda p: nx.nx_pydot.write_dot(g, p), arcs=True)
    yield Writer("network-text", lambda p: nx.write_network_text(g, p), refusal="network text")
    yield Writer("latex", lambda p: nx.write_latex(g, p), refusal="LaTeX")
    yield Writer("pickle", lambda p: Path(p).write_bytes(pickle.dumps(g)), refusal="pickle")
    yield Writer("node-link", as_json(lambda: nx.node_link_data(g)), arcs=True)
    yield Writer("adjacency", as_json(lambda: nx.adjacency_data(g)), arcs=True)
    yield Writer("cytoscape", as_json(lambda: nx.cytoscape_data(g)), arcs=True)
    yield Writer("tree", as_json(lambda: nx.tree_data(g, 0)))
    yield Writer("lists-json", as_json(lambda: nx.to_dict_of_lists(g)))
    yield Writer("dicts-json", as_json(lambda: nx.to_dict_of_dicts(g)))
    yield Writer("printed", text(lambda: g), refusal="summary")
    yield Writer("printed-lists", text(lambda: nx.to_dict_of_lists(g)))
    yield Writer("printed-dicts", text(lambda: nx.to_dict_of_dicts(g)))
    yield Writer("printed-adj", text(lambda: g.adj))
    yield Writer("printed-edges", text(lambda: g.edges), isolated=False)
    yield Writer("printed-data", text(lambda: repr(g.edges(data=True))), isolated=False)
    yield Writer("printed-node-link", text(lambda: nx.node_link_data(g)), arcs=True)
    yield Writer("printed-adjacency", text(lambda: nx.adjacency_data(g)), arcs=True)
    yield Writer("printed-cytoscape", text(lambda: nx.cytoscape_data(g)), arcs=True)
    yield Writer("pandas-adjacency", lambda p: nx.to_pandas_adjacency(g).to_csv(p), arcs=True)
    yield Writer("pandas-printed", text(lambda: nx.to_pandas_adjacency(g).to_string()), arcs=True)
    yield Writer("pandas-edgelist", lambda p: nx.to_pandas_edgelist(g).to_csv(p), isolated=False)


def igraph_writers(source: Any) -> Iterator[Writer]:
    place = {v: i for i, v in enumerate(source)}
    g = igraph.Graph(len(place), [(place[u], place[v]) for u, v in source.edges()], directed=source.is_directed())
    if list(place) != list(place.values()):
        g.vs["name"] = [str(v) for v in source]
    weight = "weight" if nx.is_weighted(source) else None
    if weight:
        g.es[weight] = [w for _, _, w in source.edges(data=weight)]
    yield Writer("adjacency", lambda p: g.write_adjacency(p, attribute=weight), arcs=True)
    yield Writer("dimacs", lambda p: g.write_dimacs(p, 0, 1, [1] * g.ecount()))
    yield Writer("dot", g.write_dot, arcs=True)
    yield Writer("edgelist", g.write_edgelist, isolated=False)
    yield Writer("gml", g.write_gml, arcs=True)
    yield Writer("graphml", g.write_graphml, arcs=True)
    yield Writer("graphmlz", g.write_graphmlz, arcs=True)
    yield Writer("leda", g.write_leda, refusal="LEDA")
    yield Writer("lgl", g.write_lgl)
    yield Writer("ncol", g.write_ncol, isolated=False)
    yield Writer("pajek", g.write_pajek, arcs=True)
    yield Writer("pickle", g.write_pickle, refusal="pickle")
    yield Writer("picklez", g.write_picklez, refusal="pickle")
    yield Writer("svg", lambda p: g.write_svg(p, layout="circle"), refusal="SVG")
    yield Writer("printed", text(lambda: g), refusal="igraph's summary")
    yield Writer("printed-edges", text(g.get_edgelist), isolated=False)
    yield Writer("printed-adjlist", text(g.get_adjlist), refusal="--format adjlist")
    yield Writer("printed-adjacency", text(g.get_adjacency), arcs=True)


def binary(save: Callable[[Any], object]) -> Callable[[str], None]:
    """Keeps a writer from adding an extension of its own."""

    def write(path: str) -> None:
        with open(path, "wb") as file:
            save(file)

    return write


def scipy_writers(g: Any) -> Iterator[Writer]:
    matrix = nx.to_scipy_sparse_array(g, dtype=float)
    yield Writer("mmwrite", binary(lambda f: scipy.io.mmwrite(f, matrix)), arcs=True)
    yield Writer("mmwrite-pattern", binary(lambda f: scipy.io.mmwrite(f, matrix, field="pattern")), arcs=True)
    yield Writer("mmwrite-dense", binary(lambda f: scipy.io.mmwrite(f, matrix.toarray())), arcs=True)
    yield Writer("hb-write", lambda p: scipy.io.hb_write(p, matrix.tocsc()), refusal="Harwell-Boeing")
    yield Writer("savemat", binary(lambda f: scipy.io.savemat(f, {"a": matrix})), refusal="MATLAB")
    yield Writer("save-npz", binary(lambda f: scipy.sparse.save_npz(f, matrix)), refusal="npz")
    yield Writer("printed", text(lambda: matrix), refusal="SciPy")


def numpy_writers(g: Any) -> Iterator[Writer]:
    matrix = nx.to_numpy_array(g)
    pairs = np.argwhere(matrix if g.is_directed() else np.triu(matrix))
    yield Writer("savetxt", lambda p: np.savetxt(p, matrix), arcs=True)
    yield Writer("savetxt-csv", lambda p: np.savetxt(p, matrix, fmt="%g", delimiter=","), arcs=True)
    yield Writer("savetxt-bits", lambda p: np.savetxt(p, matrix != 0, fmt="%d", header="a graph"), arcs=True)
    yield Writer("savetxt-edges", lambda p: np.savetxt(p, pairs), isolated=False)
    yield Writer("tofile", lambda p: matrix.tofile(p, sep=" "), refusal="one row of numbers")
    yield Writer("save", binary(lambda f: np.save(f, matrix)), refusal="NumPy")
    yield Writer("savez", binary(lambda f: np.savez(f, matrix)), refusal="npz")
    yield Writer("printed", text(lambda: matrix), refusal="abridged" if matrix.size > 1000 else "", arcs=True)
    yield Writer("printed-repr", text(lambda: repr(matrix != 0)), refusal="abridged" if matrix.size > 1000 else "")
    yield Writer("printed-edges", text(lambda: pairs), isolated=False)
    yield Writer("tolist", as_json(matrix.tolist), arcs=True)


def describe(path: Path, graph: Any, writer: Writer, library: str) -> dict[str, object]:
    place = {v: i for i, v in enumerate(graph)}
    has_weights = nx.is_weighted(graph) and writer.file not in WEIGHTLESS[library].split()
    return {
        "file": path.name,
        "names": [str(v) for v in graph],
        "edges": [[place[u], place[v]] for u, v in graph.edges()],
        "weights": [w for _, _, w in graph.edges(data="weight")] if has_weights else None,
        "arcs": graph.is_directed(),
        "isolated": writer.isolated,
        "refusal": writer.refusal,
        "directed": writer.arcs and graph.is_directed(),
    }


def main(directory: Path) -> None:
    warnings.simplefilter("ignore")
    libraries = {"networkx": networkx_writers, "igraph": igraph_writers, "scipy": scipy_writers, "numpy": numpy_writers}
    for (name, graph), (library, writers) in itertools.product(graphs().items(), libraries.items()):
        for writer in writers(graph):
            path = directory / f"{library}_{writer.file}_{name}"
            try:
                writer.save(str(path))
            except (nx.NetworkXException, igraph.InternalError, TypeError, ValueError) as error:
                print(f"{path.name} cannot be written: {error}", file=sys.stderr)
            else:
                print(json.dumps(describe(path, graph, writer, library)))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
