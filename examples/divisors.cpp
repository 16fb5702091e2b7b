// The divisors of 360, as SVG on standard output.
#include <hasse/hasse.hpp>
#include <iostream>

int main() {
  std::vector<int> divisors;
  for (int d = 1; d <= 360; ++d) {
    if (360 % d == 0) divisors.push_back(d);
  }
  auto poset = hasse::Poset<int>::from_predicate(divisors, [](int a, int b) { return b % a == 0; });
  hasse::Drawing<2> drawing = hasse::redraw<5>(poset);
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(poset, drawing)));
  return 0;
}
