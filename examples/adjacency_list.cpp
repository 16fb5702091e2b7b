// A graph that the program has already, as a plain adjacency list. A Boost.Graph works the same
// way, with a pair for each of its edges().
#include <hasse/figure/make_scene.hpp>
#include <hasse/io/write.hpp>
#include <hasse/layout/redraw.hpp>
#include <iostream>
#include <map>

int main() {
  const std::map<std::string, std::vector<std::string>> used_by{{"core", {"net", "store", "log"}},
                                                                {"log", {"net", "store"}},
                                                                {"net", {"server", "client"}},
                                                                {"store", {"server"}},
                                                                {"client", {"tests"}},
                                                                {"server", {"tests"}}};
  std::vector<std::pair<std::string_view, std::string_view>> edges;
  for (const auto& [library, users] : used_by) {
    for (const std::string& user : users) edges.emplace_back(library, user);
  }
  const auto poset = hasse::Poset<std::string>::from_pairs(edges);

  hasse::Outcome outcome;
  const hasse::Drawing<2> drawing = hasse::redraw<5>(poset, {.outcome = &outcome});
  for (const std::string& name : poset) std::cerr << name << ' ';
  std::cerr << (outcome.converged ? "are laid out\n" : "are not settled\n");
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(poset, drawing)));
  return 0;
}
