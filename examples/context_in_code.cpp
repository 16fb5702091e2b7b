// A concept lattice from a context built in code, with the fliers highlighted.
#include <hasse/draw.hpp>
#include <iostream>

int main() {
  enum Attribute : std::size_t { flies, swims, lays_eggs, has_fur };
  const hasse::Context context({"bat", "duck", "otter", "platypus", "robin"},
                               {"flies", "swims", "lays eggs", "has fur"},
                               {{flies, has_fur},
                                {flies, swims, lays_eggs},
                                {swims, has_fur},
                                {swims, lays_eggs, has_fur},
                                {flies, lays_eggs}});
  const hasse::ConceptLattice lattice(context);

  const auto style = [&](std::size_t element) {
    const auto intent = lattice.intent(element);
    return hasse::Style{.highlight = std::count(intent.begin(), intent.end(), flies) > 0};
  };
  hasse::write_svg(std::cout, hasse::draw(lattice, {.scene = {.style = style}}));
  return 0;
}
