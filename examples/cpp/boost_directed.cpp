// g++ -O2 boost_directed.cpp -o boost_directed
// lockstep certify dominators --jsonl -- ./boost_directed dominators
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dominator_tree.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/graph/topological_sort.hpp>
#include <boost/property_tree/json_parser.hpp>
#include <iostream>
#include <map>
#include <numeric>
#include <sstream>
#include <string>
#include <vector>

using Request = boost::property_tree::ptree;
// A long double holds every 64-bit integer on x86.
using Weight = boost::property<boost::edge_weight_t, long double>;
using Digraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property, Weight>;
using Vertices = std::vector<std::size_t>;

// An undirected edge becomes an arc each way.
static Digraph digraph(const Request& request, bool both_ways) {
  std::vector<long double> weights;
  if (auto listed = request.get_child_optional("weights")) {
    for (const auto& weight : *listed) weights.push_back(weight.second.get_value<long double>());
  }
  Digraph g(request.get<std::size_t>("n"));
  std::size_t id = 0;
  for (const auto& edge : request.get_child("edges")) {
    auto u = edge.second.front().second.get_value<std::size_t>();
    auto v = edge.second.back().second.get_value<std::size_t>();
    long double weight = weights.empty() ? 1 : weights[id++];
    boost::add_edge(u, v, weight, g);
    if (both_ways) boost::add_edge(v, u, weight, g);
  }
  return g;
}

static Digraph as_declared(const Request& request) { return digraph(request, !request.get("directed", false)); }

static std::size_t root(const Request& request) { return request.get<std::size_t>("root"); }

template <class Items, class Print>
static std::string list(const Items& items, Print print) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : ",") + print(item);
  return "[" + text + "]";
}

// Boost's null vertex is printed as -1.
static std::string list(const Vertices& vertices) {
  return list(vertices, [](std::size_t v) { return std::to_string(static_cast<long long>(v)); });
}

static std::string lists(const std::vector<Vertices>& groups) {
  return list(groups, [](const Vertices& group) { return list(group); });
}

static Vertices own_parents(const Digraph& g) {
  Vertices parent(num_vertices(g));
  std::iota(parent.begin(), parent.end(), 0);
  return parent;
}

static std::string tree(const Vertices& parent) {
  std::vector<Vertices> arcs;
  for (std::size_t v = 0; v < parent.size(); v++) {
    if (parent[v] != v) arcs.push_back({parent[v], v});
  }
  return "\"tree\":" + lists(arcs);
}

static std::string dfs_tree(const Request& request) {
  Digraph g = as_declared(request);
  Vertices parent = own_parents(g);
  std::vector<boost::default_color_type> colour(parent.size());
  auto recorder = boost::record_predecessors(parent.data(), boost::on_tree_edge());
  boost::depth_first_visit(g, root(request), boost::make_dfs_visitor(recorder), colour.data());
  return tree(parent);
}

static std::string bfs_tree(const Request& request) {
  Digraph g = as_declared(request);
  Vertices parent = own_parents(g);
  auto recorder = boost::record_predecessors(parent.data(), boost::on_tree_edge());
  boost::breadth_first_search(g, root(request), boost::visitor(boost::make_bfs_visitor(recorder)));
  return tree(parent);
}

static std::string shortest_paths(const Request& request) {
  Digraph g = as_declared(request);
  Vertices parent = own_parents(g);
  std::vector<long double> distance(parent.size());
  auto maps = boost::predecessor_map(parent.data()).distance_map(distance.data());
  bool is_negative = false;
  for (auto arc : boost::make_iterator_range(edges(g))) is_negative |= get(boost::edge_weight, g, arc) < 0;
  if (!is_negative) {
    boost::dijkstra_shortest_paths(g, root(request), maps);
  } else if (!boost::bellman_ford_shortest_paths(g, maps.root_vertex(root(request)))) {
    return "\"negative_cycle\":true";
  }
  if (!request.count("target")) return tree(parent);
  Vertices path{request.get<std::size_t>("target")};
  while (parent[path.back()] != path.back() && path.size() <= parent.size()) path.push_back(parent[path.back()]);
  return "\"path\":" + (path.back() == root(request) ? list(Vertices(path.rbegin(), path.rend())) : "null");
}

static std::string minimum_spanning_forest(const Request& request) {
  Digraph g = digraph(request, false);
  std::vector<Digraph::edge_descriptor> forest;
  boost::kruskal_minimum_spanning_tree(g, std::back_inserter(forest));
  return "\"forest\":" + list(forest, [&](auto e) { return list(Vertices{source(e, g), target(e, g)}); });
}

static std::string strong_components(const Request& request) {
  Digraph g = digraph(request, false);
  Vertices label(num_vertices(g));
  std::vector<Vertices> components(boost::strong_components(g, label.data()));
  for (std::size_t v = 0; v < label.size(); v++) components[label[v]].push_back(v);
  return "\"components\":" + lists(components);
}

static std::string topological_order(const Request& request) {
  Digraph g = digraph(request, false);
  Vertices backwards;
  try {
    boost::topological_sort(g, std::back_inserter(backwards));
  } catch (const boost::not_a_dag&) {
    return "\"order\":null";
  }
  return "\"order\":" + list(Vertices(backwards.rbegin(), backwards.rend()));
}

static std::string dominators(const Request& request) {
  Digraph g = digraph(request, false);
  Vertices idom(num_vertices(g), Digraph::null_vertex());
  boost::lengauer_tarjan_dominator_tree(g, root(request), idom.data());
  idom[root(request)] = root(request);
  return "\"idom\":" + list(idom);
}

int main(int argc, char** argv) {
  const std::map<std::string, std::string (*)(const Request&)> solvers{
      {"dfs-tree", dfs_tree},
      {"bfs-tree", bfs_tree},
      {"shortest-paths", shortest_paths},
      {"minimum-spanning-forest", minimum_spanning_forest},
      {"strong-components", strong_components},
      {"topological-order", topological_order},
      {"dominators", dominators},
  };
  if (argc != 2 || !solvers.count(argv[1])) {
    std::cerr << "usage: boost_directed PROBLEM\n";
    return 2;
  }
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream text(line);
    Request request;
    boost::property_tree::read_json(text, request);
    std::cout << '{' << solvers.at(argv[1])(request) << '}' << std::endl;
  }
}
