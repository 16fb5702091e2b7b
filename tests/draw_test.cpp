#include <sstream>

#include "hasse/hasse.hpp"
#include "hasse/text/strings.hpp"
#include "support/catch.hpp"

using namespace hasse;

namespace {

std::string as_svg(const Scene& scene) {
  std::ostringstream out;
  write_svg(out, scene);
  return out.str();
}

Diagram from_text(const std::string& text) {
  std::istringstream in(text);
  return read(in).diagram;
}

Poset<std::string> lunch() {
  return Poset<std::string>::from_pairs({{"water", "tea"},
                                         {"water", "soup"},
                                         {"tea", "lunch"},
                                         {"soup", "lunch"},
                                         {"bread", "lunch"}});
}

}  // namespace

TEST_CASE("a poset gives the picture of its file, and the scene leads back to its elements") {
  const Scene scene = draw(lunch());
  CHECK(as_svg(scene) ==
        as_svg(draw(from_text("bread < lunch\nwater < soup < lunch\nwater < tea < lunch"))));
  for (std::size_t v = 0; v < scene.dots.size(); ++v) {
    CHECK(scene.diagram.names[v] == lunch()[scene.sources[v]]);
  }
}

TEST_CASE("styles and constraints go by the caller's indices, also in a part") {
  DrawOptions options{.part = {.below = "tea"}, .highlight = {"tea"}};
  options.scene.style = [](std::size_t i) { return Style{.colour = i}; };
  options.layout.constraints.heights = {10.0, 20.0, 25.0, 30.0, 0.0};
  const Scene scene = draw(lunch(), options);
  CHECK(scene.diagram.names == detail::Names{"tea", "water"});
  CHECK((scene.styles[0].colour == 1U && scene.styles[0].highlight && !scene.styles[1].highlight));
  CHECK((scene.diagram.drawing.y(0) == 20 && scene.diagram.drawing.y(1) == 10));
  options.layout.constraints.heights[0] = 21;
  CHECK_THROWS_WITH(draw(lunch(), options), mentions(R"("water" is below "tea")"));
}

TEST_CASE("a drawing stays unless another is asked for, and is scaled once when it is refined") {
  Diagram diagram = from_text("a < b");
  diagram.drawing = Drawing<2>(2);
  diagram.drawing.y(1) = 7;
  CHECK(draw(diagram).diagram.drawing == diagram.drawing);
  const auto rise = [&](const DrawOptions& options) {
    return detail::range_of(draw(diagram, options).diagram.drawing.axis(1)).length();
  };
  CHECK(rise({.layout = {.vertical_scale = 3}, .refine = true}) == 21);
  CHECK(rise({.layout = {.vertical_scale = 3}, .algorithm = Algorithm::redraw, .refine = true}) ==
        3 * rise({.algorithm = Algorithm::redraw}));
}

TEST_CASE("a diagram that has only its order is refused everywhere") {
  const Diagram bare{lunch()};
  const auto refusal = mentions("one name and one concept");
  CHECK_THROWS_WITH(draw(bare), refusal);
  CHECK_THROWS_WITH(with_label_boxes({}, bare), refusal);
  CHECK_THROWS_WITH(select_part(bare, {.no_bounds = true}), refusal);
  CHECK_THROWS_WITH(nest(bare), refusal);
  CHECK_THROWS_WITH(advise_view(bare), refusal);
  CHECK_THROWS_WITH(elements_named(bare, "tea"), refusal);
  CHECK_THROWS_WITH(pins_from(draw(lunch()).diagram, bare), refusal);
  CHECK_THROWS_AS(bare.extent(0), std::out_of_range);
}

TEST_CASE("room for labels is added to the caller's boxes, which stay firm") {
  const Constraints both = with_label_boxes({.boxes = {{6, 0}, {0, 0}}}, from_text("a < b"));
  CHECK((both.boxes[0].width == 6 && both.boxes[0].height > 0 && both.boxes[1].width > 0));
  CHECK_FALSE(both.soft_boxes);
}

TEST_CASE("concepts keep their places when an attribute comes or goes, also in a part") {
  const std::string few = ",p,q\na,x,\nb,,x\nc,x,x\nd,,",
                    more = ",p,q,r\na,x,,x\nb,,x,\nc,x,x,x\nd,,,";
  for (const auto& [before, now] : {std::pair{few, more}, {more, few}}) {
    Diagram saved = draw(from_text(before)).diagram;
    const std::size_t b = elements_named(saved, "b").front();
    saved.label_places = {{b, Label::Kind::objects, {30, 40}, 7}};
    const Scene scene = draw(from_text(now), {.keep = saved});
    CHECK_THAT(scene.notes.at(0), mentions("4 of 4 elements keep their places, 0 moved"));
    const Scene part = draw(from_text(now), {.part = {.below = "q"}, .keep = saved});
    CHECK_THAT(part.notes.at(0), mentions("2 of 2"));
    CHECK(part.diagram.label_places.at(0).element == elements_named(part.diagram, "b").front());
  }
}
