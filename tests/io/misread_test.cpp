// Inputs that invite a wrong order. Each is read rightly, or a message quotes what is in doubt.

#include <set>
#include <string>

#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace misread {

/// Such as "a<b, a<c", by name.
std::string covers_of(const Diagram& diagram) {
  std::set<std::string> lines;
  for (const auto [lower, upper] : diagram.order.covers()) {
    lines.insert(diagram.names[lower] + '<' + diagram.names[upper]);
  }
  return detail::joined({lines.begin(), lines.end()}, ", ");
}

struct Case {
  std::string text, right;
};

TEST_CASE("what has one evident meaning is read so") {
  const Case own = GENERATE(values<Case>({
      {"task,needs\nsand,\nprime,\npaint,sand and prime\n", "prime<paint, sand<paint"},
      {"unit,prerequisites\nA1,\nA2,\nA3,\nB,\"A1, A2 & A3\"\n", "A1<B, A2<B, A3<B"},
      {"soup: stock and leek\nstock: bones\nleek:\n", "bones<stock, leek<soup, stock<soup"},
      {"seed -> wheat\nwell -> water\nwheat AND water -> dough\n",
       "seed<wheat, well<water, wheat AND water<dough"},
      {"Sales < Board\nResearch and Development < Board\n",
       "Research and Development<Board, Sales<Board"},
      {"salt < salt and pepper\npepper < salt and pepper\n",
       "pepper<salt and pepper, salt<salt and pepper"},
      {"course,prerequisites\nLaw,\nOrder,\nLaw and Order,\nTrial,Law and Order\n",
       "Law and Order<Trial"},
      {"+-------+-------+\n| town  | land  |\n+-------+-------+\n| Bonn  | NRW   |\n| NRW   | DE   "
       " |\n+-------+-------+\n2 rows in set (0.01 sec)\n",
       "Bonn<NRW, NRW<DE"},
      {"kid    adult\n-----  -----\nfoal   horse\nhorse  equid\n", "foal<horse, horse<equid"},
      {" lower | upper\n-------+------\n ink | pen\n(1 row)\n", "ink<pen"},
      {"a < b\n=======\nb < c\n", "a<b, b<c"},
      {"from,to\nroot,NULL\nleaf,root\n", "leaf<root"},
      {"stem\t\\N\nbud\tstem\ntwig\tstem\n", "bud<stem, twig<stem"},
      {"Part,Assembly\nbolt 4,frame 1\nnut 4,frame 1\nframe 1,bike 2\n",
       "bolt 4<frame 1, frame 1<bike 2, nut 4<frame 1"},
      {"Subtype;Supertype\nint;num\nreal;num\nnum;any\n", "int<num, num<any, real<num"},
      {"x,y\na,b\nb,c\nc,d\n", "a<b, b<c, c<d, x<y"},
      {"List<T> < Collection<T>\nSet<T> < Collection<T>\n",
       "List<T><Collection<T>, Set<T><Collection<T>"},
      {"<1> < <s> < <s,t>\n<1> < <t> < <s,t>\n", "<1><<s>, <1><<t>, <s><<s,t>, <t><<s,t>"},
      {"unit,needs\nink,\npen,\nnote,ink + pen\nlist,both ink and pen\n",
       "ink + pen<note, ink<list, pen<list"},
      {"unit,needs\nink,\npen,\nsalt and oil,\ndip,salt and oil and ink\n",
       "ink<dip, salt and oil<dip"},
      {"from,to\np and q and r,p and q\np and q,p\np and q,q\np and q and r,q and r\nq and r,q\nq "
       "and r,r\n",
       "p and q and r<p and q, p and q and r<q and r, p and q<p, p and q<q, q and r<q, q and r<r"},
      {"staff,boss\nIda,(none)\nUlf,\u2014\nEva,Ida\nJo,Ida\n", "Eva<Ida, Jo<Ida"},
      {"tea: water\nwater: (no input)\n", "water<tea"},
      {"from,to\na,b\nfrom,to\nb,c\n", "a<b, b<c"},
      {"$p < q$\n$q$ < $r$\n", "$q$<$r$, p<q"},
      {"unit,needs\nink,\npen,\nnote,\"ink, and pen\"\n", "ink<note, pen<note"},
      {"a < b,\nb < c,\nc < d\n", "a<b, b<c, c<d"},
      {"unit,needs\n,ink\nnote,pen\n", "pen<note"},
      {"a<b>c\n", "a<b, c<b"},
      {"Maths < Maths: Algebra\nMaths < Art\n", "Maths<Art, Maths<Maths: Algebra"},
      {"none < read < all\n", "none<read, read<all"},
      {"flowchart BT\na --> b\nclassDef hot fill:red;stroke:blue;\nb --> c; style c fill:red; c "
       "--> d\n",
       "a<b, b<c, c<d"},
      {"flowchart BT\na --> b\na --> c\nlinkStyle 0 opacity:0\n", "a<c"},
      {"flowchart BT\na@{ shape: circle, label: 'it''s, so' } --> b[\"fas:fa-leaf tea\"]\n",
       "it's, so<tea"},
      {"Text\n\n.. mermaid::\n   :caption: x\n\n   flowchart BT\n   a --> b\n\nMore text.\n",
       "a<b"},
  }));
  CAPTURE(own.text);
  CHECK(covers_of(read_text(own.text).diagram) == own.right);
}

TEST_CASE("what has none is refused, with its true cause") {
  const Case own = GENERATE(values<Case>({
      {"trip,requires\nbus,\ntrain,\ncity,bus or train\n", "\"bus or train\" offers a choice"},
      {"city: bus or train\nbus: stop\n", "offers a choice"},
      {"idle -> run: start\nrun -> done: stop\n", "has a text after its name"},
      {"idle -> run: start\nrun -> done\n", "has a text after its name"},
      {"trip,requires\nbus,\ntram,\ncity,either bus or tram\n", "offers a choice"},
      {"unit,needs\np,\nq,\nr,\ns,p and (q or r)\n", "offers a choice"},
      {"a < b\n2) a < c\n", "has the number of a line"},
      {"a < b and b < c\n", "the end of one chain"},
      {"bake:\n  needs: [mix]\neat:\n  needs: [bake]\n", ":2: \"needs\" is a key within \"bake\""},
      {"\u250C\u2500\u252C\u2500\u2510\n\u2502a\u2502b\u2502\n\u251C\u2500\u253C\u2500\u2524\n",
       "a table in a drawn frame"},
      {"a < b\n- b < c\n", "the bullet of a list"},
      {"// roles\na < b\nb < c // top\n", "a comment"},
      {"order:\n  a < b\n  b < c\n", "as in YAML"},
      {"app\n|-- lib\n`-- doc\n", "a printed tree"},
      {"s\tp\to\nex:a\tin\tex:b\nex:b\tin\tex:c\n", "Format::pairs"},
      {"graph TD\nx -- y\ny -- z\n", "expected a link"},
  }));
  CAPTURE(own.text);
  CHECK_THROWS_WITH(read_text(own.text), mentions(own.right));
}

TEST_CASE("what may be meant in two ways is quoted") {
  const Case own = GENERATE(values<Case>({
      {"from,to\nking,None\nknight,king\n", "\"None\" is read as an element"},
      {"task,needs\nsand,\npaint,sand and prime\n", "\"sand and prime\" is read as one name"},
      {"from,to\nmill,flour (fine)\nflour,bread\n",
       "\"flour (fine)\" is read as one name, though it holds another"},
      {"Task: Needs\ntea: water\nbreak: tea\n", "if its line is a heading"},
      {"from,to\na,b\nb,c\nTotal,2\n", "if its row is a footer"},
      {"a < b\np < q = r\n", "\"q = r\" is read as one name"},
      {"a < b\na, p < q\n", "\"a, p\" is read as one name"},
      {"task,needs\nsand,\nprime,\npaint,sand/prime\n", "\"sand/prime\" is read as one name"},
      {"from,to\nmill,**flour**\nflour,bread\n", "\"**flour**\" is read as a name of its own"},
      {"task,needs\nsand,\npaint,snad\n", "\"snad\" is read as an element, though it has no row"},
      {"from,to\nking,TBD\nknight,king\n", "\"TBD\" is read as an element"},
      {"First: a < b\nSecond: a < c\n", "\"First: a\" is read as one name"},
      {"a < b.\nb < c.\n", "\"b.\" is read as a name of its own"},
      {"Animal,Group\nDog,Mammal\nCat,Mammal\nMammal,Beast\n",
       "\"Animal\" and \"Group\" are read as a pair"},
  }));
  CHECK_THAT(read_text(own.text).summary, mentions(own.right));
}

TEST_CASE("names that only look suspect raise no doubt") {
  const std::string text =
      GENERATE(as<std::string>(), "Algebra < Groups\nSets < Linear Algebra\nSets < Algebra\n",
               "1. Intro < 2. Basics\n2. Basics < 3. Proofs\n",
               "a < a + b\nb < a + b\na + b < a + b + c\nc < a + b + c\n",
               "C++ < Rust\nC < Go\nC# < Go\n", "zlib < app\nzlib-dev < app\nzlib.h < app\n");
  CAPTURE(text);
  CHECK(read_text(text).doubts.empty());
}

TEST_CASE("an x beside ticks denies, and alone is a cross") {
  const auto concepts = [](const std::string& text) {
    return read_text(text).diagram.order.size();
  };
  CHECK(concepts(",p,q\ng,✔,✘\nh,✘,✔\n") == 4);
  CHECK(concepts(",p,q\ng,✓,x\nh,x,✓\n") == 4);
  CHECK(concepts(",p,q\ng,✗,\nh,,✗\n") == 4);
}

TEST_CASE("row numbers without a heading are no criterion") {
  const Input input = read_text(",pump,flow\n7,P,1\n2,Q,2\n9,R,3\n", {.scale = Scale::dominance});
  CHECK(covers_of(input.diagram) == "P<Q, Q<R");
}

TEST_CASE("a flood of lines is refused while reading, and a long chain with all its pairs is not") {
  std::string tails = "t", heads = "h", chain;
  for (int i = 0; i < 60; ++i) {
    tails += " & t" + std::to_string(i);
    heads += " & h" + std::to_string(i);
    for (int j = 0; j < i; ++j) chain += std::to_string(j) + " < " + std::to_string(i) + '\n';
  }
  CHECK_THROWS_WITH(read_text("flowchart BT\n" + tails + " --> " + heads, {.max_lines = 100}),
                    mentions(":2: ") && mentions("`ReadOptions::max_lines`"));
  CHECK(read_text(chain, {.max_lines = 100}).diagram.order.covers().size() == 59);
}

}  // namespace misread
