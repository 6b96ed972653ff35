// Solutions to Library Checker's "Lowest Common Ancestor", right and faulty. The argument names one.
#include <algorithm>
#include <cstdio>
#include <functional>
#include <string>
#include <vector>

namespace {

using Numbers = std::vector<int>;
using Solver = std::function<int(int, int)>;

int n;
Numbers parent, depth;

int read() {
  int c = getchar_unlocked(), number = 0;
  while (c == ' ' || c == '\n') c = getchar_unlocked();
  for (; c >= '0'; c = getchar_unlocked()) number = 10 * number + c - '0';
  return number;
}

int stepwise(int u, int v) {
  while (u != v) {
    if (depth[u] < depth[v]) std::swap(u, v);
    u = parent[u];
  }
  return u;
}

Solver heavyPaths(bool takesFirstChild) {
  Numbers size(n, 1), heavy(n, -1), head(n);
  for (int v = n - 1; v > 0; v--) {
    const int p = parent[v];
    size[p] += size[v];
    if (takesFirstChild || heavy[p] < 0 || size[v] > size[heavy[p]]) heavy[p] = v;
  }
  for (int v = 1; v < n; v++) head[v] = heavy[parent[v]] == v ? head[parent[v]] : v;
  return [head](int u, int v) {
    while (head[u] != head[v]) {
      if (depth[head[u]] < depth[head[v]]) std::swap(u, v);
      u = parent[head[u]];
    }
    return depth[u] < depth[v] ? u : v;
  };
}

// An ancestor is known by its interval, so on a path no jump is needed, and too few levels do no harm.
Solver lifting(int levels) {
  Numbers size(n, 1), first(n), next(n, 1);
  for (int v = n - 1; v > 0; v--) size[parent[v]] += size[v];
  for (int v = 1; v < n; v++) {
    first[v] = first[parent[v]] + next[parent[v]];
    next[parent[v]] += size[v];
  }
  std::vector<Numbers> up(levels, parent);
  for (int k = 1; k < levels; k++) {
    for (int v = 0; v < n; v++) up[k][v] = up[k - 1][up[k - 1][v]];
  }
  return [=](int u, int v) {
    const auto isAbove = [&](int a, int b) { return first[a] <= first[b] && first[b] < first[a] + size[a]; };
    if (isAbove(u, v)) return u;
    for (int k = levels - 1; k >= 0; k--) {
      if (!isAbove(up[k][u], v)) u = up[k][u];
    }
    return parent[u];
  };
}

// It closes a gap in depth of at most 64.
int shortJumps(int u, int v, const Solver& right) {
  return std::abs(depth[u] - depth[v]) > 64 ? parent[std::max(u, v)] : right(u, v);
}

void descend(const std::vector<Numbers>& children, int v) {
  volatile int frame[32] = {};
  for (const int child : children[v]) {
    depth[child] = depth[v] + 1;
    descend(children, child);
  }
  depth[v] += frame[v % 32];
}

Solver named(const std::string& name) {
  if (name == "stepwise") return stepwise;
  if (name == "first-child-heavy") return heavyPaths(true);
  if (name == "17-levels") return lifting(17);
  if (name == "18-levels") return lifting(18);
  if (name == "19-levels") return lifting(19);
  if (name == "recursive") {
    std::vector<Numbers> children(n);
    for (int v = 1; v < n; v++) children[parent[v]].push_back(v);
    descend(children, 0);
  }
  const Solver right = heavyPaths(false);
  if (name == "short-jumps") return [right](int u, int v) { return shortJumps(u, v, right); };
  if (name == "power-of-two" && n >= 1024 && (n & (n - 1)) == 0) {
    return [right](int u, int v) { return right(u, v == n - 1 ? 0 : v); };
  }
  return right;
}

}  // namespace

int main(int, char** arguments) {
  n = read();
  int queries = read();
  parent.resize(n);
  depth.resize(n);
  for (int v = 1; v < n; v++) {
    parent[v] = read();
    depth[v] = depth[parent[v]] + 1;
  }
  const Solver lca = named(arguments[1]);
  while (queries-- > 0) {
    const int u = read();
    std::printf("%d\n", lca(u, read()));
  }
}
