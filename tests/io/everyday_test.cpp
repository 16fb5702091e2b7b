#include "hasse/draw.hpp"
#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace hasse;

TEST_CASE("what a guessed format leaves over is refused, with its line and a flag") {
  for (const std::string line :
       {"{p -> q", "p -> q]", "p - > q", "p ..> q", "p <|-- q", "p -- why --> q", "p -->|why| q",
        "p -> q [color=red];", "P[Pea] --> q", "p -> {a q}", "3. c < p"}) {
    INFO(line);
    CHECK_THROWS_WITH(read_text("a --> b\nb --> c\n" + line + "\nc --> d"),
                      mentions("input:3: ") && mentions("`ReadOptions::from = Format::chains`"));
  }
  // No flag would read these rightly.
  for (const std::string line : {"- p < q", "graph TD", "subgraph one", "```", "Rules:"}) {
    INFO(line);
    CHECK_THROWS_WITH(read_text("a --> b\nb --> c\n" + line + "\nc --> d"),
                      mentions("input:3: ") && !mentions("ReadOptions::from"));
  }
  CHECK_THROWS_WITH(read_text("Style: plain\nWidth: 100\n"),
                    mentions("input:2: ") && mentions("`ReadOptions::from = Format::lists`"));
}

TEST_CASE("names that only look like syntax stay names") {
  CHECK(outline("\"p (\" < \"- q\"") == "p (<- q");
  CHECK(outline("p ( < - q", {.from = Format::chains}) == "p (<- q");
  CHECK(outline("[0, 1) < List[int]\n|x| < 1) A-") == "[0, 1)<List[int]; |x|<1) A-");
  CHECK(outline("sage: mild, green\nthyme: green") == "mild / sage<green / thyme");
  CHECK(outline("cart:rolls;>2 wheels\nbike:rolls") == ">2 wheels / cart<rolls / bike");
}

TEST_CASE("Mermaid's grammar") {
  for (const std::string body :
       {"accTitle: x --> y\naccDescr {\n x --> y\n}\np --> q", "p\n%% why\n  --> q", "p -->\nq",
        "p e1@--> q\ne1@{ animate: true }", "n:1[p] --> n:2[q]",
        "a[\"`**p**`\"] --> b@{ shape: cyl,\n label: \"q\" }", "%%{init: {\n\"a\": 1\n}}%%\np-->q;",
        "p:::x-- \"a;b\" ---q"}) {
    INFO(body);
    CHECK(outline("---\nconfig:\n  look: neo\n---\nflowchart BT\n" + body) == "p<q");
  }
  CHECK(outline("%%{init: {\n}}%%\ngraph\nR&D[\"a\n  b\"] --> c[\"`snake_case_name *too*`\"]") ==
        "snake_case_name too<a\nb");
  CHECK_THROWS_WITH(read_text("graph TD\na --> b\nstyle --> c"),
                    mentions("input:3: ") && mentions("keyword"));
  CHECK_THROWS_WITH(read_text("graph TD\na[open --> b\nb --> c[x]"),
                    mentions("input:2: expected a closing ]"));
}

TEST_CASE("diagrams within Markdown") {
  const std::string first =
      "# One\n\nSome (text.\n```sh\nls\n```\n```mermaid\nflowchart BT\na --> b\n```\n";
  const std::string both = first + "## Two\n~~~mermaid\nflowchart BT\nc --> d\n~~~\n";
  CHECK(outline(first) == "a<b");
  CHECK_THROWS_WITH(read_text(both),
                    mentions("1 \"One\", 2 \"Two\"; choose one with `ReadOptions::pick"));
  CHECK(outline(both, {.pick = "2"}) == "c<d");
  CHECK(outline(both, {.pick = "One"}) == "a<b");
  CHECK_THROWS_WITH(read_text("Text\n```mermaid\nflowchart BT\na -> b\n```"),
                    mentions("input:4: "));
#ifdef HASSE_WITH_DOT
  CHECK(outline(first + "```dot\ndigraph { y -> x }\n```\nEnd.", {.pick = "2"}) == "x<y");
#endif
}

TEST_CASE("literals within wrappers and sessions") {
  for (const std::string text :
       {"defaultdict(<class 'set'>, {1: {2, 3}})", "OrderedDict([(1, [2, 3])])",
        "P = Poset({1: [2, 3]}, facade = False)", "x <- list(c(1, 2), c(1, 3))",
        "[(1, 2, None), (1, 3, 'why')]", "X = {1, 2, 3}\nR = {(1, 2), (1, 3)}",
        ">>> G.edges\nOutEdgeView([(1, 2), (1, 3)])",
        "gap> Edges(D);\n[ [ 1, 2 ], [ 1, 3 ] ]\ngap>",
        "sage: Poset(([1, 2, 3], [[1, 2], [1, 3]]), cover_relations=True)",
        "In [4]: e\nOut[4]: [(1, 2),\n (1, 3)]"}) {
    INFO(text);
    CHECK(outline(text) == "1<2; 1<3");
  }
  for (const std::string text :
       {"Poset([[1], [2], []])", "Poset({0: [1]}, element_labels=['a', 'b'])",
        "R = {(1, 2), (1, 3)}\nS = {(2, 3), (3, 4)}", "[(1, 2), (1, 3), ...]", "[(1, 2), (1, 3",
        ">>> a\n[(1, 2)]\n>>> b\n[(3, 4)]", "list(a = c(1, 2), b = c(3, 4))", "{1 -> 2, 2 -> 3}",
        "V = {1, 2}; E = {12}", "- p\n  - q"}) {
    INFO(text);
    CHECK_THROWS_AS(read_text(text), ReadError);
  }
  CHECK_THAT(read_text("[{1, 2}, {2, 3}]").summary, mentions("`ReadOptions::from = Format::sets`"));
  for (const std::string text :
       {"[[[[(1, 2)]]]]", "x = {1: {2: {3: {4: 5}}}}", "[[[[[[", "((((a)))) b"}) {
    CHECK_THROWS_WITH(read_text(text, {.max_depth = 3}), mentions("`ReadOptions::max_depth`"));
  }
}

TEST_CASE("tables of prerequisites") {
  CHECK(outline("Pre-req,Unit\nn/a,a\na,b\n\"a, b\",c") == "a<b; b<c");
  CHECK(outline("unit,title,Prerequisite(s)\na,First,None\nb,Second,a\nc,Third,-") == "a<b; c");
  CHECK(outline("lower,upper\nNone,Optional") == "None<Optional");
  const std::string wide = "kind,earlier,later\nmust,a,b\nmay,b,c";
  CHECK_THROWS_WITH(read_text(wide),
                    mentions("{{LOWER}, {UPPER}}") && !mentions("ReadOptions::scale"));
  CHECK(outline(wide, {.columns = {{"earlier"}, {"later"}}}) == "a<b; b<c");
  CHECK(outline(wide, {.from = Format::pairs, .columns = {{"later"}, {"kind"}}}) ==
        "b<must; c<may");
  CHECK(read_text(wide, {.scale = Scale::nominal, .columns = {{"earlier"}, {"later"}}}).format ==
        Format::table);
  CHECK(read_text("id,am,pm\n1,tea,milk\n2,milk,tea", {.columns = {{"am"}, {"pm"}}}).format ==
        Format::table);
}

TEST_CASE("doubts in tables that are scaled") {
  const ReadOptions nominal{.scale = Scale::nominal};
  CHECK_THAT(read_text("id,side\n1,north\n2,North", nominal).summary,
             mentions("\"north\" and \"North\""));
  CHECK(read_text("# of legs,coat\n2,down\n4,fur\n4,wool", nominal).diagram.attributes.back() ==
        "coat: wool");
  CHECK(read_text("# counted, roughly\nlegs,coat\n2,down\n4,fur", nominal)
            .diagram.attributes.front() == "coat: down");
  CHECK(outline("shop,a,b\np,1,2\nq,3,4\nGrand total,4,6", {.scale = Scale::dominance}) == "p<q");
  CHECK(outline("firm,a,b\nBP,1,2\nEni,3,4\nTotal,9,9", {.scale = Scale::dominance}) ==
        "BP<Eni; Eni<Total");
  const auto cut = [](const std::vector<std::string>& thresholds) {
    return read_text("id,pay\n1,900\n2,45000",
                     {.columns = {{"pay", Column::Scale::cut, thresholds}}});
  };
  CHECK_THROWS_WITH(cut({"40", "000"}), mentions("cut:40000"));
  CHECK_THAT(cut({"1", "500"}).summary, mentions("cut:1500"));
}

TEST_CASE("the largest concepts of a long scale are found without the rest") {
  std::string table = "id,price,kind\n";
  for (int row = 0; row < 60; ++row) {
    table += 'r' + std::to_string(row) + ',' + std::to_string(row * 37 % 61) +
             (row % 7 == 0 ? ",p\n" : ",q\n");
  }
  ReadOptions options{
      .columns = {{"price", GENERATE(Column::Scale::ordinal, Column::Scale::interordinal)},
                  {"kind"}}};
  const Diagram whole = read_text(table, options).diagram;
  options.part.top = GENERATE(1U, 4U, 12U);
  options.max_elements = 30;
  CHECK(outline(table, options) == outline(select_part(whole, options.part)));
}

TEST_CASE("the limit on elements is for the part that is drawn") {
  std::string chains, table = "id,a,b\n";
  for (int v = 1; v < 200; ++v) {
    chains += std::to_string(v) + " < " + std::to_string(v / 2) + '\n';
    table +=
        'r' + std::to_string(v) + ',' + std::to_string(v) + ',' + std::to_string(v % 10) + '\n';
  }
  const Input part = read_text(chains, {.max_elements = 5, .part = {.below = "50"}});
  CHECK(outline(part.diagram) == "100<50; 101<50");
  CHECK_THAT(part.summary, mentions("197 elements"));
  CHECK_THROWS_WITH(read_text(chains, {.max_elements = 5, .part = {.below = "1"}}),
                    mentions("`ReadOptions::max_elements`"));
  CHECK(outline(table, {.scale = Scale::dominance, .max_elements = 5, .part = {.below = "r20"}}) ==
        "r10<r20");
}

TEST_CASE("a typed list of names is split as a file's is") {
  CHECK(split_names("a,\u00A0{b, c},, \"d, e\"\n") ==
        std::vector<std::string>{"a", "{b, c}", "d, e"});
}

TEST_CASE("pairs in memory are read as a file's are") {
  const Input input =
      read({"b", "a", "a"}, {"p", "q", "r"}, {{1, 0}, {0, 1}, {0, 2}}, {.merge_cycles = true});
  CHECK(outline(input.diagram) == "a, b<a");
  CHECK(input.diagram.ids == std::vector<std::string>{"p, q", "r"});
  CHECK(input.doubts == std::vector<std::string>{"1 cycle merged"});
  CHECK_THROWS_WITH(read({"a", "b"}, {"p", "p"}, {}), mentions("an id of its own"));
}

TEST_CASE("where no nesting is readable, the plain diagram is drawn") {
  std::string table = "id,kind\n";
  for (int row = 0; row < 90; ++row) {
    table += std::to_string(row) + ",k" + std::to_string(row) + '\n';
  }
  const Scene scene = draw(read_text(table, {.scale = Scale::nominal}).diagram,
                           {.layout = {.effort = Effort::fast},
                            .scene = {.labels = Labels::none},
                            .nest = std::vector<std::string>()});
  CHECK(scene.frames.empty());
  CHECK_THAT(scene.notes.at(0), mentions("the plain diagram is drawn"));
}
