// An order that grows, as in an editor: the dots that are there stay, and new ones are fitted in.
#include <hasse/figure/make_scene.hpp>
#include <hasse/io/write.hpp>
#include <hasse/layout/redraw.hpp>
#include <iostream>

int main() {
  std::vector<int> numbers{1, 2, 3, 4, 6, 12};
  const auto divides = [](int a, int b) { return b % a == 0; };
  auto poset = hasse::Poset<int>::from_predicate(numbers, divides);
  hasse::Drawing<2> drawing = hasse::redraw<5>(poset);

  for (const int number : {9, 18, 36, 8, 24}) {
    numbers.push_back(number);
    poset = hasse::Poset<int>::from_predicate(numbers, divides);
    hasse::Constraints given;
    given.pins.resize(poset.size());
    for (std::size_t v = 0; v < drawing.size(); ++v) given.pins[v] = {drawing.x(v), drawing.y(v)};
    drawing = hasse::redraw<5>(poset, {.constraints = given});
    const std::size_t added = poset.size() - 1;
    std::cerr << number << " goes to " << drawing.x(added) << ", " << drawing.y(added) << '\n';
  }
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(poset, drawing)));
  return 0;
}
