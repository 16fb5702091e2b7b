// Written against release 3 (1.2.0), and never changed: it must compile and run in every later one.

#include <hasse/hasse.hpp>
#include <iostream>
#include <sstream>

int main() {
  const std::vector<int> divisors{1, 2, 3, 4, 6, 12};
  auto poset = hasse::Poset<int>::from_predicate(divisors, [](int a, int b) { return b % a == 0; });

  hasse::DrawOptions options{{},
                             {hasse::Labels::reduced,
                              8,
                              {},
                              hasse::Nodes::boxes,
                              false,
                              hasse::Page::parse("a5"),
                              9,
                              true,
                              0}};
  options.highlight = {"4"};
  const bool is_sideways = options.scene.sideways;
  bool& turns = options.scene.sideways;
  if (!is_sideways || !turns) return 1;
  const hasse::Scene boxes = hasse::draw(poset, options);
  if (boxes.boxes.size() != 6 || boxes.sources.size() != 6) return 1;
  hasse::write_tikz(std::cout, boxes);

  hasse::Input input = hasse::read({"a", "b", "c"}, {"1", "2", "3"}, {{0, 1}, {0, 2}});
  hasse::Diagram& diagram = input.diagram;
  hasse::colour_by(diagram, {"x", "y", "x"}, "kind");
  diagram.line_styles.push_back(
      {{0, 1}, {0xFF0000, false, "", {}, {}, 2, hasse::Style::Dashes::dashed}, "text"});
  diagram.title = "Three";
  const hasse::Scene first = hasse::draw<3>(diagram, {.algorithm = hasse::Algorithm::layered});
  hasse::DrawOptions again;
  again.keep = first.diagram;
  again.validate();
  if (!again.lays_out(diagram) || hasse::draw(diagram, again).dots.size() != 3) return 1;
  if (hasse::elements_by_name(diagram, hasse::split_names("a,c")).size() != 2) return 1;

  diagram.drawing =
      hasse::redraw<5>(diagram.order, {.constraints = hasse::with_label_boxes({}, diagram)});
  const hasse::Scene scene = hasse::make_scene(diagram, {.nodes = hasse::Nodes::boxes});
  const hasse::Scene::Stroke stroke{scene.dots[0], scene.dots[1], hasse::Edge{0, 1}};
  const hasse::Scene::Caption& title = scene.captions.front();
  if (!title.is_title || stroke.styled != nullptr) return 1;
  std::ostringstream other;
  hasse::write_dot(other, scene);
  hasse::write_graphml(other, scene);
  hasse::write_svg_gallery(std::cout, hasse::draw_candidates(diagram));
  std::cout << hasse::describe_formats().size() << " all ran\n";
}
