#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace {

// pear: green; lime: sour, round; ball: round.
std::string fruit_outline() {
  return "green / pear<; round / ball<; <green / pear; <sour / lime; sour / lime<round / ball";
}

}  // namespace

TEST_CASE("one context in many spellings puts each label on its concept") {
  const std::string text = GENERATE(
      as<std::string>(), "B\n\n3\n3\n\npear\nlime\nball\ngreen\nsour\nround\nX..\n.XX\n..X\n",
      "b\nFruit\n3\n3\na comment\nball\nlime\npear\nround\nsour\ngreen\nx..\nxx.\n..x",
      "My title\n\n B \n2024\n 3\n3 \n\n\npear\n\nlime\nball\ngreen\nsour\nround\n\nX . "
      ".\n.XX\n..X\n\n",
      "B\n3\n3\npear\nlime\nball\ngreen\nsour\nround\nX..\n.XX\n..X\n",
      "conexp-clj simple\n{:context [#{pear \"lime\" ball} #{green, sour round}\n #{[pear green] "
      "[\"lime\" sour] [\"lime\" round] (ball round)}]}",
      ",green,sour,round\npear,X,,\nlime,,x,X\nball,,,X\n",
      "name;round;sour;green\nball;1,00;0E+00;0\nlime;1.0;1;0\npear;0;0;1\n",
      "green\tsour\tround\npear\tTRUE\tFalse\tfalse\nlime\tno\tYes\tyes\nball\tno\tno\tyes\n",
      "Fruit, and a toy\n\n\"\" , \"green\" , sour,round\n,,,\n pear ,x\nlime,,x,x\n# the "
      "toy\nball,,,x\n",
      "Fruit;;;;\n;;;;\n;;green;sour;round\n;pear;x;;\n;lime;;x;x\n;ball;;;x\n",
      "sep=;\n;green;;sour;round;\npear;x;;;;\nlime;;;x;x;\nball;;;;x;\n",
      "| | green | sour | round |\n|---|---|---|---|\n| pear | \u2713 | | |\n| lime | | x | x |\n| "
      "ball | | | x |\n",
      "```csv\ngreen,sour,,round\nx,,pear,\n,x,lime,x\n,,ball,x\n```\n",
      "green,sour,round,Name\nx,,,pear\n,x,x,lime\n,,x,ball",
      "     green sour round\npear 1 0 0\nlime 0 1 1\nball 0 0 1\n");
  INFO(text);
  CHECK(outline(text) == fruit_outline());
}

TEST_CASE("incidence lists and FIMI") {
  const std::string list = "object,attribute\npear,green\nlime,sour\nlime,round\nball,round\n";
  CHECK(outline(list, {.from = Format::incidence}) == fruit_outline());
  CHECK_THAT(read_text(list).summary, mentions("`ReadOptions::from = Format::incidence`"));
  const std::string text =
      GENERATE(as<std::string>(), "0\n1 2\n2\n", "Baskets\n 0 \n\n2  1\n2", "0\n1,2,2\n2");
  CHECK(outline(text) == "0 / 1<; 1 / 2<2 / 3; 2 / 3<; <0 / 1; <1 / 2");
}

TEST_CASE("the summary says what was read") {
  CHECK(read_text(",m,n\ng,x,\nh,,x\ni,,").summary ==
        "cross table, 3 objects, 2 attributes: 4 concepts");
  CHECK_THAT(read_text("g,x,,x\nh,,x,x").summary,
             mentions("2 objects, 3 attributes: 4 concepts; no header"));
  CHECK_THAT(read_text("m,n,o\n1,0,1\n1,1,0\n0,0,1").summary,
             mentions("3 objects, 3 attributes") && mentions("ReadOptions::row_names"));
  CHECK_THAT(read_text("1 0 1\n1 1 0\n0 0 1").summary,
             mentions("cross table, 3 objects, 3 attributes"));
}

TEST_CASE("small and odd contexts") {
  CHECK(read_text("0 1 1\n2 3 4\n0 5 6").format == Format::fimi);
  CHECK(read_text("1,2,3\n7,0,1,1\n8,1,0,0").diagram.objects == detail::Names{"7", "8"});
  CHECK(read_text("B\n\n0\n0\n\n").diagram.order.size() == 1);
  CHECK(outline("B\n\n2\n1\n\n\nh\nm\nX\n.\n") == "m<h");
  CHECK(outline("B\n\n1\n1\n\nx\nx\nx\n") == "x / x");
  CHECK(outline("name,flies\nbird,yes\ndog,no") == "flies / bird<dog");
  CHECK(outline(",x,1\ng,1,0\nh,1,1") == "1 / h<x / g");
  CHECK(outline(",age < 30\nann,x\nbob,") == "age < 30 / ann<bob");
  CHECK(outline(",\"a, \"\"b\"\"\"\n#1,x\n#2,") == "a, \"b\" / #1<#2");
  CHECK(read_text(",m\ng,x\ng,").diagram.objects.size() == 2);
}

TEST_CASE("an iceberg puts a cut object at the lowest kept concepts that hold it") {
  CHECK(outline(",m,n\nboth,x,x\nonly m,x,\nonly n,,x", {.min_support = 0.5}) ==
        "m / both, only m<; n / both, only n<");
  CHECK_THROWS_WITH(read_text("a < b", {.min_support = 0.5}), mentions("needs a context"));
}

TEST_CASE("other values than crosses are never guessed at") {
  const std::string table = "fruit,colour,seeds\npear,green,x\nlime,green,\nplum,blue,x\n";
  CHECK_THROWS_WITH(read_text(table),
                    mentions(R"(input:2: the cell "green" in row "pear", column "colour")") &&
                        mentions("`ReadOptions::scale = Scale::nominal`"));
  CHECK(read_text(table, {.scale = Scale::nominal}).diagram.attributes ==
        detail::Names{"colour: blue", "colour: green", "seeds: x"});
  CHECK_THROWS_WITH(read_text(",m,n\ng,x,\nh,2,x"), mentions("input:3: the cell \"2\""));
  CHECK_THROWS_WITH(read_text(",m,n\ng,1,0\nh,10,1"), mentions("the cell \"10\""));
  CHECK_THROWS_WITH(read_text("name,m,n\ng,?,x\nh,x,x"), mentions("input:2: the cell \"?\""));
}

TEST_CASE("dominance orders rows, and merges equal ones") {
  const ReadOptions dominance{.scale = Scale::dominance};
  CHECK(outline(",p,q\nd,2,10\nb,1,9\nc,2,-1e1\na,1.0,9", dominance) == "a, b<d; c<d");
  CHECK(outline(";p\na;1.200,5\nb;999,75 €", dominance) == "b<a");
  CHECK_THROWS_WITH(read_text(";p\na;1.200\nb;999", dominance), mentions("ReadOptions::decimal"));
  CHECK(outline(";p\na;1.200\nb;999", {.scale = Scale::dominance, .decimal = '.'}) == "a<b");
  CHECK(outline("p,q\n3,4\n2,1", {.scale = Scale::dominance, .row_names = false}) == "2<1");
  CHECK_THROWS_WITH(read_text(",p,q\na,1,\nb,2,3", dominance),
                    mentions(R"(input:2: the cell "" in row "a", column "q" is not a number)"));
  CHECK_THROWS_WITH(read_text(",p\na,nan", dominance), mentions("not a number"));
}

TEST_CASE("numbers are read as spreadsheets typeset them") {
  const std::string space = GENERATE(" ", "'", "\u00A0", "\u2009", "\u202F", "\u2019");
  CHECK(outline(";p\na;1" + space + "200\nb;999,5\u00A0€\nc;\u22122" + space + "000",
                {.scale = Scale::dominance}) == "b<a; c<b");
}

TEST_CASE("a column that borrows its decimal mark is pointed out") {
  const ReadOptions dominance{.scale = Scale::dominance};
  CHECK_THAT(read_text(";p;q\na;650;1,4\nb;1,200;2", dominance).summary,
             mentions(R"("1,200" in column "p" is read as a decimal)"));
  CHECK_THAT(read_text(";p;q\na;6,5;1,4\nb;1,200;2", dominance).summary, !mentions("decimal"));
  CHECK(outline(";p;q\na;650;1,4\nb;1.200;2", dominance) == "a<b");
}

TEST_CASE("a header that could be a row of data is pointed out") {
  const auto doubt = mentions("`ReadOptions::header = false`");
  CHECK_THAT(read_text("g,1,0\nh,0,1").summary, doubt);
  CHECK_THAT(read_text("land,2019,2020\na,1,2", {.scale = Scale::dominance}).summary, doubt);
  CHECK_THAT(read_text("pear,green\nplum,blue", {.scale = Scale::nominal}).summary, doubt);
  CHECK_THAT(read_text("name,m,n\nh,0,1").summary, !doubt);
  CHECK_THAT(read_text(",2019,2020\na,1,2", {.scale = Scale::dominance}).summary, !doubt);
  CHECK_THAT(read_text("g,1,0\nh,0,1", {.header = true}).summary, !doubt);
  CHECK(outline("a,1,2\nb,3,4", {.scale = Scale::dominance, .header = false}) == "a<b");
}

TEST_CASE("dominance loses no measurement to a header or to row names") {
  const ReadOptions dominance{.scale = Scale::dominance};
  CHECK(outline("1,2,3\n9,5,6\n7,8,10", dominance) == "1<2; 1<3");
  CHECK(outline("price,weight\n$30,1\n$20,2\n$45,3", dominance) == "1<3; 2<3");
  CHECK_THAT(read_text("price,weight\n30,1\n20,2", dominance).summary,
             mentions("`ReadOptions::row_names = true`"));
  CHECK(outline("ID,weight\n30,1\n20,2", dominance) == "30<20");
  CHECK(outline("trial,weight\n2,1\n1,2", dominance) == "2<1");
  CHECK(outline("day,rain\n2020-01-02,1\n2020-01-01,2", dominance) == "2020-01-02<2020-01-01");
  CHECK(outline("2019,2020\na,1,2\nb,3,4", dominance) == "a<b");
}

TEST_CASE("a first column of categories is scaled like the others") {
  const ReadOptions nominal{.scale = Scale::nominal};
  CHECK(read_text("colour,size\nred,big\nred,small", nominal).diagram.attributes ==
        detail::Names{"colour: red", "size: big", "size: small"});
  CHECK(read_text("name,size\nann,big\nann,small", nominal).diagram.attributes.size() == 2);
  CHECK_THAT(read_text("pupil,size\nann,big\nann,small\nbob,big", nominal).summary,
             mentions("2 attributes") && mentions("`ReadOptions::row_names = false`"));
}

TEST_CASE("broken contexts name the line and the cause") {
  CHECK_THROWS_WITH(read_text("B\n\n2\n1\n\ng\nh\nm\nX\n"),
                    "input:9: expected 2 rows, but the file ends after 1");
  CHECK_THROWS_WITH(read_text("B\n\n1\n2\n\ng\nm\nn\nX\n"),
                    "input:9: expected 2 cells in the row, but found 1");
  CHECK_THROWS_WITH(read_text("B\n\n1\n2\n\ng\nm\nn\nX?\n"),
                    mentions("input:9: expected a row of X and ."));
  CHECK_THROWS_WITH(read_text("B\n\n1\n2\n\ng\nm\nn\nX.\nXX\n"),
                    mentions("input:10: expected 1 row, but the file goes on"));
  CHECK_THROWS_WITH(read_text("B\n\nmany\n2\n\ng\nX.\n"),
                    mentions("the numbers of objects and attributes"));
  CHECK_THROWS_WITH(read_text(",m,n\ng,x,\nh,x,,x\ni,,"),
                    mentions("input:3: the row has 3 values"));
  CHECK_THROWS_WITH(read_text(",m,n\ng,x,\n\"h,x,"),
                    "input:3: this quotation mark is never closed");
  CHECK_THROWS_WITH(read_text("conexp-clj simple\n{:context [#{g} #{m}\n#{[g n]}]}"),
                    "input:3: \"n\" is not among the attributes");
  CHECK_THROWS_WITH(read_text("conexp-clj simple\n{:context [#{g"),
                    "input:2: this bracket is never closed");
}

TEST_CASE("a context can be read without its lattice") {
  std::istringstream in(",n,m\ng,,x");
  const Context context = read_context(in);
  CHECK(context.attributes() == detail::Names{"n", "m"});
  CHECK(context.row(0) == detail::Indices{1});
}
