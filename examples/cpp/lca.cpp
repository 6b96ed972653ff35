// A solution to Library Checker's "Lowest Common Ancestor", by skew-binary jumps.
//
// g++ -O2 lca.cpp -o lca
// lockstep certify lca --inputs judge -- ./lca
#include <iostream>
#include <utility>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0, queries = 0;
  std::cin >> n >> queries;
  std::vector<int> parent(n), depth(n), jump(n);
  for (int v = 1; v < n; v++) {
    std::cin >> parent[v];
    const int p = parent[v];
    depth[v] = depth[p] + 1;
    jump[v] = depth[p] - depth[jump[p]] == depth[jump[p]] - depth[jump[jump[p]]] ? jump[jump[p]] : p;
  }
  for (int u = 0, v = 0; queries-- > 0 && std::cin >> u >> v;) {
    if (depth[u] < depth[v]) std::swap(u, v);
    while (depth[u] > depth[v]) u = depth[jump[u]] >= depth[v] ? jump[u] : parent[u];
    while (u != v) {
      const auto& step = jump[u] != jump[v] ? jump : parent;
      u = step[u];
      v = step[v];
    }
    std::cout << u << '\n';
  }
}
