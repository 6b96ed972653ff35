// g++ -O2 boost_adapter.cpp -o boost_adapter
// lockstep certify blocks -- ./boost_adapter blocks
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                    boost::property<boost::edge_color_t, std::size_t>>;

template <class Vertices>
static void print(const Vertices& vertices) {
  std::cout << vertices.size();
  for (auto v : vertices) std::cout << ' ' << v;
  std::cout << '\n';
}

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  std::size_t n = 0, m = 0;
  std::cin >> n >> m;
  Graph g(n);
  const std::size_t unlabelled = m;
  for (std::size_t u = 0, v = 0; m-- > 0 && std::cin >> u >> v;) boost::add_edge(u, v, unlabelled, g);

  auto label = boost::get(boost::edge_color, g);
  std::vector<std::size_t> cuts;
  boost::biconnected_components(g, label, std::back_inserter(cuts));
  if (argc > 1 && std::string(argv[1]) == "cut-vertices") {
    print(cuts);
    return 0;
  }
  // Boost answers with a label for each edge. A loop joins no block.
  std::map<std::size_t, std::set<std::size_t>> blocks;
  for (auto e : boost::make_iterator_range(boost::edges(g))) {
    if (source(e, g) != target(e, g)) blocks[label[e]].insert({source(e, g), target(e, g)});
  }
  std::cout << blocks.size() << '\n';
  for (const auto& block : blocks) print(block.second);
}
