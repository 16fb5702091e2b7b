#include <fstream>

#include "hasse/io/write.hpp"
#include "support/catch.hpp"
#include "support/drawings.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace {

[[maybe_unused]] Diagram with_any_drawing(const std::string& text,
                                          const ReadOptions& options = {}) {
  Diagram diagram = read_text(text, options).diagram;
  diagram.drawing = random_drawing<2>(diagram.order, {});
  return diagram;
}

}  // namespace

#ifdef HASSE_WITH_JSON

TEST_CASE("conexp-clj's JSON") {
  CHECK(outline("// why\n{ // how\n\"nodes\": [1], \"edges\": []}") == "1");
  CHECK(outline(R"({"objects": ["h", 1], "attributes": ["m"], "incidence": [[1, "m"]]})") ==
        "m / 1<h");
  CHECK(
      outline(
          R"({"attributes": ["m"], "adjacency-list": [{"object": "g", "attributes": ["m"]}, {"object": "h", "attributes": []}]})") ==
      "m / g<h");
  CHECK(outline(R"({"nodes": [1, "1", 2], "edges": [[1, 1], [1, "1"], [1, 2], ["1", 2]]})") ==
        "1<2; 1<1");
  CHECK(
      outline(
          R"({"nodes": [[["g"], ["m"]], [["g", "h"], []]], "edges": [[[["g"], ["m"]], [["h", "g"], []]]]})") ==
      "m / g<h");
  CHECK(outline(R"([{"nodes": [1], "edges": []}, {"nodes": [2], "edges": []}])", {.pick = "2"}) ==
        "2");
  CHECK_THROWS_WITH(read_text("{\"nodes\": [1],\n\"edges\": [[1, 1],\n[1, 2]]}"),
                    R"(input:3: "edges"[1]: "2" is not among the nodes)");
  CHECK_THROWS_WITH(read_text("{\"nodes\":\n[1,,"), mentions("input:2: broken JSON"));
  CHECK_THROWS_WITH(read_text("{\"nodes\":\n[1e999]}"), mentions("input:2: broken JSON"));
  CHECK_THROWS_WITH(read_text("{\"nodes\":" + std::string(5000, '[')),
                    mentions("`ReadOptions::max_depth`"));
}

TEST_CASE("contexts and graphs in other programs' JSON") {
  const std::string text = GENERATE(
      as<std::string>(), R"({"objects": ["g", "h"], "properties": ["m"], "context": [[0], []]})",
      R"([{"ObjNames": ["g", "h"], "Params": {"AttrNames": ["m"]}}, {"Data": [{"Inds": [0]}, {"Inds": []}]}])",
      R"({"context": {"objects": ["g", "h"], "attributes": ["m"], "incidence": [["g", "m"]]}})");
  CHECK(outline(text) == "m / g<h");
  CHECK(
      outline(
          R"({"nodes": [{"name": "p"}, {"name": "q"}], "links": [{"source": 1, "target": 0}]})") ==
      "q<p");
  CHECK(outline(R"({"nodes": [{"id": 1}, {"id": 0}], "edges": [{"source": 1, "target": 0}]})") ==
        "1<0");
  CHECK_THROWS_WITH(read_text(R"({"objects": ["g"], "properties": ["m"], "context": [[2]]})"),
                    mentions("no attribute has the index"));
}

TEST_CASE("a saved drawing reopens whole, with the same coordinates") {
  Diagram saved = with_any_drawing(",m,\"n \"\"\\\"\ntwin,x,x\ntwin,x,\nh,,x\n",
                                   {.min_support = GENERATE(0.0, 0.5)});
  if (GENERATE(false, true)) saved.flip();
  std::ostringstream out;
  write_json(out, saved);
  const Diagram reopened = read_text(out.str()).diagram;
  CHECK(reopened.drawing == saved.drawing);
  CHECK(outline(reopened) == outline(saved));
  for (std::size_t v = 0; v < saved.order.size(); ++v) {
    CHECK(reopened.extent(v).size() == saved.extent(v).size());
  }
  std::ostringstream again;
  write_json(again, reopened);
  CHECK(read_text(again.str()).diagram.flipped == saved.flipped);
}

TEST_CASE("a drawing saved in version 1 opens") {
  std::ifstream file(HASSE_TEST_DATA "/version-1.json", std::ios::binary);
  const Diagram diagram = read(file, {}, {json_reader()}).diagram;
  CHECK(outline(diagram) == "swims / duck, trout<all; flies / bat, duck<all");
  CHECK(diagram.drawing == drawn({{0, 1.25}, {-0.1, 0}, {0.30000000000000004, -1e-7}}));
  CHECK(detail::items_at(diagram.objects, diagram.extent(0)) ==
        detail::Names{"bat", "duck", "trout"});
}

TEST_CASE("a later version or a broken invariant is refused") {
  const std::string nodes = R"("nodes": [{"id": 0, "x": 0, "y": 1}, {"id": 1, "x": 0, "y": 1}],)";
  CHECK_THROWS_WITH(read_text(R"({"format": "hasse-drawing", "version": 2})"),
                    mentions("version 2 was saved by a later hasse"));
  CHECK_THROWS_WITH(
      read_text(R"({"format": "hasse-drawing", "version": 1, )" + nodes + "\n\"edges\": [[0, 1]]}"),
      mentions("input:2:") &&
          mentions("node 0 is below node 1 in the order, but its y is not less"));
  CHECK_THROWS_WITH(
      read_text(
          R"({"format": "hasse-drawing", "version": 1, "nodes": [{"id": 0, "x": null, "y": 1}]})"),
      mentions("must be numbers"));
}

#endif
#ifdef HASSE_WITH_XML

TEST_CASE("ConExp files") {
  const std::string context =
      R"(<Context><Attributes><Attribute Identifier="7"><Name>m</Name></Attribute>
      <Attribute Identifier="2"><Name>n &amp; o</Name></Attribute></Attributes><Objects><Object><Name>g</Name>
      <Intent><HasAttribute AttributeIdentifier="2"/></Intent></Object></Objects></Context>)";
  const auto file = [](const std::string& contexts) {
    return "<ConceptualSystem><Contexts>" + contexts +
           R"(</Contexts><Lattices><Intent><HasAttribute AttributeIdentifier="7"/></Intent></Lattices></ConceptualSystem>)";
  };
  CHECK(outline(file(context)) == "m<n & o / g");
  CHECK_THROWS_WITH(read_text(file("<Context/>" + context)),
                    mentions(R"(2 "1 object, 2 attributes"; choose one with `ReadOptions::pick)"));
  CHECK(outline(file("<Context/>" + context), {.pick = "2"}) == "m<n & o / g");
}

TEST_CASE("GraphML") {
  CHECK(
      outline(
          R"(<graphml><graph><edge source="p" target="q"/><node id="q"/><node id="p"/></graph></graphml>)") ==
      "p<q");
  CHECK(
      outline(
          R"(<?xml version="1.0"?><g:graphml xmlns:g="g"><g:key id="d" attr.name="label"/><g:graph><g:node id="1"><g:data key="d">same</g:data></g:node>
      <g:node id="2"><g:data key="d">same</g:data></g:node></g:graph></g:graphml>)") ==
      "same; same");
  CHECK_THROWS_WITH(
      read_text("<graphml><graph>\n<edge source=\"p\" target=\"q\"/></graph></graphml>"),
      "input:2: the source \"p\" is no node");
  CHECK_THROWS_WITH(read_text("<graphml>\n<graph></graphml>"), mentions("input:2: broken XML"));
  CHECK_THROWS_WITH(read_text("<html></html>"), mentions("the root element is \"html\""));
  CHECK_THROWS_WITH(read_text("<graphml><a><a/></a></graphml>", {.max_depth = 2}),
                    mentions("`ReadOptions::max_depth`"));
  std::ostringstream out;
  write_graphml(out, make_scene(with_any_drawing("\"<a> & b\" < c")));
  CHECK(outline(out.str()) == "<a> & b<c");
}

TEST_CASE("GraphML's defaults, yEd's groups and labels, and declared encodings") {
  const auto file = [](const std::string& keys, const std::string& graph) {
    return "<graphml>" + keys + "<graph>" + graph +
           R"(<edge source="p" target="q"/></graph></graphml>)";
  };
  CHECK(outline(file(R"(<key id="k" attr.name="label"><default>any</default></key>)",
                     R"(<node id="p"/><node id="q"><data key="k">own</data></node>)")) ==
        "any<own");
  const Input yed = read_text(file("", R"(<node id="g" yfiles.foldertype="group"><graph>
      <node id="p"><data><y:S><y:NodeLabel/><y:NodeLabel>&lt;html&gt;a&lt;br&gt;b</y:NodeLabel></y:S></data></node>
      <node id="q"><data><y:S><y:NodeLabel>c</y:NodeLabel><y:NodeLabel>d</y:NodeLabel></y:S></data></node>
      </graph></node>)"));
  CHECK(outline(yed.diagram) == "a\nb<c");
  CHECK_THAT(yed.summary, mentions("1 name of second labels"));
  CHECK(yed.diagram.groups.size() == 1);
  const std::string body =
      file("", "<node id='p'/><node id='q'/><node id='\xE0\xE9\xEE\xF5\xFC'/>");
  CHECK(outline(R"(<?xml version="1.0" encoding="ISO-8859-1"?>)" + body) == "p<q; àéîõü");
  CHECK_THROWS_WITH(read_text(R"(<?xml version="1.0" encoding="KOI8-R"?>)" + body),
                    mentions("\"KOI8-R\" is not read"));
}

#endif
#ifdef HASSE_WITH_DOT

TEST_CASE("DOT stays the way up that Graphviz draws it") {
  CHECK(outline(
            "/* why */ digraph { a -> b -> c; a -> c; b -> b [label=x]; c -> d [style=invis] }") ==
        "b<a; c<b; d");
  CHECK(
      outline("// why\nstrict DiGraph G { rankdir=BT; a -> { b c }; b [label=\"two\\nlines\"] }") ==
      "a<c; a<two\nlines");
  CHECK_THROWS_WITH(read_text("digraph {\na -> ;\n}"),
                    mentions("input:2: broken DOT: syntax error"));
  CHECK(outline("A title\n\ndigraph {\na -> b;\n}") == "b<a");
  CHECK(outline("digraph one { a } digraph two { b }", {.pick = "two"}) == "b");
  CHECK_THROWS_WITH(read_text("digraph { a -> b -> a }"), mentions("a < b < a"));
  std::string many = "digraph {";
  for (int i = 0; i < 20'000; ++i) many += std::to_string(i) + ';';
  CHECK_THROWS_WITH(read_text(many + '}', {.max_elements = 5}),
                    mentions("`ReadOptions::max_elements`"));
  CHECK(outline("digraph { a }") == "a");  // nothing of the file before is left in the parser
}

TEST_CASE("DOT's labels read as Graphviz shows them") {
  const auto label = [](const std::string& attributes) {
    return outline("digraph G { n [" + attributes + "] }");
  };
  CHECK(label("label=<<TABLE><TR><TD>x<SUB>1</SUB></TD><TD>&le; [</TD></TR></TABLE>>") == "x₁ ≤ [");
  CHECK(label(R"(shape=Mrecord, label="{<in> a\|b | {c|}}")") == "a|b\nc");
  CHECK(label("label=<<table><tr><td>2<sup>10</sup></td></tr><tr><td>e<sup>a+b</sup><br/>f</td></"
              "tr></table>>") == "2$\\mathrm{^{10}}$\ne$\\mathrm{^{a+b}}$\nf");
  CHECK(label(R"(label=" ", texlbl="$\nu$")") == "$\\nu$");
  CHECK(outline(R"(digraph { "%a" -> "%1" })") == "%1<%a");
  CHECK(label(R"(label="\G.\N &Omega;&#x41;&nosuch;")") == "G.n ΩA&nosuch;");
  CHECK(outline("digraph { charset=\"latin1\"; \"\xE0\xE9\xEE\xF5\xFC\" }") == "àéîõü");
  CHECK(
      outline(
          R"(digraph { node [label=""]; p -> q; q -> q [headlabel=g, color=transparent]; p -> p [taillabel=m] })") ==
      "g<m");
}

TEST_CASE("DOT's edges that only arrange the picture are no relations") {
  CHECK(outline(R"(digraph { a -> b [color="#ff000000"]; b -> c [color=none] })") == "a; b; c");
  const Input level =
      read_text("digraph { t -> a; a -> b [dir=none]; subgraph cluster { { rank=same; a; b } } }");
  CHECK(outline(level.diagram) == "a<t; b");
  CHECK_THAT(level.summary, mentions("1 edge left out, for setting no rank"));
  CHECK(outline("digraph { {rank=same; a -> b} b -> c }") == "b<a; c<b");
  CHECK(outline("digraph { a -> b -> c; c -> a [constraint=false]; c -> d [constraint=false] }") ==
        "b<a; c<b; d<c");
}

TEST_CASE("our own DOT reads back, without its label nodes") {
  const Diagram diagram = with_any_drawing("lower,upper\n\"\\N \"\"&lt;\",b\n");
  std::ostringstream out;
  write_dot(out, make_scene(diagram));
  CHECK(outline(out.str()) == "\\N \"&lt;<b");
}

#endif
