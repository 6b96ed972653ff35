"""Prints a count as soon as the answer is known, and then the answer: with_igraph.py bridges|cut-vertices FILE"""

import sys

import igraph


def main(problem: str, path: str) -> None:
    graph = igraph.Graph.Read_Edgelist(path, directed=False)
    found = graph.bridges() if problem == "bridges" else graph.articulation_points()
    print(len(found), flush=True)
    for item in found:
        print(*(graph.es[item].tuple if problem == "bridges" else [item]))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
