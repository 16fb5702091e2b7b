// Formulas, a caller's own names, and what a table says of colours, groups and lines.

#include <sstream>

#include "hasse/text/formula.hpp"
#include "hasse/text/line_breaks.hpp"
#include "support/catch.hpp"
#include "support/figures.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace naming {

std::string shown(const std::string& line) {
  std::string text;
  for (const auto& run : detail::typeset(line).runs) text += run.text;
  return text;
}

TEST_CASE("formulas are set, and what is unknown stays as typed") {
  CHECK(shown(R"($\langle r^2\rangle \le \mathbb{Z}_{p}$)") == "⟨r2⟩≤ℤp");
  CHECK(shown(R"(\$6, 5$)") == "$6,5$");
  const detail::SetLine nested = detail::typeset("$Z_{p^2}$");
  REQUIRE(nested.runs.size() == 3);
  CHECK((nested.runs[1].rise < 0 && nested.runs[2].rise > nested.runs[1].rise &&
         nested.runs[2].size < nested.runs[1].size));
  CHECK((nested.runs[0].font == detail::Font::italic &&
         nested.runs[2].font == detail::Font::plain &&
         detail::typeset(R"($\mathrm{GL}$)").runs.at(0).font == detail::Font::plain));
  CHECK(detail::typeset("$x_i^2$").width < detail::typeset("$x_i{}^2$").width);
  CHECK(detail::typeset(R"($\overline{ab}$)").bars.at(0).right == Approx(2 * 0.556));
  const detail::SetLine root = detail::typeset(R"($\sqrt[3]{2}$)"),
                        half = detail::typeset(R"($\frac{1}{22}$)");
  CHECK((shown(R"($\sqrt[3]{2}$)") == "3√2" && root.runs.at(0).rise > 0 &&
         root.bars.at(0).left == root.runs.at(1).x + detail::text_width("√")));
  CHECK((half.runs.at(0).rise > half.bars.at(0).rise && half.runs.at(1).rise < 0 &&
         half.runs[0].x > half.runs[1].x));
  CHECK(detail::typeset(R"($\nosuch{a}b$)").unknown == detail::Names{"\\nosuch"});
  CHECK(shown(R"($\nosuch{a}b$)") == R"(\nosuch{a}b)");
  CHECK(shown('$' + std::string(5000, '{') + "x$").ends_with("{x"));
}

TEST_CASE("a formula is never markup, and is never broken") {
  const Scene scene = draw(
      read_text(R"("$\text{<b>&}\input{x} + \alpha \times \beta \times \gamma \times \delta$" < b)")
          .diagram,
      {.scene = {.page = Page::parse("20x90mm"), .formulas = true}});
  CHECK(scene.labels.at(0).lines.size() == 1);
  CHECK_THAT(figures::as_svg(scene), mentions("&lt;b&gt;&amp;") && !mentions("<b>"));
  CHECK_THAT(detail::joined(scene.notes, " "), mentions("stay as typed") && mentions("\\input"));
  std::ostringstream tikz;
  write_tikz(tikz, scene);
  CHECK_THAT(tikz.str(), !mentions("\\input"));
}

TEST_CASE("a caller's type is named by any callable, and so are lines") {
  struct Role {
    std::string title;
    int rank;
  };
  const auto roles =
      Poset<Role>::from_predicate(std::vector<Role>{{"guest", 1}, {"owner", 4}},
                                  [](const Role& a, const Role& b) { return a.rank <= b.rank; });
  CHECK(make_diagram(roles, {}, &Role::title).names == detail::Names{"guest", "owner"});
  CHECK(draw(roles, &Role::rank).diagram.names == detail::Names{"1", "4"});
  const Scene scene = draw(roles, &Role::title, [](const Role& lower, const Role& upper) {
    return upper.rank / lower.rank;
  });
  CHECK(scene.labels.back().lines == detail::Names{"4"});
}

TEST_CASE("a text stands on its own line, smaller than names and clear of the others") {
  std::string rows = "lower,upper,label\n";
  for (int a = 0; a < 16; ++a) {
    for (int bit = 0; bit < 4; ++bit) {
      rows += (a >> bit & 1) != 0 ? ""
                                  : 's' + std::to_string(a) + ",s" + std::to_string(a | 1 << bit) +
                                        ',' + std::to_string(bit) + '\n';
    }
  }
  const Scene scene =
      draw(read_text(rows).diagram, {.scene = {.nodes = GENERATE(Nodes::dots, Nodes::text)}});
  std::size_t texts = 0, struck = 0;
  for (const Label& label : scene.labels) {
    if (label.kind != Label::Kind::line) continue;
    ++texts;
    for (const Scene::Stroke& stroke : detail::cover_strokes(scene)) {
      const bool passes = detail::passes_through(detail::points_of(stroke),
                                                 detail::around(detail::centre_of(label.box), 2));
      if (stroke.styled == &scene.diagram.line_styles[label.line]) {
        CHECK((passes && label.size < 1));
      }
      struck += passes && stroke.styled != &scene.diagram.line_styles[label.line] ? 1U : 0U;
    }
  }
  CHECK((texts == 32 && struck == 0));
}

TEST_CASE("a column colours a concept by its extent") {
  const Diagram diagram =
      read_text(",flies,kg\nwren,x,1\nswan,x,9\nemu,,50\n", {.colour_column = "kg"}).diagram;
  CHECK((diagram.attributes == detail::Names{"flies"} && diagram.key.title == "kg"));
  Diagram expected = diagram;
  colour_by(expected,
            diagram.extent(0).size() == 3 ? detail::Names{"20", "5"} : detail::Names{"5", "20"});
  CHECK(diagram.styles == expected.styles);
  CHECK_THROWS_WITH(read_text(",flies\nwren,x\n", {.colour_column = "kg"}),
                    mentions("no column \"kg\""));
}

TEST_CASE("groups from rows may nest, and become colours for dots") {
  Diagram diagram = read_text("a < b < d\na < c < d").diagram;
  const auto read_rows = [&](const std::string& rows) {
    std::istringstream in(rows);
    read_groups(in, diagram, {.name = "rows"});
  };
  CHECK_THROWS_WITH(read_rows("a,x\nb,x\nb,y\nc,y\n"),
                    mentions("rows:3") && mentions("neither lies within the other"));
  read_rows("name,group,remark\na,all,\nb,all,\nb,some,why\n");
  REQUIRE(diagram.groups.size() == 2);
  CHECK((diagram.groups[1].title == "some" && diagram.groups[1].parent == 0U));
  CHECK(draw(diagram).groups.size() == 2);
  const Scene dots = draw(diagram, {.scene = {.nodes = Nodes::dots}});
  CHECK((dots.captions.at(1).text == "all / some" &&
         dots.styles[1].colour == dots.captions[1].colour));
  CHECK_THAT(dots.notes.at(0), mentions("shown as colours"));
}

TEST_CASE("a width alone is a page, and a short word stays whole") {
  CHECK(Page::parse("85mm") == Page::parse("85x220mm"));
  CHECK(detail::break_text("PostgreSQL", 3) == detail::Names{"PostgreSQL"});
}

}  // namespace naming
