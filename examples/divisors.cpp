// The divisors of 360, as SVG on standard output.
#include <hasse/draw.hpp>
#include <iostream>

int main() {
  std::vector<int> divisors;
  for (int d = 1; d <= 360; ++d) {
    if (360 % d == 0) divisors.push_back(d);
  }
  auto poset = hasse::Poset<int>::from_predicate(divisors, [](int a, int b) { return b % a == 0; });
  hasse::write_svg(std::cout, hasse::draw(poset));
  return 0;
}
