"""Programs for components that speak JSON lines, right and faulty. The argument names one."""
import json
import sys

NAME = sys.argv[1]


def find(leader: list[int], v: int) -> int:
    while leader[v] != v:
        if NAME != "no-compression":
            leader[v] = leader[leader[v]]
        v = leader[v]
    return v


def components(n: int, edges: list[list[int]], leader: list[int]) -> list[list[int]]:
    for u, v in edges:
        while NAME == "hangs-on-a-loop" and u == v:
            pass
        leader[find(leader, u)] = find(leader, v)
    groups: dict[int, list[int]] = {}
    for v in range(n):
        groups.setdefault(find(leader, v), []).append(v)
    # The second fault is there within the class that avoids the first.
    if NAME == "two-faults" and (len(groups) > 1 or n > 50_000):
        raise ValueError("unsupported")
    return list(groups.values())


def main() -> None:
    leader: list[int] = []
    for line in sys.stdin:
        request = json.loads(line)
        n = request["n"]
        if NAME != "keeps-its-sets" or n != len(leader):
            leader = list(range(n))
        print(json.dumps({"components": components(n, request["edges"], leader)}), flush=True)


main()
