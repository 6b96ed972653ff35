"""Answers JSON lines with the function solve of the file that is named."""
import json
import resource
import runpy
import sys
import threading


def main() -> None:
    solve = runpy.run_path(sys.argv[1])["solve"]
    for line in sys.stdin:
        request = json.loads(line)
        # No right search is deeper than its graph, and an endless one should end soon.
        sys.setrecursionlimit(request.get("n", 0) + 100)
        print(json.dumps(solve(request)), flush=True)


if sys.platform == "linux":
    # A mutant may append for ever.
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
threading.stack_size(256 << 20)
threading.Thread(target=main).start()
