// What people bring from outside concept analysis, and what must not be taken for it.

#include <functional>
#include <set>

#include "hasse/order/cycles.hpp"
#include "hasse/support/random.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"
#include "support/reading.hpp"

using namespace hasse;
using detail::joined;
using detail::Names;

namespace {

struct NamedOrder {
  Order order;
  Names names;

  std::string in_quotes(std::size_t v) const { return '"' + names[v] + '"'; }

  /// The pattern for each line, with % for its ends' numbers and @ for their names: lower, upper.
  std::string each_line(const std::string& pattern, const std::string& between = "\n",
                        bool swapped = false) const {
    Names lines;
    for (const auto [lower, upper] : order.covers()) {
      const detail::Indices ends =
          swapped ? detail::Indices{upper, lower} : detail::Indices{lower, upper};
      std::size_t names_used = 0;
      std::size_t numbers_used = 0;
      std::string& line = lines.emplace_back();
      for (const char c : pattern) {
        line += c == '@'   ? in_quotes(ends[names_used++])
                : c == '%' ? std::to_string(ends[numbers_used++])
                : c == '$' ? std::to_string(lines.size())
                           : std::string(1, c);
      }
    }
    return joined(lines, between);
  }

  std::string each_element(const std::function<std::string(std::size_t)>& text,
                           const std::string& between = "\n") const {
    Names lines;
    for (std::size_t v = 0; v < order.size(); ++v) lines.push_back(text(v));
    return joined(lines, between);
  }

  std::string listed(const detail::Indices& elements, const std::string& between) const {
    Names all;
    for (const std::size_t v : elements) all.push_back(in_quotes(v));
    return joined(all, between);
  }

  std::string matrix(const std::string& yes, const std::string& no) const {
    return "\"\"," + listed(detail::first_indices(order.size()), ",") + '\n' +
           each_element([&](std::size_t a) {
             return in_quotes(a) + ',' +
                    each_element([&](std::size_t b) { return order.less(a, b) ? yes : no; }, ",");
           });
  }
};

NamedOrder awkward_order(std::uint64_t seed) {
  const Names pool{"a",  "two words", "x,y",  "p < q", "[0,1)", "#P",   "größer",
                   "-1", "it's",      "k: v", "A->B",  "{}",    "日本", "7"};
  detail::Indices picks = detail::first_indices(pool.size());
  detail::Random(seed).shuffle(picks);
  const Order random = families::random_order(6 + seed % 6, 0.3, seed);
  // With a bottom and a top, every element is on a line.
  const Order order(random.size(), [&](std::size_t a, std::size_t b) {
    return a == 0 || b + 1 == random.size() || random.less(a, b);
  });
  picks.resize(order.size());
  return {order, detail::items_at(pool, picks)};
}

Names spellings(const NamedOrder& o) {
  Names all{"lower,upper\n" + o.each_line("@,@"),
            "\"\",from,to\n" + o.each_line("$,@,@"),
            "source\ttarget\tweight\n" + o.each_line("@\t@\t0.$"),
            "task;depends on\n" + o.in_quotes(0) + ";\n" + o.each_line("@;@", "\n", true),
            o.each_line("@ @ {'weight': $}"),
            '[' + o.each_line("[@, @]", ", ") + ']',
            "edges = [\n" + o.each_line("  (@, @)", ",\n") + ",\n]",
            "{" + o.each_line("{@, @}", ", ") + "};",
            o.each_line("(@, @)"),
            "Poset(([" + o.listed(detail::first_indices(o.order.size()), ", ") + "], [" +
                o.each_line("[@, @]", ", ") + "]))",
            '{' +
                o.each_element(
                    [&](std::size_t v) {
                      return o.in_quotes(v) + ": [" + o.listed(o.order.upper_covers(v), ", ") + ']';
                    },
                    ",\n") +
                '}',
            o.each_element([&](std::size_t v) {
              return o.in_quotes(v) + ": " + o.listed(o.order.lower_covers(v), ", ");
            }),
            o.each_element([&](std::size_t v) {
              return o.in_quotes(v) + ": " + o.listed(o.order.lower_covers(v), " ") + "\n\tmake it";
            }),
            o.matrix("1", "0"),
            o.matrix("TRUE", "FALSE")};
  for (const std::string sign : {" < ", "<=", " -> ", " --> ", " => ", " → ", "⊂", " ⊆ "}) {
    all.push_back(o.each_line('@' + sign + '@'));
    all.push_back(o.each_line('@' + sign + "@;"));
  }
  for (const std::string sign : {" > ", " <- ", " ← ", " ⊇ "}) {
    all.push_back(o.each_line('@' + sign + '@', "\n", true));
  }
  const std::string boxes = o.each_element(
      [&](std::size_t v) { return 'n' + std::to_string(v) + '[' + o.in_quotes(v) + ']'; });
  all.push_back("flowchart BT\n" + boxes + '\n' + o.each_line("n% --> n%"));
  all.push_back("graph TD;\n" + o.each_line("n%-.->|why|n%;", "\n", true) + '\n' + boxes);
#ifdef HASSE_WITH_JSON
  all.push_back(
      R"({"nodes": [)" +
      o.each_element([&](std::size_t v) { return R"({"id": )" + o.in_quotes(v) + '}'; }, ", ") +
      R"(], "links": [)" + o.each_line(R"({"source": @, "target": @})", ", ") + "]}");
#endif
  return all;
}

std::set<std::pair<std::string, std::string>> lines_by_name(const Order& order,
                                                            const Names& names) {
  std::set<std::pair<std::string, std::string>> lines;
  for (const auto [a, b] : order.covers()) lines.emplace(names[a], names[b]);
  return lines;
}

/// As Windows saves it: UTF-16, with CR LF.
std::string from_windows(const std::string& text) {
  std::string bytes = "\xFF\xFE";
  detail::for_each_character(text, [&](char32_t c, std::string_view) {
    if (c == '\n') bytes += {'\r', '\0'};
    bytes += {static_cast<char>(c & 0xFFU), static_cast<char>(c >> 8U)};
  });
  return bytes;
}

}  // namespace

TEST_CASE("an order with awkward names comes back from every shape, in any encoding") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const NamedOrder written = awkward_order(seed);
    for (const std::string& text : spellings(written)) {
      INFO(text);
      const Diagram read = read_text(seed % 3 == 0   ? from_windows(text)
                                     : seed % 3 == 1 ? "\xEF\xBB\xBF" + text + "\r"
                                                     : text)
                               .diagram;
      CHECK(lines_by_name(read.order, read.names) == lines_by_name(written.order, written.names));
      CHECK(read.order.size() == written.order.size());
    }
  }
}

TEST_CASE("prose, source code and settings are refused or doubted") {
  const std::string text = GENERATE(
      as<std::string>(),
      "It was late, and the road was long.\nWe stopped at an inn near the river\nand slept.\n",
      "Dear Ann, how are you\nAll is well here, thank you\n", "Shopping\nmilk\neggs\n",
      "int main() {\n  for (int i = 0; i < 9; ++i) {\n    p->next = q;\n  }\n}\n",
      "def f(x):\n    if x > 3:\n        return x\n    return 0\n",
      "SELECT name, age\nFROM people\nWHERE age > 30;\n", "(define (square x) (* x x))\n",
      "body {\n  color: red;\n  margin: 0 auto;\n}\n", "[server]\nhost = example\nport = 80\n",
      "HOME=/home/me\nSHELL=sh\n", "name: demo\nversion: 2\ndebug: true\ncache: true\n",
      "jobs:\n  build:\n    steps:\n      - run: make\n",
      "{\"name\": \"demo\", \"files\": [\"a\", \"b\"]}",
      "12:00:01 INFO started\n12:00:02 WARN slow disk\n",
      "# Title\n\n- one thing\n- another thing\n", "a,b,c\n");
  INFO(text);
  try {
    const std::string summary = read_text(text).summary;
    CHECK_THAT(summary, mentions("; ") && mentions("\""));
  } catch (const ReadError& error) {
    CHECK_THAT(error.what(), !mentions("ReadOptions::scale"));
  }
}

TEST_CASE("formats without a reader are named") {
  const auto [text, name] = GENERATE(
      table<std::string, std::string>({{"Creator \"me\"\ngraph [\n node [ id 1 ]\n]", "GML"},
                                       {"*Vertices 2\n*Edges\n1 2", "Pajek"},
                                       {"1 one\n2 two\n#\n1 2", "TGF"},
                                       {"[Term]\nid: X:1\nis_a: X:2", "OBO"},
                                       {"% why\n@RELATION r\n@DATA\n1,0", "ARFF"},
                                       {"@startuml\nA --> B\n@enduml", "PlantUML"},
                                       {"classDiagram\nA <|-- B", "Mermaid"}}));
  CHECK_THROWS_WITH(read_text(text), mentions(name) && mentions("is not read"));
}

TEST_CASE("text that no reader claims is refused with its line, and what might fit") {
  const std::string baskets = "tea,milk,jam\ntea\nmilk,jam,bread,salt\n";
  CHECK_THROWS_WITH(read_text(baskets), mentions("input:1: \"tea,milk,jam\"") &&
                                            mentions("`ReadOptions::from = Format::baskets`"));
  CHECK(read_text(baskets, {.from = Format::baskets}).diagram.attributes.size() == 5);
  CHECK_THROWS_WITH(read_text("000\n010\n011\n"), mentions("`ReadOptions::from = Format::sets`"));
  CHECK(outline("000\n010\n011\n100", {.from = Format::sets}) == "000<010; 000<100; 010<011");
}

TEST_CASE("sets are ordered by inclusion, however they are spelled") {
  CHECK(outline("∅\n{b}\n{b,a}\n{a, b}") == "{b}<{a, b}; ∅<{b}");
  CHECK(outline("{{}, {1}, {1, 2, 3}}") == "{1}<{1, 2, 3}; {}<{1}");
  CHECK(outline("{} {a}\n{a} {a,b}") == "{a}<{a,b}; {}<{a}");
  CHECK(outline("(0,0),(0,1)\n(0,1),(1,1)") == "(0,0)<(0,1); (0,1)<(1,1)");
}

TEST_CASE("a square table that may be a context stays one, and names the flag") {
  const std::string text =
      GENERATE(as<std::string>(), "1 1 1\n0 1 0\n0 0 1", "[1 1 1]\n[0 1 0]\n[0 0 1]",
               "array([[1, 1, 1],\n [0, 1, 0],\n [0, 0, 1]])", ",1,2,3\n1,x,x,x\n2,,x,\n3,,,x");
  CHECK_THAT(read_text(text).summary,
             mentions("concepts") && mentions("`ReadOptions::from = Format::matrix`"));
  CHECK(outline(text, {.from = Format::matrix}) == "1<2; 1<3");
  CHECK(read_text(",a,b\na,,x\nb,,", {.from = Format::table}).diagram.objects.size() == 2);
  CHECK_THROWS_WITH(read_text("1 1 1\n0 1 0", {.from = Format::matrix}),
                    mentions("must be square"));
}

TEST_CASE("lists and cells that name several things") {
  CHECK(outline("owl: flies, hunts\nhen: flies\n") == "hunts / owl<flies / hen");
  CHECK(outline("CC = cc\n.PHONY: all\nall: a \\\n  b # why\na: b\n\tcc a.c\n") == "a<all; b<a");
  CHECK(outline("step,needs\nbake,\"mix; heat\"\nmix,") == "heat<bake; mix<bake");
  CHECK(outline("a,\"a,b\"\nb,\"a,b\"") == "a<a,b; b<a,b");
  CHECK_THAT(read_text("parent,child\na,b\nb,c").summary, mentions("\"parent\" is drawn below"));
}

TEST_CASE("no part of an operator ends up in a name, or else it is quoted") {
  CHECK(outline("a ---> b ==> c; c -> d;\ne <-- d") == "a<b; b<c; c<d; d<e");
  CHECK(outline("-2<-1\nO- -> A-") == "-2<-1; O-<A-");
  CHECK(outline("A→B < C\n#P < C\n# why") == "#P<C; A→B<C");
  CHECK_THAT(read_text("Ash, Jo < Elm, Al").summary,
             mentions("\"Ash, Jo\" is read as one name (quotation marks confirm that"));
  CHECK_THAT(read_text("a < \"b = c\" < d").summary, !mentions("one name"));
}

TEST_CASE("Mermaid's shapes, groups and links") {
  CHECK(outline("---\ntitle: t\n---\nflowchart LR\n%% why\na((one)) & b{two} -- text --> c[(\"x "
                "#amp; y\")]:::big\nc ~~~ d\nclassDef big fill:#f00") == "one<x & y; two<x & y; d");
  CHECK(read_text("graph TD\nsubgraph inner\na-->b\nend").diagram.groups.at(0).title == "inner");
  CHECK_THROWS_WITH(read_text("graph TD\na --> b[open"), mentions("input:2: expected a closing ]"));
}

TEST_CASE("more ways to write crosses, and numeric tables") {
  const auto [yes, no] =
      GENERATE(table<std::string, std::string>({{"Y", "N"}, {"T", "F"}, {"+", "-"}, {"✅", "❌"}}));
  CHECK(outline("name,swims\ntrout," + yes + "\noak," + no) == "swims / trout<oak");
  CHECK(outline("a,b\nb,t\nb,f") == "a<b; b<f; b<t");
  const ReadOptions dominance{.scale = Scale::dominance};
  CHECK(outline("p,q,what\n1,2,low\n3,4,high", dominance) == "low<high");
  CHECK(outline("site p q\n--------\nu 1 2\nv 3 4\n=====\nby a friend", dominance) == "u<v");
  CHECK_THROWS_WITH(read_text(";p;q\na;1,5;2.5", dominance), mentions("different decimal marks"));
  CHECK(outline("(setq x (make-finite-semilattice '((a (b)) (b ()))))") == "a<b");
}

TEST_CASE("cycles are merged on request") {
  CHECK(outline("a < b\nb <-> c\nc < d < e < d", {.merge_cycles = true}) == "a<b, c; b, c<d, e");
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    detail::Random random(seed);
    constexpr std::size_t size = 9;
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    std::array<std::array<bool, size>, size> reaches{};
    for (std::size_t i = 0; i < 12; ++i) {
      const auto [a, b] = pairs.emplace_back(random.next() % size, random.next() % size);
      reaches[a][b] = true;
    }
    for (std::size_t i = 0; i < size * size * size; ++i) {
      const std::size_t via = i / size / size;
      reaches[i / size % size][i % size] |= reaches[i / size % size][via] && reaches[via][i % size];
    }
    const auto classes = merge_cycles(pairs, detail::first_indices(size));
    detail::Indices class_of(size);
    for (std::size_t c = 0; c < classes.size(); ++c) {
      for (const std::size_t v : classes[c]) class_of[v] = c;
    }
    for (std::size_t i = 0; i < size * size; ++i) {
      REQUIRE(classes.less_equal(class_of[i / size], class_of[i % size]) ==
              (reaches[i / size][i % size] || i / size == i % size));
    }
  }
}
