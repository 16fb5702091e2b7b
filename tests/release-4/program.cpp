// Written against release 4 (1.3.0), and never changed: it must compile and run in every later one.

#include <hasse/draw/draw_options.hpp>
#include <hasse/geometry/plane.hpp>
#include <hasse/geometry/shape.hpp>
#include <hasse/hasse.hpp>
#include <hasse/io/colours.hpp>
#include <hasse/io/groups.hpp>
#include <hasse/io/scene/scene_options.hpp>
#include <hasse/io/style/style.hpp>
#include <hasse/layout/boxes.hpp>
#include <iostream>
#include <memory>

int main() {
  const std::vector<int> divisors{1, 2, 3, 4, 6, 12};
  auto poset = hasse::Poset<int>::from_predicate(divisors, [](int a, int b) { return b % a == 0; });
  const auto name = [](int n) { return "group of " + std::to_string(n); };
  const auto factor = [](int lower, int upper) { return upper / lower; };
  const hasse::SceneOptions options{
      hasse::Labels::reduced, 8, {}, hasse::Nodes::text, false, {}, 8, false, 0, false, true, true};
  const hasse::Scene named = hasse::draw(poset, name, factor, {{}, options});
  hasse::write_tikz(std::cout, named);

  hasse::Diagram diagram = hasse::make_diagram(poset, {}, name);
  hasse::group_by(diagram, {"", "even", "", "even", "", ""});
  diagram.hints = {hasse::Direction::right, hasse::Hints::Arrows::up, true, {{1, 2}}};
  diagram.styles.assign(6, {.shape = hasse::Shape::ellipse});
  hasse::Scene scene = hasse::draw(diagram);
  const hasse::Scene::GroupFrame& frame = scene.groups.at(0);
  if (frame.title.at(0) != "even" || scene.paths.size() != poset.covers().size()) return 1;
  const std::shared_ptr<const hasse::Scene> shown = scene.diagram.shown;
  if (!shown || shown->boxes.size() != 6) return 1;
  if (hasse::make_scene(scene.diagram, scene.options).width != scene.width) return 1;
  scene.diagram.shown.reset();
  hasse::write_svg(std::cout, hasse::make_scene(scene.diagram, scene.options));

  const hasse::BoxLayout rows = hasse::place_boxes(
      poset, hasse::redraw(poset), std::vector<hasse::Constraints::Box>(6, {40, 20}),
      hasse::Direction::left, {500, 500});
  const hasse::Path& path = rows.paths.front();
  if (path.size() < 2 || rows.width <= 0) return 1;
  std::cout << "all ran\n";
}
