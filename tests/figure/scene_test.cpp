#include <locale>

#include "hasse/geometry/segments.hpp"
#include "hasse/io/heights.hpp"
#include "hasse/io/write.hpp"
#include "hasse/io/write/dot_text.hpp"
#include "hasse/io/write/latex_text.hpp"
#include "hasse/layout/redraw.hpp"
#include "hasse/model/strokes.hpp"
#include "support/catch.hpp"
#include "support/drawings.hpp"
#include "support/families.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace {

Scene two_concepts(const SceneOptions& options = {}) {
  Diagram diagram = read_text(",alive,swims\ntrout,x,x\noak,x,").diagram;
  diagram.drawing = drawn({{0, 1.5}, {0.25, 0}});
  return make_scene(diagram, options);
}

std::string label_texts(const Scene& scene) {
  detail::Names texts;
  for (const Label& label : scene.labels) texts.push_back(detail::joined(label.lines, " "));
  return detail::joined(texts, "|");
}

/// SVG, TikZ, DOT and GraphML.
detail::Names written(const Scene& scene, const std::locale& locale = std::locale::classic()) {
  std::array<std::ostringstream, 4> out;
  for (auto& stream : out) stream.imbue(locale);
  write_svg(out[0], scene);
  write_tikz(out[1], scene);
  write_dot(out[2], scene);
  write_graphml(out[3], scene);
  return {out[0].str(), out[1].str(), out[2].str(), out[3].str()};
}

}  // namespace

TEST_CASE("text width allows for accents and CJK") {
  CHECK(detail::text_width("Mill") == Approx(0.833 + 3 * 0.222));
  CHECK(detail::text_width("é") == Approx(detail::text_width("e")).margin(1.0 / 64));
  CHECK(detail::text_width("ωж₂") == Approx(0.781 + 0.669 + 0.4).margin(0.06));
  CHECK(detail::text_width("e\u0301") == detail::text_width("e"));
  CHECK(detail::text_width("日本語") >= 3);
}

TEST_CASE("lists wrap, and are shortened") {
  CHECK(detail::wrap_names({"ant", "bee", "cat"}, 4.5, 8).lines ==
        detail::Names{"ant, bee,", "cat"});
  CHECK(detail::wrap_names({"lives on land"}, 4.5, 8).lines == detail::Names{"lives on", "land"});
  CHECK(detail::wrap_names(detail::Names(14, "aardvark"), 4.5, 3).lines ==
        detail::Names{"aardvark,", "aardvark,", "+12 more"});
  CHECK(detail::wrap_names({"ant", "aardvark"}, 4.5, 1).lines == detail::Names{"ant, +1 more"});
  const std::string endless(5000, 'w');
  CHECK(detail::joined(detail::wrap_names({endless}, 4.5, 2).lines, "") == endless);
}

TEST_CASE("the four kinds of labels") {
  CHECK(label_texts(two_concepts()) == "alive|oak|swims|trout");
  CHECK(label_texts(two_concepts({.labels = Labels::full})) ==
        "alive|oak, trout|alive, swims|trout");
  CHECK(label_texts(two_concepts({.labels = Labels::counts})) == "alive|2|swims|1");
  CHECK(two_concepts({.labels = Labels::none}).labels.empty());
}

TEST_CASE("labels keep clear of each other, of dots and of the page's edge, even in a heap") {
  const ConceptLattice lattice(families::random_context(16, 6, 0.4, 1));
  const Scene scene = make_scene(make_diagram(lattice, random_drawing<2>(lattice, {})),
                                 {.labels = GENERATE(Labels::reduced, Labels::full)});
  std::size_t faults = 0;
  for (const Label& label : scene.labels) {
    for (const Label& other : scene.labels) {
      faults += &label != &other && label.box.overlaps(other.box) ? 1 : 0;
    }
    for (const Point dot : scene.dots) {
      faults += label.box.overlaps(detail::around(dot, scene.dot_radius)) ? 1 : 0;
    }
    faults += label.box.left < 0 || label.box.top < 0 || label.box.right > scene.width ||
                      label.box.bottom > scene.height
                  ? 1
                  : 0;
    const bool is_above = label.box.top + label.box.bottom < 2 * scene.dots[label.element].y;
    faults += is_above != (label.kind == Label::Kind::attributes) ? 1 : 0;
  }
  CHECK(scene.labels.size() > 15);
  CHECK(faults == 0);
}

TEST_CASE("every writer has the same labels, and no locale changes a number") {
  struct Commas : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    std::string do_grouping() const override { return "\1"; }
  };
  const Scene scene = two_concepts();
  const detail::Names texts = written(scene);
  for (const std::string& text : texts) {
    CHECK_THAT(text,
               mentions("alive") && mentions("oak") && mentions("swims") && mentions("trout"));
  }
  CHECK(texts == written(scene, std::locale(std::locale::classic(), new Commas)));
  CHECK_THAT(texts[0], mentions("Attributes (2): swims, alive"));
  CHECK_THAT(texts[1], mentions("\\coordinate (n1) at (0.25,0);"));
  CHECK(scene.dots[1].y - scene.dots[0].y > 4 * scene.dot_radius);
}

TEST_CASE("the style hook colours and highlights") {
  const auto style = [](std::size_t v) {
    return Style{.colour = v == 0 ? std::optional(0x12AB34U) : std::nullopt,
                 .highlight = true,
                 .css_class = "a\"b"};
  };
  const detail::Names texts = written(two_concepts({.style = style}));
  CHECK_THAT(texts[0], mentions("fill=\"#12AB34\"") && mentions("edge highlight") &&
                           mentions("highlight a&quot;b\""));
  CHECK_THAT(texts[1], mentions("red,18;green,171;blue,52"));
  CHECK_THAT(texts[2], mentions("#12AB34"));
}

TEST_CASE("names stay text") {
  CHECK(detail::xml_escaped("<a b=\"&\">\x01\xFF") == "&lt;a b=&quot;&amp;&quot;&gt;\uFFFD\uFFFD");
  CHECK(detail::latex_escaped("\\x{$}^^5c%\n--") ==
        "\\textbackslash{}x\\{\\$\\}\\textasciicircum{}\\textasciicircum{}5c\\% -{}-");
  CHECK(detail::dot_escaped("\\N\"&") == "\\\\N\\\"&amp;");
}

TEST_CASE("scenes of nothing, of one dot, and of misuse") {
  CHECK_THAT(written(make_scene({}))[0], mentions("</svg>"));
  const auto one = Poset<int>::from_pairs({42}, {});
  CHECK(label_texts(make_scene(make_diagram(one, Drawing<2>(1)))) == "42");
  CHECK(label_texts(make_scene(make_diagram(one, Drawing<2>(1), [](int) { return "answer"; }))) ==
        "answer");
  CHECK_THROWS_WITH(make_scene(make_diagram(one, Drawing<2>())), mentions("one point for each"));
}

TEST_CASE("long names break after a separator, and else at a capital") {
  CHECK(detail::wrap_names({"AbstractBeanFactory"}, 7, 8).lines ==
        detail::Names{"AbstractBean", "Factory"});
  CHECK(detail::wrap_names({"new FileReader"}, 6, 8).lines == detail::Names{"new", "FileReader"});
  CHECK(detail::wrap_names({"example.org/some_module"}, 6.5, 8).lines ==
        detail::Names{"example.org/", "some_module"});
}

TEST_CASE("boxes hold their names, lines end at them, and every writer shows them") {
  Diagram diagram = read_text("libc < libssl < curl\nlibc < zlib < curl\nlibc < tar").diagram;
  const SceneOptions boxed{.nodes = Nodes::boxes};
  diagram.drawing = redraw<5>(diagram.order, {.constraints = with_label_boxes({}, diagram, boxed)});
  const Scene scene = make_scene(diagram, boxed);
  REQUIRE(scene.labels.size() == 5);
  for (const Label& label : scene.labels) {
    CHECK(scene.boxes[label.element].left < label.box.left);
    CHECK(scene.boxes[label.element].bottom > label.box.bottom);
  }
  for (const Scene::Stroke& stroke : detail::strokes_of(scene)) {
    for (const Rectangle& box : scene.boxes) {
      CHECK_FALSE(detail::passes_through(stroke.from, stroke.to, box.grown(-0.1)));
    }
  }
  const detail::Names texts = written(scene);
  CHECK_THAT(texts[0], mentions("class=\"dot box\""));
  CHECK_THAT(texts[1], mentions("\\node[hasse box"));
  CHECK_THAT(texts[2], mentions("shape=box"));
  CHECK_THAT(texts[3], mentions("width"));
}

TEST_CASE("names are LaTeX only if asked") {
  Diagram diagram = read_text("lower,upper\n$1$,$\\langle a \\rangle$").diagram;
  diagram.drawing = drawn({{0, 0}, {0, 1}});
  CHECK_THAT(written(make_scene(diagram, {.tex_names = true}))[1],
             mentions("$\\langle a \\rangle$"));
  CHECK_THAT(written(make_scene(diagram))[1], !mentions("\\langle"));
}

TEST_CASE("heights are read by name, and pins are matched by name or intent") {
  const Diagram events = read_text("a < b < c").diagram;
  const auto heights = [&](const std::string& text) {
    std::istringstream in(text);
    return read_heights(in, events, {.name = "years"});
  };
  CHECK(heights("name,year\nc,1990.5\na,1970") ==
        std::vector<std::optional<double>>{1970, std::nullopt, 1990.5});
  CHECK(heights("a,\nb,3\nc,") ==
        std::vector<std::optional<double>>{std::nullopt, 3, std::nullopt});
  CHECK_THROWS_WITH(heights("a,1\nd,2"), mentions("years:2") && mentions("\"d\""));
  CHECK_THROWS_WITH(heights("a,1\nb,soon"), mentions("years:2: expected a name and a number"));

  const auto pins = pins_from(two_concepts().diagram,
                              read_text(",alive,swims,flies\ntrout,x,x,\nbat,x,,x").diagram);
  std::vector<double> kept;
  for (const auto& pin : pins) {
    if (pin) kept.push_back(pin->x);
  }
  CHECK(kept == std::vector{0.0, 0.25});
}
