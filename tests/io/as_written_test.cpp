// A reader never alters what a file plainly says.

#include <set>
#include <string>

#include "hasse/io/colours.hpp"
#include "hasse/io/groups.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace as_written {

using Texts = std::vector<std::string>;

/// Names that look like headings, footers, lists and empty cells.
const Texts suspect_words{"team",  "manager", "lower",  "upper", "Total", "2",       "7",
                          "NULL",  "none",    "a",      "b",     "a + b", "a and b", "a or b",
                          "a & b", "a/b",     "x",      "0",     "1",     "yes",     "from",
                          "to",    "needs",   "char *", "a, b",  "n = 1", "(a)"};
/// Pieces of every syntax that is read.
const Texts marks{"\"",  "<", ">", "->", ",",   ";",  ":",      "|",      "#",       "# ", "- ",
                  "1. ", "{", "}", "(",  ")",   "[",  "]",      " ",      "'",       "\\", "=",
                  "$",   "`", "a", "b",  "and", "\t", "\u00A0", "\u2192", "digraph", "---"};

Texts shuffled(const Texts& texts, detail::Random& random) {
  auto sequence = detail::first_indices(texts.size());
  random.shuffle(sequence);
  return detail::items_at(texts, sequence);
}

Texts random_names(std::size_t count, bool has_marks, detail::Random& random) {
  std::set<std::string> names;
  while (names.size() < count) {
    std::string name = suspect_words[random.below(suspect_words.size())];
    if (has_marks && random.chance(0.7)) {
      name.clear();
      for (std::size_t k = random.below(4) + 1; k > 0; --k) {
        name += marks[random.below(marks.size())];
      }
    }
    if (!detail::trimmed(name).empty()) names.insert(name);
  }
  return shuffled({names.begin(), names.end()}, random);
}

std::string quoted(std::string name) {
  for (std::size_t at = 0; (at = name.find('"', at)) != std::string::npos; at += 2) {
    name.insert(at, "\"");
  }
  return '"' + name + '"';
}

/// The covers by name, and each name paired with nothing.
std::set<std::pair<std::string, std::string>> facts_of(const Order& order, const Texts& names) {
  std::set<std::pair<std::string, std::string>> facts;
  for (const std::string& name : names) facts.emplace(name, "");
  for (const auto [lower, upper] : order.covers()) facts.emplace(names[lower], names[upper]);
  return facts;
}

TEST_CASE("any order with any names reads back exactly, in any sequence of lines") {
  struct Style {
    std::string header, sign;
    bool is_quoted;
  };
  const Style style = GENERATE(values<Style>({{"", " < ", true},
                                              {"", "<", true},
                                              {"", " -> ", true},
                                              {"", " < ", false},
                                              {"lower,upper\n", ",", true}}));
  for (std::uint64_t seed = 1; seed <= 400; ++seed) {
    detail::Random random(seed);
    const Order order = families::random_order(2 + seed % 9, 0.35, seed);
    if (order.covers().empty()) continue;
    const Texts names = random_names(order.size(), style.is_quoted, random);
    const auto spelt = [&](std::size_t v) { return style.is_quoted ? quoted(names[v]) : names[v]; };
    Texts lines;
    for (const auto [lower, upper] : order.covers()) {
      lines.push_back(spelt(lower) + style.sign + spelt(upper));
    }
    for (std::size_t v = 0; v < order.size(); ++v) {
      if (order.height(v) + order.depth(v) == 0) lines.push_back(quoted(names[v]));
    }
    const std::string text = style.header + detail::joined(shuffled(lines, random), "\n") + '\n';
    CAPTURE(text);
    const Diagram read = read_text(text).diagram;
    CHECK(facts_of(read.order, read.names) == facts_of(order, names));
  }
}

TEST_CASE("ordinary ways to write a format are read") {
  const auto [text, right] = GENERATE(table<std::string, std::string>({
      {"|sub|super|\n|-|:-:|\n|oak|tree|\n", "oak<tree"},
      {"| | hot | wet |\n|:-|-|-|\n| tea | x | \u2013 |\n| rain | \u2014 | x |\n",
       "<hot / tea; <wet / rain; hot / tea<; wet / rain<"},
      {"Job,Predecessor(s)\ndig,\u2013\nsow,dig\nhoe,\"dig, sow\"\n", "dig<sow; sow<hoe"},
      {"id,predecessor,successor\n1,dig,sow\n2,sow,hoe\n", "dig<sow; sow<hoe"},
      {"Job        Needs\nDig beds   -\nSow peas   Dig beds\n", "Dig beds<Sow peas"},
      {"      lower     upper\n0  wild cat       cat\n1       cat  big beast\n",
       "cat<big beast; wild cat<cat"},
      {"     from   to\n1 sea dog  dog\n2     dog pets\n", "dog<pets; sea dog<dog"},
      {"- a < b\n- b < c\n", "a<b; b<c"},
      {"Steps:\n\u2022 a -> b\n\u2022 c\n", "a<b; c"},
      {"9) a,b\n10) b,c\n", "a<b; b<c"},
      {"* b: a\n* c: b\n", "a<b; b<c"},
      {"- < top\n+ < top\n", "+<top; -<top"},
      {"1. Intro < 2. Rest\n", "1. Intro<2. Rest"},
      {"\"team\",\"manager\"\n\"a\",\"b\"\n\"b\",\"c\"\n\"c\",\"d\"\n",
       "a<b; b<c; c<d; team<manager"},
      {"binary CSV\n1,0\n1,1\n", "2 / 2<1 / 1"},
      {"flowchart BT\na@{\n label: >\n   so,\n   far\n shape: rect\n} --> b\nL_a_b_0@{ animate: "
       "true }\n",
       "so, far<b"},
  }));
  CAPTURE(text);
  const auto sorted = [](const std::string& lines) {
    const auto parts = detail::split_outside(lines, ";");
    return std::multiset<std::string>(parts.begin(), parts.end());
  };
  CHECK(sorted(outline(text)) == sorted(right));
}

TEST_CASE("what is not read is refused with its true cause") {
  const auto [text, cause] = GENERATE(table<std::string, std::string>({
      {"Tools\n  Hand saw\n  Drill\n    Bit\n", ":2: \"Hand saw\" looks like an indented outline"},
      {"{a -> b, b -> c, a -> d}", "has an operator"},
      {"Digraph([[2], [3], []])", "neighbours"},
      {"[1] done\ndigraph { a -> b\n}\n", ":1: \"[1] done\" stands before the DOT graph of line 2"},
      {"{1, 1}\n{2}\n", "has a member twice"},
  }));
  CHECK_THROWS_WITH(read_text(text), mentions(cause));
}

TEST_CASE("braces are sets unless the file shows that they are lists") {
  CHECK(outline("{{{1,0},{2,0}},{{0,0},{1,0}},{{0,0},{0,1}}}") ==
        "{0, 0}<{0, 1}; {0, 0}<{1, 0}; {1, 0}<{2, 0}");
  CHECK(outline("{{{1,2,3},{2,1,3}},{{2,1,3},{2,3,1}}}") ==
        "{1, 2, 3}<{2, 1, 3}; {2, 1, 3}<{2, 3, 1}");
  CHECK(outline("[({b}, {b, a})]") == "{b}<{b, a}");
  const Input merged = read_text("[({b}, {b, a}), ({a}, {a, b})]");
  CHECK(outline(merged.diagram) == "{a}<{a, b}; {b}<{a, b}");
  CHECK_THAT(merged.summary, mentions("\"{b, a}\" and \"{a, b}\" are one set"));
}

TEST_CASE("a comma among thresholds, and swapped columns, are pointed out") {
  CHECK_THAT(read_text("name;kg\na;1,2\nb;3,5\n",
                       {.decimal = ',', .columns = {{"kg", Column::Scale::cut, {"1", "5"}}}})
                 .summary,
             mentions("\"1,5\" is two thresholds") && mentions("write 1.5"));
  Diagram diagram = read_text("a < b < c").diagram;
  std::istringstream groups("group,name\nlow,a\nlow,b\n"), colours("red,a\nblue,c\n");
  CHECK_THROWS_WITH(read_groups(groups, diagram), mentions("name comes first, and then its group"));
  CHECK_THROWS_WITH(read_colours(colours, diagram),
                    mentions("name comes first, and then its value"));
}

#ifdef HASSE_WITH_DOT
TEST_CASE("DOT is read as Graphviz shows it") {
  CHECK(outline("digraph { a [xlabel=more]; b [shape=point, xlabel=dot]; a -> b }") ==
        "dot<a\nmore");
  CHECK(outline("digraph { a [label=<<!-- <tr> -->x>]; rankdir=bt; a -> b }") == "b<x");
  CHECK(outline("digraph { /* {{{ */ a -> b // {{{\n}", {.max_depth = 2}) == "b<a");
}
#endif

#ifdef HASSE_WITH_JSON
TEST_CASE("a JSON context may have truth values in place of indices") {
  const auto lattice = [](const std::string& rows) {
    return outline(R"({"objects": ["g", "h"], "properties": ["m", "n"], "context": )" + rows + "}");
  };
  CHECK(lattice("[[true, false], [true, true]]") == lattice("[[0], [0, 1]]"));
  CHECK(lattice("[[1, 0], [1, 1]]") == lattice("[[0], [0, 1]]"));
}
#endif

}  // namespace as_written
