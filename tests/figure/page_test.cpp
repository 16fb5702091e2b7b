#include <sstream>

#include "hasse/figure/label/line_set.hpp"
#include "hasse/figure/place/box_fit.hpp"
#include "hasse/geometry/room.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/hasse.hpp"
#include "hasse/model/strokes.hpp"
#include "hasse/support/random.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace {

/// A root under so many long names, each third of which has another above it.
Diagram bush(int leaves) {
  std::string text;
  for (int i = 0; i < leaves; ++i) {
    const std::string name = "GardenImplement number " + std::to_string(i);
    text += "tools < " + name + (i % 3 == 0 ? " < spare part " + std::to_string(i) : "") + '\n';
  }
  return read_text(text).diagram;
}

bool fits(const Scene& scene) {
  const double points = scene.options.text_size / scene.font_size;
  return scene.width * points <= scene.options.page.width &&
         scene.height * points <= scene.options.page.height;
}

std::size_t count_label_faults(const Scene& scene) {
  std::size_t faults = 0;
  for (const Label& a : scene.labels) {
    for (const Label& b : scene.labels) {
      const bool leaders_cross =
          a.has_leader && b.has_leader &&
          detail::lines_cross(detail::leader_start(scene, a), detail::leader_end(scene, a),
                              detail::leader_start(scene, b), detail::leader_end(scene, b));
      faults += &a != &b && (a.box.overlaps(b.box) || leaders_cross) ? 1 : 0;
    }
  }
  return faults;
}

}  // namespace

TEST_CASE("a page is read in any unit, or by its name") {
  CHECK(Page::parse("160x220mm") == Page());
  CHECK(Page::parse("6 X 8 in") == Page{432, 576});
  CHECK(Page::parse("2.54cmx100pt").width == Approx(72));
  CHECK(Page::parse("A4").height == Approx(841.89));
  CHECK(Page::parse("letter") == Page{612, 792});
  for (const char* bad : {"", "a9", "160", "0x5mm", "-3x4", "3x4km", "1,5x2cm", "3x4x5"}) {
    CHECK_THROWS_WITH(Page::parse(bad), mentions("160x220mm"));
  }
  CHECK_THROWS_WITH(make_scene({}, {.text_size = 0}), mentions("text size"));
}

TEST_CASE("a figure fits its page, with all its text and no label on another") {
  const bool sideways = GENERATE(false, true);
  const Page page = GENERATE(Page(), Page::parse("200x120mm"));
  const Diagram diagram = bush(10);
  const Scene scene =
      draw(diagram, {.scene = {.nodes = Nodes::dots, .page = page, .sideways = sideways}});
  CHECK((fits(scene) && scene.notes.empty()));
  CHECK(count_label_faults(scene) == 0);
  CHECK(scene.dot_radius * 8 / scene.font_size >= 2);
  for (const Label& label : scene.labels) {
    std::string shown = detail::joined(label.lines, ""), name = diagram.names[label.element];
    std::erase(shown, ' ');
    std::erase(name, ' ');
    CHECK(shown == name);
  }
  for (const auto [lower, upper] : diagram.order.covers()) {
    CHECK((sideways ? scene.dots[lower].x < scene.dots[upper].x
                    : scene.dots[lower].y > scene.dots[upper].y));
  }
}

TEST_CASE("a small diagram stays small, and every writer gives it its size in print") {
  const Scene scene = draw(read_text("a < b").diagram, {.scene = {.text_size = 6}});
  CHECK(scene.height < 150);
  std::ostringstream svg, tikz;
  write_svg(svg, scene);
  write_tikz(tikz, scene);
  CHECK_THAT(svg.str(), mentions("height=\"" + detail::number(scene.height / 2) + "pt\""));
  CHECK_THAT(tikz.str(), mentions("\\fontsize{6bp}") &&
                             mentions("x=" + detail::number(scene.scale / 2, 4) + "bp"));
}

TEST_CASE("a diagram whose names need a little more room does not fill the page for it") {
  const Diagram jobs = read_text(
                           "survey < foundation < walls < roof < insulation < plaster < move in\n"
                           "foundation < drains < plumbing < plaster\nwalls < plumbing\n"
                           "walls < wiring < plaster\nwalls < windows < insulation\n"
                           "roof < gutters < garden < move in\ndrains < garden\n")
                           .diagram;
  const Scene scene = draw(jobs, {.layout = {.seed = GENERATE(1U, 2U, 3U)}});
  CHECK(scene.height < 600);
}

TEST_CASE("what cannot fit is drawn larger, and the notes say what would help") {
  const Nodes nodes = GENERATE(Nodes::dots, Nodes::boxes);
  const Page page = Page::parse("85x150mm");
  const Scene wide = draw(bush(24), {.layout = {.heights = Heights::rank},
                                     .scene = {.nodes = nodes, .page = page, .may_turn = false}});
  CHECK_FALSE(fits(wide));
  CHECK(count_label_faults(wide) == 0);
  CHECK_THAT(wide.notes.at(0),
             mentions("the figure needs") && mentions("`SceneOptions::sideways`"));
  const Scene turned = draw(bush(18), {.scene = {.nodes = nodes, .page = page}});
  CHECK((fits(turned) && turned.options.sideways));
  CHECK_THAT(turned.notes.at(0), mentions("turned sideways"));
}

TEST_CASE("an entry of the key that is wider than the page is broken, and loses no word") {
  std::string text = "sown";
  for (int i = 0; i < 30; ++i) text += " and watered";
  Diagram diagram = read_text("seed < shoot").diagram;
  diagram.key.entries.push_back({0x0072B2, text});
  const Scene scene = draw(diagram);
  CHECK(fits(scene));
  std::string shown;
  for (const Scene::Caption& caption : scene.captions) {
    CHECK(caption.colour.has_value() == shown.empty());
    shown += (shown.empty() ? "" : " ") + caption.text;
  }
  CHECK(shown == text);
}

TEST_CASE("only a narrow order is advised to stand upright again") {
  const DrawOptions options{
      .scene = {.nodes = Nodes::boxes, .page = Page::parse("40x300mm"), .sideways = true}};
  const auto advice = mentions("leaving out `SceneOptions::sideways`");
  CHECK_THAT(draw(read_text("seed < shoot < sapling < tree < timber").diagram, options).notes.at(0),
             advice);
  CHECK_THAT(draw(bush(10), options).notes.at(0), !advice);
}

TEST_CASE("boxes that the user has dragged together stay, and are named") {
  const Scene before =
      draw(read_text("ant < bee\nant < cat").diagram, {.scene = {.nodes = Nodes::boxes}});
  Diagram dragged = before.diagram;
  dragged.drawing.x(1) = dragged.drawing.x(2) - 3 / before.scale;
  const Scene after = make_scene(dragged, before.options);
  CHECK(after.scale == before.scale);
  CHECK_THAT(after.notes.at(0), mentions(R"("bee" and "cat")"));
}

TEST_CASE("a row whose boxes are wider than the page is staggered, unless rows are demanded") {
  const Order order = families::diamond(6);
  const Constraints given{.boxes = detail::Boxes(order.size(), {1, 0.3}), .page_width = 4};
  CHECK(measure(order, redraw(order, {.constraints = given})).layers > 3);
  CHECK(measure(order, redraw(order, {.heights = Heights::rank, .constraints = given})).layers ==
        3);
}

TEST_CASE("a line set agrees with the test of one line") {
  detail::Random random(1);
  const auto point = [&] { return Point{random.uniform(0, 100), random.uniform(0, 100)}; };
  std::vector<detail::Obstacles::Line> lines(21);
  for (auto& line : lines) line = {point(), point()};
  const detail::LineSet set(lines, {-10, -10, 110, 110});
  for (int trial = 0; trial < 100; ++trial) {
    const Rectangle box = detail::centred(point(), 14, 6);
    const auto passes = [&](const auto& line) {
      return detail::passes_through(line.from, line.to, box);
    };
    CHECK(set.count_through(box, 99) == std::count_if(lines.begin(), lines.end(), passes));
  }
}
