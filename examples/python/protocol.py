"""The --jsonl protocol of lockstep certify, for the adapters beside this file."""

import json
import sys
from typing import Any, Callable

Message = dict[str, Any]


def weighted_edges(request: Message) -> list[tuple[int, int, Any]]:
    """Give each edge its weight, or 1 if the problem has none."""
    weights = request.get("weights", [1] * len(request["edges"]))
    return [(u, v, weight) for (u, v), weight in zip(request["edges"], weights)]


def serve(solvers: dict[str, Callable[[Message], Message]]) -> None:
    """Answer each request with the solver that the command line names."""
    if len(sys.argv) != 2 or sys.argv[1] not in solvers:
        sys.exit(f"usage: {sys.argv[0]} {'|'.join(solvers)}")
    solve = solvers[sys.argv[1]]
    for line in sys.stdin:
        print(json.dumps(solve(json.loads(line))), flush=True)
