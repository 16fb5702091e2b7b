#include "hasse/geometry/segments.hpp"
#include "hasse/hasse.hpp"
#include "hasse/model/style/links.hpp"
#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace {

Style style_named(const Diagram& diagram, const std::string& name) {
  return diagram.styles.empty() ? Style() : diagram.styles.at(elements_named(diagram, name).at(0));
}

LineStyle line_between(const Diagram& diagram, const std::string& lower, const std::string& upper) {
  const Edge ends{elements_named(diagram, lower).at(0), elements_named(diagram, upper).at(0)};
  for (const LineStyle& line : diagram.line_styles) {
    if (line.ends == ends) return line;
  }
  return {};
}

std::string styled_svg(const Scene& scene) {
  std::ostringstream out;
  write_svg(out, scene);
  return out.str();
}

constexpr const char* styled_flowchart = R"mermaid(---
title: Two roads
---
flowchart BT
  a[Start<br>here]:::done -->|by sea| b & c
  b -.-> d[" "]
  c == by air ==> d
  a -- implied --> d
  classDef default stroke:teal
  classDef done,other fill:#003,color:#000
  class c done
  style c fill:rgb(255, 200, 0),stroke-width:3px,stroke-dasharray:5 5
  linkStyle 1,2 stroke:red;
  click a "https://example.org/?p=1&q" "first"
  click b call show() "second"
  click c href "javascript:alert(1)"
)mermaid";

}  // namespace

TEST_CASE("colours as CSS and Graphviz write them") {
  using namespace detail;
  for (const char* orange : {"orange", " ORANGE", "#ffa500", "#FFA500FF", "rgb(255, 165, 0)",
                             "rgb(100% 64.7% 0% / 1)", "hsl(38.8deg, 100%, 50%)"}) {
    CHECK(parse_css_colour(orange) == 0xFFA500U);
  }
  CHECK(parse_css_colour("#f008") == 0xFF7777U);
  for (const char* none :
       {"", "#12345", "#ggg", "red\" onload=\"x", "url(x)", "rgb(1,2)", "000000", "sea", "smoke"}) {
    CHECK_FALSE(parse_css_colour(none));
  }
  // As dot -Tsvg resolves them.
  for (const auto& [name, colour] :
       std::vector<std::pair<std::string, Colour>>{{"green", 0x00FF00},
                                                   {"/svg/green", 0x008000},
                                                   {"Grey40", 0x666666},
                                                   {"red3", 0xCD0000},
                                                   {"0.0,1.0,1.0", 0xFF0000},
                                                   {"blue;0.3:red", 0x0000FF},
                                                   {"/set19/2", 0x377EB8},
                                                   {"/blues9/9", 0x08306B},
                                                   {"3", 0xBEBADA}}) {
    CHECK(parse_graphviz_colour(name, "set312") == colour);
  }
}

TEST_CASE("only harmless links are kept") {
  for (const char* link :
       {"page.html#a:b", "../a", "/a", "?q=a:b", "HTTPS://example.org", " mailto:a@example.org"}) {
    CHECK(detail::is_safe_link(link));
  }
  for (const char* link :
       {"javascript:x", " JavaScript:x", "java\tscript:x", "\x01javascript:x", "java&#115;cript:x",
        "javascript&#58;x", "data:text/html,x", "file:///a", "//host/a", "\\\\host\\a"}) {
    CHECK_FALSE(detail::is_safe_link(link));
  }
  const Scene scene =
      draw(read_text("a < b").diagram,
           {.scene = {.style = [](std::size_t) { return Style{.link = "vbscript:x"}; }}});
  CHECK_THAT(styled_svg(scene), !mentions("vbscript"));
  CHECK_THAT(scene.notes.at(0), mentions("2 links dropped"));
}

TEST_CASE("Mermaid's styles, texts and links") {
  const Input input = read_text(styled_flowchart);
  const Diagram& diagram = input.diagram;
  CHECK(diagram.title == "Two roads");
  CHECK(diagram.names == std::vector<std::string>{"", "b", "c", "Start\nhere"});
  CHECK(style_named(diagram, "a") == Style{.colour = 0x000033,
                                           .outline = 0x008080,
                                           .link = "https://example.org/?p=1&q",
                                           .tooltip = "first"});
  CHECK(style_named(diagram, "b") == Style{.outline = 0x008080, .tooltip = "second"});
  CHECK(
      style_named(diagram, "c") ==
      Style{.colour = 0xFFC800, .outline = 0x008080, .weight = 2, .dashes = Style::Dashes::dashed});
  CHECK(line_between(diagram, "Start", "b").text == "by sea");
  CHECK(line_between(diagram, "Start here", "c").style.colour == 0xFF0000U);
  CHECK(line_between(diagram, "b", "d").style ==
        Style{.colour = 0xFF0000, .dashes = Style::Dashes::dotted});
  CHECK(line_between(diagram, "c", "d").style.weight == 2);
  CHECK_THAT(input.summary,
             mentions("1 link dropped") &&
                 mentions("1 implied edge, drawn only with `SceneOptions::implied`"));
}

TEST_CASE("styles follow their elements into a part, and upside down") {
  const Scene scene =
      draw(read_text(styled_flowchart).diagram, {.part = {.above = "c"}, .flip = true});
  CHECK(style_named(scene.diagram, "c").colour == 0xFFC800U);
  REQUIRE(scene.diagram.line_styles.size() == 1);
  CHECK(line_between(scene.diagram, "d", "c").text == "by air");
}

TEST_CASE("texts on lines, the title and the key lie clear of all else, on the page") {
  Diagram diagram = read_text(styled_flowchart).diagram;
  colour_by(diagram, {"late", "early", "early", ""}, "when");
  const Scene scene = draw(diagram, {.scene = {.nodes = GENERATE(Nodes::dots, Nodes::boxes),
                                               .sideways = GENERATE(false, true)}});
  std::vector<Rectangle> taken = scene.boxes;
  std::size_t texts = 0;
  for (const Label& label : scene.labels) {
    const bool is_on_line = label.kind == Label::Kind::line;
    if (!is_on_line && !scene.boxes.empty()) continue;
    for (const Rectangle& other : taken) CHECK_FALSE(label.box.overlaps(other));
    taken.push_back(label.box);
    if (!is_on_line) continue;
    ++texts;
    const auto [lower, upper] = scene.diagram.line_styles.at(label.line).ends;
    CHECK((label.has_leader ||
           detail::passes_through(scene.dots[lower], scene.dots[upper], label.box.grown(16))));
  }
  CHECK(texts == 3);
  REQUIRE(scene.captions.size() == 4);
  for (const Rectangle& box : taken) {
    CHECK((scene.captions.front().at.y < box.top && box.bottom < scene.captions.back().patch.top));
  }
  CHECK(scene.captions.back().patch.bottom < scene.height);
}

TEST_CASE("text can be read on whatever it stands") {
  const auto colour = [](Nodes nodes, const Style& style) {
    const Scene scene =
        draw(read_text("a < b").diagram,
             {.scene = {.style = [&](std::size_t) { return style; }, .nodes = nodes}});
    return detail::text_colour(scene, scene.labels.at(0));
  };
  CHECK(colour(Nodes::boxes, {.colour = 0x000080}) == 0xFFFFFF);
  CHECK(colour(Nodes::boxes, {.colour = 0x000080, .text_colour = 0xFFFF00}) == 0xFFFF00);
  CHECK(colour(Nodes::dots, {.colour = 0x000080, .text_colour = 0xFFFFFF}) == detail::ink_colour);
  CHECK(colour(Nodes::dots, {.text_colour = 0xFF0000}) == 0xFF0000);
}

TEST_CASE("a file of colours, categories or numbers") {
  const auto coloured = [](const std::string& rows, const ReadOptions& options = {}) {
    Diagram diagram = read_text("a < b < c").diagram;
    std::istringstream in(rows);
    read_colours(in, diagram, options);
    return diagram;
  };
  const Diagram given = coloured("a,red\nc,#00f");
  CHECK((given.styles[0].colour == 0xFF0000U && !given.styles[1].colour &&
         given.key.entries.empty()));
  const Diagram words = coloured("task,state\na,open\nb,done\nc,open");
  REQUIRE(words.key.entries.size() == 2);
  CHECK((words.key.title == "state" && words.key.entries[1].text == "open"));
  CHECK((words.styles[0].colour == words.key.entries[1].colour &&
         words.styles[1].colour == words.key.entries[0].colour));
  const Diagram numbers = coloured("a;1,5\nb;n/a\nc;40");
  CHECK((numbers.key.entries.at(0).text == "1.5" &&
         numbers.styles[2].colour == numbers.key.entries.at(1).colour &&
         !numbers.styles[1].colour));
  CHECK(detail::key_numbers({3, 10, 20, 31, 42, 50, 96}) ==
        std::vector<double>{3, 20, 40, 60, 80, 96});
  CHECK_THROWS_WITH(coloured("a,x\nz,y"), mentions("input:2") && mentions("\"z\""));
  CHECK(coloured("a,x\nz,y", {.part = {.below = "c"}}).key.entries.size() == 1);
}

#if defined(HASSE_WITH_JSON) && defined(HASSE_WITH_XML) && defined(HASSE_WITH_DOT)

TEST_CASE("a saved drawing is the whole figure, and GraphML and DOT keep its styles") {
  Diagram diagram = read_text(styled_flowchart).diagram;
  colour_by(diagram, {"1", "2", "", ""}, "depth");
  const Scene scene =
      draw(diagram, {.scene = {.nodes = GENERATE(Nodes::dots, Nodes::boxes)}, .highlight = {"b"}});
  std::ostringstream json, graphml, dot;
  write_json(json, scene);
  const Input saved = read_text(json.str());
  CHECK(styled_svg(draw(saved.diagram, {.scene = saved.scene})) == styled_svg(scene));
  CHECK(saved.diagram.ids == diagram.ids);
  write_graphml(graphml, scene);
  CHECK(read_text(graphml.str()).diagram.styles == scene.styles);
  write_dot(dot, scene);
  for (const std::string& text : {graphml.str(), dot.str()}) {
    const Diagram again = read_text(text).diagram;
    CHECK((again.names == diagram.names && again.title == diagram.title));
    CHECK(line_between(again, "Start", "c").text == "by sea");
    CHECK(style_named(again, "Start").link == "https://example.org/?p=1&q");
  }
  CHECK_THROWS_WITH(read_text(R"({"format": "hasse-drawing", "version": 1, "edges": [],
    "nodes": [{"id": 0, "x": 0, "y": 0, "style": {"color": "red;x"}}]})"),
                    mentions("input:2") && mentions("red;x"));
}

TEST_CASE("DOT's styles, with its defaults") {
  const Input input =
      read_text(R"(digraph { label="A\ntitle"; plain; node [style=filled]; edge [color=blue]
    grey; own [color=pink, fontcolor=navy, URL="\N.html"]; blank [label="", fillcolor=nosuch, shape=star]
    subgraph cluster_1 { plain -> grey [label="\T to \H", style="bold,dashed", tooltip=why] } })");
  const Diagram& diagram = input.diagram;
  CHECK(diagram.title == "A\ntitle");
  CHECK(style_named(diagram, "plain") == Style{.shape = Shape::ellipse});
  CHECK(style_named(diagram, "grey").colour == 0xD3D3D3U);
  CHECK(style_named(diagram, "own") == Style{.colour = 0xFFC0CB,
                                             .outline = 0xFFC0CB,
                                             .text_colour = 0x000080,
                                             .link = "own.html",
                                             .shape = Shape::ellipse});
  CHECK(diagram.names.at(elements_named(diagram, "blank").at(0)).empty());
  CHECK(elements_by_name(diagram, {"blank", "unknown"}) ==
        std::vector{elements_named(diagram, "blank"), detail::Indices()});
  const LineStyle line = line_between(diagram, "grey", "plain");
  CHECK(line.text == "plain to grey");
  CHECK(line.style ==
        Style{.colour = 0x0000FF, .weight = 2, .dashes = Style::Dashes::dashed, .tooltip = "why"});
  CHECK_THAT(input.summary,
             mentions(R"(not drawn: the exact shape "star", colours such as "nosuch")"));
}

TEST_CASE("the styles of yEd and of yFiles") {
  const Diagram diagram = read_text(R"(<graphml><key id="u" for="node" attr.name="url"/>
    <data><y:SharedData><yjs:Stroke x:Key="7" fill="DARK_RED" thickness="2" dashStyle="Dot"/></y:SharedData></data><graph>
    <node id="p"><data key="u">p.html</data><data><y:ShapeNode><y:Fill color="#FFCC00"/><y:BorderStyle color="#0000FF" width="3.0"/>
      <y:NodeLabel textColor="#FF0000">old</y:NodeLabel></y:ShapeNode></data></node>
    <node id="q"><data><x:List><y:Label><y:Label.Text>new</y:Label.Text></y:Label></x:List></data>
      <data><yjs:ShapeNodeStyle fill="#FF112233" stroke="{y:GraphMLReference 7}"/></data></node>
    <edge source="p" target="q"><data><y:PolyLineEdge><y:LineStyle color="#00FF00" type="dashed"/><y:EdgeLabel>then</y:EdgeLabel></y:PolyLineEdge></data></edge>
    </graph></graphml>)")
                              .diagram;
  CHECK(style_named(diagram, "old") == Style{.colour = 0xFFCC00,
                                             .outline = 0x0000FF,
                                             .text_colour = 0xFF0000,
                                             .weight = 3,
                                             .link = "p.html"});
  CHECK(
      style_named(diagram, "new") ==
      Style{.colour = 0x112233, .outline = 0x8B0000, .weight = 2, .dashes = Style::Dashes::dotted});
  CHECK(line_between(diagram, "p", "q").text == "then");
  CHECK(line_between(diagram, "p", "q").style ==
        Style{.colour = 0x00FF00, .dashes = Style::Dashes::dashed});
}

#endif
