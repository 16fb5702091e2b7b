// One harness for draw(), with all its options, on the final scene.

#include <string>
#include <vector>

#include "hasse/geometry/score/drawn_figure.hpp"
#include "hasse/geometry/separation.hpp"
#include "hasse/model/view/selection.hpp"
#include "hasse/steps/finish/additive_fit.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"
#include "support/figures.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace figures {

std::string some_words(detail::Random& random) {
  const std::vector<std::string> words{"oak",      "linden", "ash",           "silver birch",
                                       "hornbeam", "yew",    "sweet chestnut"};
  std::string text = words[random.below(words.size())];
  while (random.chance(0.3)) text += ' ' + words[random.below(words.size())];
  return text;
}

/// With implied lines, some texts on lines, and shapes.
Diagram named(const Order& order, std::uint64_t seed) {
  detail::Random random(seed);
  Diagram diagram = make_diagram(order, {});
  diagram.styles.resize(order.size());
  for (std::size_t v = 0; v < order.size(); ++v) {
    diagram.names[v] = some_words(random) + ' ' + diagram.names[v];
    if (seed % 3 == 0) diagram.styles[v].shape = static_cast<Shape>(random.below(12));
    if (const std::size_t u = random.below(order.size()); order.less(u, v)) {
      diagram.implied.push_back({u, v});
    }
  }
  for (const Edge ends : order.covers()) {
    if (seed % 4 == 1 && random.chance(0.3)) {
      diagram.line_styles.push_back({ends, {}, some_words(random)});
    }
  }
  return diagram;
}

void add_groups(Diagram& diagram, detail::Random& random) {
  for (std::size_t g = 0; g < 5; ++g) {
    diagram.groups.push_back(
        {some_words(random),
         {},
         g > 0 && random.chance(0.4) ? std::optional(random.below(g)) : std::nullopt});
  }
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    if (random.chance(0.6)) diagram.groups[random.below(5)].members.push_back(v);
  }
}

Order any_order(std::uint64_t seed) {
  return seed % 3 == 0   ? families::random_order(6 + seed % 25, 0.15, seed)
         : seed % 3 == 1 ? families::random_tree(5 + seed % 30, 0.7, seed)
                         : families::random_lattice(6, 5, 0.5, seed);
}

std::size_t element_named(const Scene& scene, const std::string& name) {
  const auto& names = scene.diagram.names;
  return static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin());
}

Point place_of(const Scene& scene, const std::string& name) {
  return scene.dots.at(element_named(scene, name));
}

TEST_CASE("every figure is sound, and is made again from its diagram") {
  // Seeds from 150 to 500 take the variants from 10 on. The last seeds block a port, or have an
  // outline that is far inside its box.
  const std::uint64_t seed = GENERATE(range(0U, 230U), 564U, 1041U, 1122U, 1151U);
  CAPTURE(seed);
  detail::Random random(seed);
  Diagram diagram = named(any_order(seed), seed);
  DrawOptions options{.layout = {.seed = seed, .effort = Effort::fast},
                      .scene = {.nodes = static_cast<Nodes>(random.below(4)),
                                .page = Page::parse(random.chance(0.3) ? "85x120mm" : "160x220mm"),
                                .sideways = random.chance(0.3),
                                .implied = random.chance(0.3)},
                      .flip = random.chance(0.2)};
  const std::size_t variant =
      random.below(seed < 150 || seed > 500 ? 10 : 4) + (seed < 150 || seed > 500 ? 0 : 10);
  if (variant < 3) add_groups(diagram, random);
  if (variant == 3) options.algorithm = static_cast<Algorithm>(random.below(4));
  if (variant == 4) options.layout.heights = Heights::rank;
  if (variant == 5) options.layout.additive = true;
  if (variant == 6) options.refine = true;
  for (std::size_t v = 0; v < diagram.order.size() && variant == 7; ++v) {
    options.flip = false;
    options.layout.constraints.heights.emplace_back(static_cast<double>(diagram.order.height(v)) +
                                                    random.uniform(0, 0.9));
  }
  if (variant == 8) {
    options.keep =
        draw(detail::restricted(diagram, detail::first_indices(diagram.order.size() - 1)), options)
            .diagram;
  }
  if (variant >= 10 && random.chance(0.5)) add_groups(diagram, random);
  const Scene usual = variant >= 10 ? draw(diagram, options) : Scene();
  if (variant == 10) {
    options.layout.horizontal_scale = random.uniform(0.3, 2);
    options.layout.vertical_scale = random.uniform(0.3, 2);
  }
  if (variant == 11) options.algorithm = Algorithm::best;
  for (int tries = 0; tries < 9 && variant == 12 && diagram.hints.levels.empty(); ++tries) {
    const std::size_t a = random.below(diagram.order.size()),
                      b = random.below(diagram.order.size());
    if (a != b && !diagram.order.comparable(a, b)) diagram.hints.levels = {{a, b}};
  }
  if (variant == 13) options.keep = usual.diagram;
  CAPTURE(variant, options.scene.nodes, options.scene.sideways);
  const Scene scene = draw(diagram, options);
  if (variant == 10) {
    CHECK((scene.options.nodes == usual.options.nodes &&
           scene.options.sideways == usual.options.sideways &&
           scene.groups.size() == usual.groups.size()));
  }
  if (variant == 11) CHECK(measure(scene).score >= measure(usual).score);
  for (const detail::Indices& peers : diagram.hints.levels) {
    CHECK((scene.diagram.drawing.y(peers[0]) ==
               Approx(scene.diagram.drawing.y(peers[1])).margin(1e-3) ||
           detail::joined(scene.notes, "").find("two close rows") != detail::npos));
  }
  if (variant == 13) CHECK(as_svg(scene) == as_svg(usual));
  CHECK_THAT(faults_of(scene), Catch::Equals(Faults()));
  CHECK(as_svg(make_scene(scene.diagram, scene.options)) == as_svg(scene));
  if (variant < 3) {
    CHECK(scene.groups.size() == (scene.boxes.empty() ? 0 : scene.diagram.groups.size()));
  }
  if (variant == 5) CHECK(detail::is_additive(scene.diagram.order, scene.diagram.drawing));
  for (std::size_t v = 0; v < diagram.order.size() && variant == 7; ++v) {
    CHECK(scene.diagram.drawing.y(v) == options.layout.constraints.heights[v]);
  }
}

TEST_CASE(
    "the best and a refinement never score below the default, and captions tell the scores shown") {
  const std::uint64_t seed = GENERATE(range(1U, 7U));
  const Diagram diagram = named(any_order(3 * seed + 2), 1);
  const DrawOptions options{.layout = {.effort = Effort::fast},
                            .scene = {.nodes = seed % 2 == 0 ? Nodes::dots : Nodes::automatic}};
  const auto score = [](const Scene& scene) { return measure(scene).score; };
  const Scene usual = draw(diagram, options);
  DrawOptions other = options;
  other.refine = true;
  CHECK(score(draw(usual.diagram, other)) >= score(usual));
  CHECK(score(draw(diagram, other)) >= score(usual));
  other = options;
  other.algorithm = Algorithm::best;
  CHECK(score(draw(diagram, other)) >= score(usual));
  for (const Panel& panel : draw_candidates(diagram, options)) {
    CHECK_THAT(panel.caption.at(1),
               mentions("score " + detail::number(score(panel.scene), 1) + ','));
  }
}

TEST_CASE("dimdraw keeps its angles, whatever the labels want") {
  const Order order = families::boolean(3);
  const Scene scene = draw(named(order, 1), {.scene = {.page = Page::parse("70x200mm")},
                                             .algorithm = Algorithm::dimdraw});
  const auto shape = [](const Drawing<2>& drawing) {
    return detail::range_of(drawing.axis(0)).length() / detail::range_of(drawing.axis(1)).length();
  };
  CHECK(shape(scene.diagram.drawing) == Approx(shape(dimdraw(order))));
}

TEST_CASE("in rows, chains stand upright, parents are centred and a mirror is kept") {
  const Scene scene =
      draw(read_text("trunk < left bough < long twig < bud\ntrunk < right bough < twig < blossom\n")
               .diagram,
           {.scene = {.nodes = Nodes::boxes}});
  const auto x = [&](const std::string& name) { return place_of(scene, name).x; };
  CHECK((x("left bough") == x("long twig") && x("long twig") == x("bud")));
  CHECK(x("trunk") == Approx((x("left bough") + x("right bough")) / 2).margin(0.5));
  CHECK(std::all_of(scene.paths.begin(), scene.paths.end(),
                    [](const Path& path) { return path.size() == 2; }));
  const Scene lattice = draw(named(families::diamond(5), 2),
                             {.scene = {.nodes = Nodes::text, .page = Page::parse("a3")}});
  CHECK(measure(lattice.diagram.order, lattice.diagram.drawing).symmetry == 1);
}

TEST_CASE("a chain stands upright across a row of texts, and lines enter a frame straight") {
  Diagram diagram =
      read_text("seed < shoot < bud < fruit\nsoil < fruit\nrain < soil\nsun < fruit\n").diagram;
  const auto index = [&](const std::string& name) { return elements_named(diagram, name).at(0); };
  diagram.line_styles.push_back({{index("rain"), index("soil")}, {}, "after some weeks"});
  diagram.groups.push_back({"What the plant does", {index("seed"), index("shoot"), index("bud")}});
  diagram.groups.push_back({"Ground", {index("rain"), index("soil")}});
  const Scene scene = draw(diagram);
  const auto x = [&](const std::string& name) { return place_of(scene, name).x; };
  CHECK((x("seed") == x("shoot") && x("shoot") == x("bud")));
  CHECK(std::all_of(scene.paths.begin(), scene.paths.end(),
                    [](const Path& path) { return path.size() == 2; }));
}

TEST_CASE("the lines of a fan make room for their texts, and stay straight") {
  Diagram diagram = read_text("oak < linden\nyew < linden\nash < linden\nelm < ash\n").diagram;
  const auto index = [&](const std::string& name) { return elements_named(diagram, name).at(0); };
  for (const char* name : {"oak", "yew", "ash"}) {
    diagram.line_styles.push_back({{index(name), index("linden")}, {}, "6 months"});
  }
  DrawOptions options;
  options.scene.nodes = Nodes::boxes;
  const Scene scene = draw(diagram, options);
  REQUIRE(scene.paths.size() == 4);
  for (const Path& path : scene.paths) CHECK(path.size() == 2);
}

TEST_CASE("texts on lines avoid each other among many hundreds of lines") {
  constexpr std::size_t width = 25, lines_per_text = 13;
  std::string pairs;
  for (std::size_t i = 0; i < width * width; ++i) {
    pairs += "low" + std::to_string(i / width) + " < high" + std::to_string(i % width) + '\n';
  }
  Diagram diagram = read_text(pairs).diagram;
  for (std::size_t l = 0; l < width * width; l += lines_per_text) {
    diagram.line_styles.push_back({diagram.order.covers()[l], {}, "needs"});
  }
  const Nodes nodes = GENERATE(Nodes::dots, Nodes::boxes);
  std::vector<Label> texts =
      draw(diagram, {.layout = {.effort = Effort::fast}, .scene = {.nodes = nodes}}).labels;
  std::erase_if(texts, [](const Label& label) { return label.kind != Label::Kind::line; });
  REQUIRE(texts.size() == diagram.line_styles.size());
  std::size_t overlaps = 0;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) overlaps += texts[i].box.overlaps(texts[k].box) ? 1U : 0U;
  }
  CHECK(overlaps == 0);
}

TEST_CASE("a chain stays upright in nested frames, when a line joins it from outside") {
  Diagram diagram = read_text("seed < shoot < leaf < bud < bloom < fruit\nrain < bud\n").diagram;
  const auto index = [&](const std::string& name) { return elements_named(diagram, name).at(0); };
  diagram.groups.push_back({"", {index("seed"), index("fruit")}});
  diagram.groups.push_back(
      {"Green", {index("shoot"), index("leaf"), index("bud"), index("bloom")}, 0});
  const Scene scene = draw(diagram);
  for (const char* name : {"shoot", "leaf", "bud", "bloom", "fruit"}) {
    CHECK(place_of(scene, name).x == place_of(scene, "seed").x);
  }
}

TEST_CASE("lines that pass a frame do not cut its corners") {
  Diagram diagram =
      read_text(
          "seed < sow the tomatoes < pot < plant < pick\nseed < beans < pick\nseed < peas < pick")
          .diagram;
  const auto index = [&](const std::string& name) { return elements_named(diagram, name).at(0); };
  const detail::Indices members{index("sow the tomatoes"), index("pot")};
  diagram.groups.push_back({"", members});
  diagram.hints.levels = {{index("beans"), index("peas"), index("plant")}};
  const Scene scene = draw(diagram);
  for (std::size_t l = 0; l < scene.paths.size(); ++l) {
    const Edge ends = scene.diagram.order.covers()[l];
    const bool enters = std::any_of(members.begin(), members.end(), [&](std::size_t v) {
      return v == ends.lower || v == ends.upper;
    });
    CHECK(detail::passes_through(detail::flattened(scene.paths[l]),
                                 scene.groups.at(0).box.grown(-1)) == enters);
  }
}

TEST_CASE("the split row of a dense order takes the page's width") {
  Diagram diagram = make_diagram(families::partitions(5), {});
  for (std::string& name : diagram.names) name += "x";
  const Scene scene = draw(diagram, {.scene = {.nodes = Nodes::text}});
  REQUIRE_THAT(scene.notes.at(0), mentions("two close rows"));
  std::vector<double> middle;
  for (std::size_t v = 0; v < scene.dots.size(); ++v) {
    if (scene.diagram.order.height(v) == 2) middle.push_back(scene.dots[v].x);
  }
  CHECK(detail::range_of(middle).length() * detail::points_per_unit(scene.options) >
        0.85 * scene.options.page.width);
}

TEST_CASE("a regular lattice keeps its parallelograms and straight lines in boxes") {
  const Scene scene = draw(named(families::boolean(3), 1),
                           {.scene = {.nodes = Nodes::boxes, .sideways = GENERATE(false, true)}});
  CHECK(measure(scene.diagram.order, scene.diagram.drawing).parallelograms == 6);
  CHECK(std::all_of(scene.paths.begin(), scene.paths.end(),
                    [](const Path& path) { return path.size() == 2; }));
}

TEST_CASE("the kind of node is chosen as an author would") {
  const auto kind = [](const Diagram& diagram) {
    return draw(diagram, {.layout = {.effort = Effort::fast}}).options.nodes;
  };
  Diagram partitions = make_diagram(families::partitions(5), {});
  CHECK(kind(partitions) == Nodes::dots);
  for (std::string& name : partitions.names) name += "|345";
  CHECK(kind(partitions) == Nodes::text);
  CHECK(kind(named(families::random_tree(60, 1, 1), 2)) == Nodes::boxes);
  CHECK(kind(read_text("seed < shoot < tree").diagram) == Nodes::dots);
  CHECK(kind(make_diagram(ConceptLattice(families::random_context(12, 8, 0.5, 1)), {})) ==
        Nodes::dots);
  CHECK(make_scene(draw(partitions).diagram).boxes.empty());
}

TEST_CASE("a rank that fits no other way is split, and the notes say so") {
  Diagram diagram = make_diagram(families::diamond(16), {});
  for (std::string& name : diagram.names) name += "abcdef";
  const Scene scene = draw(diagram, {.scene = {.nodes = Nodes::text}});
  CHECK((is_on_page(scene) && !scene.options.sideways && faults_of(scene).empty()));
  CHECK_THAT(scene.notes.at(0), mentions("two close rows"));
}

TEST_CASE("the size that a note names suffices") {
  const Diagram diagram = named(any_order(GENERATE(21U, 24U, 28U, 29U)), 2);
  DrawOptions options{.scene = {.nodes = Nodes::boxes, .page = Page::parse("40x40mm")}};
  const std::string note = draw(diagram, options).notes.back();
  REQUIRE_THAT(note, mentions("the figure needs"));
  std::string size = note.substr(17, note.find(" mm") - 17);
  options.scene.page = Page::parse(size.replace(size.find(" by "), 4, "x"));
  CHECK(is_on_page(draw(diagram, options)));
}

TEST_CASE("a scene's crossings and touches are those of its drawn lines") {
  const std::uint64_t seed = GENERATE(range(0U, 12U));
  const Scene scene =
      draw(named(any_order(seed), seed),
           {.layout = {.effort = Effort::fast}, .scene = {.nodes = Nodes::boxes, .implied = true}});
  const std::vector<Scene::Stroke> strokes = detail::cover_strokes(scene);
  std::size_t crossings = 0;
  for (std::size_t a = 0; a < strokes.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      if (detail::share_an_end(strokes[a].ends.value_or(Edge()),
                               strokes[b].ends.value_or(Edge()))) {
        continue;
      }
      const detail::Polyline p = detail::points_of(strokes[a]), q = detail::points_of(strokes[b]);
      for (std::size_t i = 1; i < p.size(); ++i) {
        for (std::size_t k = 1; k < q.size(); ++k) {
          crossings += detail::lines_cross(p[i - 1], p[i], q[k - 1], q[k]) ? 1U : 0U;
        }
      }
    }
  }
  const Readability figures = measure(scene);
  CHECK(figures.crossings == crossings);
  CHECK((figures.touches == 0 && figures.overlaps == 0));
}

TEST_CASE("rounding never takes a figure beyond its page") {
  const Scene scene =
      draw(named(any_order(GENERATE(1U, 4U, 7U)), 2), {.scene = {.nodes = Nodes::boxes}});
  double right = 0;
  for (const Rectangle& box : scene.boxes) right = (std::max)(right, box.right);
  SceneOptions options = scene.options;
  options.page.width = (right + 2.05) * detail::points_per_unit(options);
  CHECK(is_on_page(make_scene(scene.diagram, options)));
}

TEST_CASE("lines that share a port in a split row keep clear of the other half") {
  const std::uint64_t seed = GENERATE(range(0U, 40U));
  Diagram diagram = named(families::random_order(16, 0.12, seed), 3 * seed + 2);
  const Scene scene = draw(
      diagram, {.layout = {.effort = Effort::fast},
                .scene = {.nodes = Nodes::text, .page = Page::parse("70x70mm"), .sideways = true}});
  CHECK_THAT(faults_of(scene), Catch::Equals(Faults()));
}

TEST_CASE("a caller's own boxes get places and paths") {
  const Order order = any_order(GENERATE(range(0U, 9U)));
  detail::Random random(order.size());
  std::vector<Constraints::Box> sizes;
  while (sizes.size() < order.size()) {
    sizes.push_back({random.uniform(10, 90), random.uniform(10, 40)});
  }
  const Drawing<2> start = redraw(order, {.effort = Effort::fast});
  const BoxLayout layout =
      place_boxes(order, start, sizes, GENERATE(Direction::up, Direction::left), {},
                  GENERATE(Lines::straight, Lines::combs));
  REQUIRE(layout.paths.size() == order.covers().size());
  std::size_t faults = 0;
  for (std::size_t v = 0; v < order.size(); ++v) {
    const Rectangle& box = layout.boxes[v];
    CHECK((box.width() == Approx(sizes[v].width) && box.height() == Approx(sizes[v].height) &&
           holds(Rectangle{0, 0, layout.width, layout.height}.grown(1e-6), box)));
    for (const Path& path : layout.paths) {
      faults += detail::passes_through(detail::flattened(path), box.grown(-0.1)) ? 1U : 0U;
    }
  }
  CHECK(faults == 0);
  sizes.back().width = -1;
  CHECK_THROWS_WITH(place_boxes(order, start, sizes), mentions("a size for each element"));
}

TEST_CASE("rows are the same with any number of threads", "[threads]") {
  const Diagram diagram = named(families::random_order(40, 0.12, 3), 2);
  const auto picture = [&](std::size_t threads) {
    return as_svg(
        draw(diagram, {.layout = {.threads = threads}, .scene = {.nodes = Nodes::boxes}}));
  };
  CHECK(picture(1) == picture(3));
}

TEST_CASE("a separation keeps every gap, and moves a row least") {
  detail::Random random(GENERATE(range(0U, 20U)));
  std::vector<detail::Separation::Gap> gaps;
  std::vector<double> x, weights;
  for (std::size_t i = 0; i < 30; ++i) {
    x.push_back(random.uniform(0, 40));
    weights.push_back(random.uniform(0.1, 5));
    for (std::size_t k = 0; k < 2 && i > 0; ++k) {
      gaps.push_back({random.below(i), i, random.uniform(1, 9)});
    }
  }
  detail::Separation(x.size(), gaps).part(x, weights);
  CHECK(std::all_of(gaps.begin(), gaps.end(), [&](const auto& gap) {
    return x[gap.right] - x[gap.left] > gap.least - 1e-6;
  }));
  std::vector<double> row{0, 0, 0, 10};
  detail::Separation(4, {{0, 1, 2}, {1, 2, 2}, {2, 3, 2}}).part(row, std::vector<double>(4, 1));
  CHECK_THAT(row, Catch::Matchers::Approx(std::vector<double>{-2, 0, 2, 10}).margin(1e-9));
  // Whichever is pooled first, the place that is no longer pushed stays.
  for (const std::size_t loose : {1U, 2U}) {
    std::vector<double> fork{0, 0, 0};
    detail::Separation(3, {{0, loose, 1}, {0, 3 - loose, 8}}).part(fork, std::vector<double>(3, 1));
    CHECK(fork[loose] == Approx(0).margin(1e-9));
  }
}

}  // namespace figures
