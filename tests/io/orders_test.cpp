#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace hasse;

TEST_CASE("one order in many spellings") {
  const std::string text =
      GENERATE(as<std::string>(), "a < b < d\na < c\nlone\n",
               "# comment\nlone\nd > b >= a\n\n a<c # why\na \u2264 d\nc < c",
               "An order\n\n\"a\" -> b -> d\na -> c\nlone", "a,b\nb,d\na,c\nlone\n",
               "My order\nLower;Upper\n\nb;d\nlone;\na;c\na;b\na;d",
               "upper\tlower\nb\ta\nd\tb\nc\ta\n\tlone",
               "source,target,weight\na,b,3\nb,d,4\na,c,5\nlone,lone,7", "a b\nb d\na c\nlone",
               "(Title (a (b c d)) (b (d)) (c ()) (d nil) (lone ()))",
               "; why\n(((a red) ((b blue) c))\n (b (d)) (c) (d ()) (lone ()))",
               "(in-package :x)\n#| (no) |#\n(setq x (make-finite-lattice '((a (b c)) (b (d)) (c "
               "()) (d ()) (lone ()))))",
               "conexp-clj simple\n{:lattice [#{a b c d lone} #{[a a] [a b] [b d] [a d] [a c]}]}");
  INFO(text);
  CHECK(outline(text) == "a<b; a<c; b<d; lone");
}

TEST_CASE("names may look like syntax") {
  CHECK(outline("{} < {a} < {a,b}") == "{a}<{a,b}; {}<{a}");
  CHECK(outline("(0,0) < (0,1)\n(0,0) < (1,0)") == "(0,0)<(0,1); (0,0)<(1,0)");
  CHECK(outline("\"a < b\" < c") == "a < b<c");
  CHECK(outline("1 < 2\n3\n4") == "1<2; 3; 4");
  CHECK(outline("graph,tree\ntree,path") == "graph<tree; tree<path");
  CHECK(outline("B,C\nA,B") == "A<B; B<C");
  CHECK(outline("((() ((1))) ((1) ((1 2))) ((1 2) ()))") == "()<(1); (1)<(1 2)");
}

TEST_CASE("two elements that print alike stay two") {
  CHECK(outline("{:lattice [#{1 \"1\"} #{[1 \"1\"]}]}") == "1<1");
}

TEST_CASE("a lattice of extents and intents gets reduced labels") {
  CHECK(outline("{:lattice [#{[#{g} #{m}] [#{h g} #{}]} #{[[#{g} #{m}] [#{g h} #{}]]}]}") ==
        "m / g<h");
}

TEST_CASE("a doubtful reading names the flag that settles it") {
  const std::string list = "task,needed by\na,b\nb,c";
  CHECK_THAT(read_text(list).summary, mentions("`ReadOptions::header = true`"));
  CHECK(outline(list, {.header = true}) == "a<b; b<c");
  CHECK_THAT(read_text("base,net\nBASE,app").summary,
             mentions(R"("BASE" and "base" are spelled differently)"));
  CHECK_THAT(read_text("a < caf\u00E9\ncafe\u0301 < b").summary, mentions("stay two"));
  CHECK(outline("first,second\n1,2\n2,3") == "1<2; 2<3");
  CHECK_THAT(read_text("1 2\n2 3").summary,
             mentions("pair list") && mentions("`ReadOptions::from = Format::fimi`"));
  CHECK(read_text("1 2\n2 3", {.from = Format::fimi}).diagram.objects.size() == 2);
}

TEST_CASE("several orders in a file are listed, and one can be picked") {
  const std::string text = "(one (a (b)) (b ()))\n(two (c ()))";
  CHECK_THROWS_WITH(
      read_text(text),
      mentions(R"(2 lattices: 1 "one", 2 "two"; choose one with `ReadOptions::pick)"));
  CHECK(outline(text, {.pick = "1"}) == "a<b");
  CHECK(outline(text, {.pick = "two"}) == "c");
  CHECK_THROWS_AS(read_text(text, {.pick = "3"}), ReadError);
}

TEST_CASE("broken orders name the line and the cause") {
  CHECK_THROWS_WITH(
      read_text("a < b\nb < c\n\nc < a\nc < d", {.name = "f.txt"}),
      "f.txt:4: not an order, because of the cycle a < b < c < a; `ReadOptions::merge_cycles` "
      "makes each cycle one element");
  CHECK_THROWS_WITH(read_text("a < b\nb <"), mentions("input:2: expected a name on both sides"));
  CHECK_THROWS_WITH(read_text("a,b\nb,c\nc,d\nd,e,f\ne,g"),
                    "input:4: expected two names in the row, but found 3");
  CHECK_THROWS_WITH(read_text("((a (b))\n (c (d)))"), "input:1: \"b\" has no entry of its own");
}

TEST_CASE("without its reader, a format is named and refused") {
  const auto [text, needs] = GENERATE(table<std::string, std::string>(
      {{"digraph{a->b}", "cgraph"}, {"{\"nodes\":[]}", "nlohmann"}, {"<graphml/>", "pugixml"}}));
  std::istringstream in(text);
  CHECK_THROWS_WITH(read(in), mentions(needs));
}

TEST_CASE("flipping turns the order over, and leaves each concept its extent") {
  Diagram diagram = read_text(",m\ng,x\nh,").diagram;
  diagram.flip();
  CHECK(outline(diagram) == "h<m / g");
  CHECK(diagram.extent(0) == detail::Indices{0, 1});
  CHECK(diagram.intent(0).empty());
}

TEST_CASE("a no-break space begins a comment too") {
  CHECK(outline("#\xC2\xA0tasks\na < b") == "a<b");
}

TEST_CASE("a bracket that only closes makes no literal") {
  CHECK_THROWS_AS(read_text("one two three = a] b]"), ReadError);
}
